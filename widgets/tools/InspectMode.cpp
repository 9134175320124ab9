#include "widgets/tools/InspectMode.h"

#include "widgets/tools/PredictTool.h"

namespace pathsmith {

InspectMode::InspectMode(Toolbox &toolbox, const Brush &brush) : m_toolbox(toolbox)
{
    connect(&brush, &Brush::terrainChosen, this, [this] {
        if (m_earlier && !dynamic_cast<PaintingTool *>(m_earlier))
            m_earlier = m_toolbox.tools().front().get();
        end();
    });
    connect(&toolbox, &Toolbox::changed, this, [this] {
        if (&m_toolbox.current() == &m_toolbox.tool<PanTool>())
            return;
        m_earlier = nullptr;
        // A level is looked at only until the first tool is picked up.
        m_reasons[std::size_t(Reason::Level)] = false;
    });
}

void InspectMode::set(Reason reason, bool holds)
{
    if (std::exchange(m_reasons[std::size_t(reason)], holds) == holds)
        return;
    Tool *current = &m_toolbox.current();
    const bool predicts = current == &m_toolbox.tool<PredictTool>();
    if (holds && current != &m_toolbox.tool<PanTool>() && (!predicts || reason == Reason::Lesson)) {
        m_toolbox.choose(m_toolbox.tool<PanTool>());
        m_earlier = predicts ? m_toolbox.tools().front().get() : current;
    } else if (std::ranges::count(m_reasons, true) == 0) {
        end();
    }
}

void InspectMode::end()
{
    if (Tool *earlier = std::exchange(m_earlier, nullptr))
        m_toolbox.choose(*earlier);
}

} // namespace pathsmith
