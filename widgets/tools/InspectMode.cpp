#include "widgets/tools/InspectMode.h"

#include "widgets/tools/PredictTool.h"

namespace pathsmith {

InspectMode::InspectMode(Toolbox &toolbox, const Brush &brush) : m_toolbox(toolbox)
{
    connect(&brush, &Brush::terrainChosen, this, &InspectMode::end);
    connect(&toolbox, &Toolbox::changed, this, [this] {
        if (m_earlier && &m_toolbox.current() != &m_toolbox.tool<PanTool>())
            m_earlier = nullptr;
    });
}

void InspectMode::set(Reason reason, bool holds)
{
    if (std::exchange(m_reasons[std::size_t(reason)], holds) == holds)
        return;
    Tool *current = &m_toolbox.current();
    if (holds && current != &m_toolbox.tool<PanTool>()
        && current != &m_toolbox.tool<PredictTool>()) {
        m_toolbox.choose(m_toolbox.tool<PanTool>());
        m_earlier = current;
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
