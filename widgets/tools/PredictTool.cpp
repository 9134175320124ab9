#include "widgets/tools/PredictTool.h"

#include "core/explain/Narration.h"

namespace pathsmith {

ActionSpec PredictTool::action() const
{
    return {"predict",
            tr("Predic&t"),
            tr("Predict: click the cell that the search takes next"),
            {Qt::Key_Q}};
}

QString PredictTool::hint() const
{
    return tr("Click the cell that is taken next · score %1 of %2 · the right arrow shows it · B "
              "goes back to the brush")
        .arg(m_right)
        .arg(m_guesses);
}

void PredictTool::begin()
{
    m_right = m_guesses = 0;
    // The first step can only be the start.
    m_player.seek(m_player.step() < m_player.stepCount() ? std::max<Step>(m_player.step(), 1) : 1);
    m_messages.note(tr("Which cell does the search take next? Click it."));
}

void PredictTool::press(const Pointer &pointer)
{
    const auto &search = m_live.session().search();
    if (pointer.cell == noCell || !search)
        return;
    const Step step = m_live.step();
    if (search->solution.graph().isAnyAngle()) {
        m_messages.note(
            tr("An any-angle search does not take cells. Set Travel to Through centres."));
    } else if (step >= search->solution.stepCount()) {
        m_messages.note(tr("The search is over. Press Q to begin again."));
    } else {
        const GuessResult verdict =
            judgeGuess(search->trace(), step, pointer.cell, m_viewSettings.options().numbers);
        ++m_guesses;
        m_right += verdict.isRight ? 1 : 0;
        m_player.seek(step + (verdict.isRight ? 1 : 0));
        m_messages.note(verdict.reason);
    }
}

} // namespace pathsmith
