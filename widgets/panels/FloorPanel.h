#pragma once

#include "core/live/ViewSettings.h"
#include "widgets/panels/SidebarPanel.h"

#include <QLabel>
#include <QSlider>

namespace pathsmith {

/// Shows one range of heights at a time, on a mesh whose floors overlap.
class FloorPanel : public SidebarPanel {
    Q_OBJECT

public:
    FloorPanel(const Document &document, ViewSettings &viewSettings);
    bool isOfUse() const override { return m_document.shape().hasFloors(); }

private:
    void choose(std::size_t end);
    void refresh();

    const Document &m_document;
    ViewSettings &m_viewSettings;
    HeightRange m_whole; ///< From the lowest triangle to the highest.
    // For the lower end of the range, and the upper.
    std::array<QSlider *, 2> m_sliders = {};
    std::array<QLabel *, 2> m_values = {};
};

} // namespace pathsmith
