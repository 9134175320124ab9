#include "widgets/panels/FloorPanel.h"

#include "core/map/Mesh.h"
#include "widgets/controls/Controls.h"

#include <QGridLayout>

namespace pathsmith {

namespace {

constexpr int floorNotches = 100;

} // namespace

FloorPanel::FloorPanel(const Document &document, ViewSettings &viewSettings)
    : SidebarPanel("floorPanel", tr("Floors")), m_document(document), m_viewSettings(viewSettings)
{
    auto *grid = new QGridLayout;
    for (const int end : {0, 1}) {
        auto *slider = m_sliders[end] = new QSlider(Qt::Horizontal);
        slider->setObjectName(end == 0 ? "lowestShown" : "highestShown");
        slider->setAccessibleName(end == 0 ? tr("Lowest height shown")
                                           : tr("Highest height shown"));
        slider->setToolTip(
            tr("Only triangles within these heights are drawn, clicked and painted"));
        slider->setRange(0, floorNotches);
        slider->setFocusPolicy(Qt::TabFocus);
        m_values[end] = plainLabel();
        m_values[end]->setMinimumWidth(40);
        m_values[end]->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        grid->addWidget(plainLabel(end == 0 ? tr("From") : tr("Up to"), "muted"), end, 0);
        grid->addWidget(slider, end, 1);
        grid->addWidget(m_values[end], end, 2);
        connect(slider, &QSlider::valueChanged, this, [this, end] { choose(end); });
    }
    body()->addLayout(grid);
    connect(&viewSettings, &ViewSettings::changed, this, &FloorPanel::refresh);
    connect(&document, &Document::changed, this, &FloorPanel::refresh);
}

void FloorPanel::choose(std::size_t end)
{
    const int moved = m_sliders[end]->value();
    const int low = std::min(moved, m_sliders[0]->value());
    const int high = std::max(moved, m_sliders[1]->value());
    const auto heightAt = [&](int notch) {
        return std::lerp(m_whole.low, m_whole.high, double(notch) / floorNotches);
    };
    HeightRange range;
    range.low = low == 0 ? range.low : heightAt(low - 1);
    range.high = high == floorNotches ? range.high : heightAt(high + 1);
    m_viewSettings.change([&](ViewOptions &options) { options.heights = range; });
    const QSignalBlocker quietLow(m_sliders[0]);
    const QSignalBlocker quietHigh(m_sliders[1]);
    m_sliders[0]->setValue(low);
    m_sliders[1]->setValue(high);
}

void FloorPanel::refresh()
{
    if (!isOfUse())
        return;
    const Mesh &mesh = *m_document.shape().editableMesh();
    m_whole = {mesh.heightOf(mesh.bottomUp().front()), mesh.heightOf(mesh.bottomUp().back())};
    const HeightRange &range = m_viewSettings.options().heights;
    for (const int end : {0, 1}) {
        const double height = end == 0 ? range.low : range.high;
        m_values[end]->setText(
            shortNumber(std::round(std::clamp(height, m_whole.low, m_whole.high) * 100) / 100, 3));
        const QSignalBlocker quiet(m_sliders[end]);
        if (std::isinf(height))
            m_sliders[end]->setValue(end * floorNotches);
    }
}

} // namespace pathsmith
