#include "core/live/ReachSession.h"

namespace pathsmith {

void ReachSession::outdate()
{
    m_worker.cancel();
    m_choiceWorker.cancel();
    m_input.reset();
}

void ReachSession::forget()
{
    outdate();
    m_reach.reset();
    m_choice.reset();
    m_chosen.reset();
}

void ReachSession::update(const SearchSetup &setup, const Solution &solution)
{
    const std::optional<double> budget = setup.options().budget;
    if (!DrawableReach::isWanted(*setup.route(), solution, budget)) {
        forget();
        return;
    }
    if (m_input)
        return;
    m_input =
        std::make_shared<const Input>(Input{setup.project(), *setup.route(), solution.prepared});
    Solution result = solution;
    result.trace.reset();
    m_worker.run(
        [asked = m_input, result = std::move(result), budget](Progress &progress) {
            return DrawableReach::of(asked->project, asked->route, result, budget, progress);
        },
        [this](std::shared_ptr<const DrawableReach> reach) { accept(std::move(reach)); });
}

void ReachSession::accept(std::shared_ptr<const DrawableReach> reach)
{
    const auto isChosen = [&](std::uint32_t index) {
        const Target &before = m_reach->target(*m_choice);
        const Target &now = reach->target(index);
        return now.name == before.name && now.objectId == before.objectId
               && (!now.objectId.isEmpty() || now.cells.contains(before.firstCell()));
    };
    if (m_choice) {
        const auto same = std::ranges::find_if(reach->order, isChosen);
        m_choice = same == reach->order.end() ? std::nullopt : std::optional(*same);
    }
    m_reach = std::move(reach);
    followChoice();
}

void ReachSession::choose(std::optional<std::uint32_t> target)
{
    if (std::exchange(m_choice, target) != target)
        followChoice();
}

void ReachSession::followChoice()
{
    m_choiceWorker.cancel();
    m_chosen.reset();
    if (m_choice && isCurrent())
        m_choiceWorker.run(
            [asked = m_input, reach = m_reach, index = *m_choice](Progress &progress) {
                return ChosenTarget::of(asked->project, asked->route.stops.front(), asked->prepared,
                                        *reach, index, progress);
            },
            [this](ChosenTarget chosen) {
                m_chosen = std::make_shared<const ChosenTarget>(std::move(chosen));
                emit changed();
            });
    emit changed();
}

void ReachSession::giveUp(const QString &cause)
{
    m_reach.reset();
    m_choice.reset();
    m_chosen.reset();
    emit changed();
    emit failed(tr("What can be reached could not be worked out. %1").arg(cause));
}

} // namespace pathsmith
