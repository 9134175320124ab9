#include "widgets/canvas/CanvasArea.h"

#include "core/paint/Legend.h"
#include "widgets/controls/Controls.h"
#include "widgets/editor/Camera.h"
#include "widgets/parts/ResultText.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QPainter>

namespace pathsmith {

namespace {

/// Of the legend, and of a message of two lines in its place.
constexpr int stripHeight = legendHeight + 6;

class LegendStrip : public QWidget {
public:
    LegendStrip(const SceneBuilder &scenes, const Camera &camera, Side side)
        : m_scenes(scenes), m_camera(camera), m_side(side)
    {
        setObjectName("legend");
        setAttribute(Qt::WA_OpaquePaintEvent);
        setAccessibleName(pathsmith::tr("Legend"));
        connect(&scenes, &SceneBuilder::changed, this, qOverload<>(&QWidget::update));
        connect(&camera, &Camera::changed, this, qOverload<>(&QWidget::update));
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        const double scale = double(height()) / stripHeight;
        painter.scale(scale, scale);
        paintLegend(painter, QRectF(QPointF(), QSizeF(size()) / scale), m_scenes.scene(m_side),
                    m_camera.viewport());
    }

private:
    const SceneBuilder &m_scenes;
    const Camera &m_camera;
    Side m_side;
};

} // namespace

CanvasArea::CanvasArea(const Document &document, SearchSetup &setup, const LiveSearch &live,
                       const ViewSettings &viewSettings, const SceneBuilder &scenes, Camera &camera,
                       Toolbox &toolbox, const Messages &messages)
    : m_document(document), m_setup(setup), m_live(live), m_viewSettings(viewSettings),
      m_banner(new Banner(this))
{
    for (const Side side : {Side::A, Side::B})
        m_panes[std::size_t(side)] = makePane(scenes, camera, toolbox, side);
    setFocusProxy(findChild<MapView *>());
    setMinimumSize(360, 240);
    setAttribute(Qt::WA_StyledBackground);
    setObjectName("canvasArea");

    connect(&live, &LiveSearch::viewChanged, this, &CanvasArea::showHeadings);
    connect(&messages, &Messages::noted, m_banner, &Banner::showNote);
    connect(&messages, &Messages::failed, m_banner, &Banner::showFailure);
    connect(&messages, &Messages::withdrawn, m_banner, &Banner::withdraw);
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.replaced)
            m_banner->hide();
        else if (change.touchesProject())
            m_banner->hideNote();
    });
    connect(&setup, &SearchSetup::changed, this, &CanvasArea::arrange);
    connect(m_banner, &Banner::changed, this, &CanvasArea::arrange);
    connect(&m_retry, &QTimer::timeout, this, &CanvasArea::arrange);
    m_retry.setSingleShot(true);
    setLarge(false);
    showHeadings();
}

QWidget *CanvasArea::makePane(const SceneBuilder &scenes, Camera &camera, Toolbox &toolbox,
                              Side side)
{
    auto *pane = new QWidget(this);
    QLabel *heading = plainLabel({}, "pane");
    heading->setObjectName(side == Side::A ? "headingA" : "headingB");
    heading->setAlignment(Qt::AlignCenter);
    heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_headings[std::size_t(side)] = heading;
    auto *layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(heading);
    layout->addWidget(new MapView(m_setup, m_viewSettings, scenes, camera, toolbox, side), 1);
    layout->addWidget(new LegendStrip(scenes, camera, side));
    return pane;
}

void CanvasArea::resizeEvent(QResizeEvent * /*event*/)
{
    arrange();
}

void CanvasArea::arrange()
{
    const int needed =
        m_banner->isHidden()
            ? 0
            : std::clamp(m_banner->heightForWidth(width()) - m_legendHeight, 0, height() / 2);
    // The map must not move under a stroke.
    if (needed != m_overflow
        && (m_document.isEditing() || QGuiApplication::mouseButtons() != Qt::NoButton))
        m_retry.start(100);
    else
        m_overflow = needed;
    const bool compare = m_setup.options().compare;
    const int bottom = height() - m_overflow;
    if (compare && bottom > width()) {
        m_panes[0]->setGeometry(0, 0, width(), bottom / 2);
        m_panes[1]->setGeometry(0, bottom / 2, width(), bottom - bottom / 2);
    } else {
        const int split = compare ? width() / 2 : width();
        m_panes[0]->setGeometry(0, 0, split, bottom);
        m_panes[1]->setGeometry(split + 1, 0, std::max(width() - split - 1, 1), bottom);
    }
    m_panes[1]->setVisible(compare);
    m_banner->setGeometry(0, bottom - m_legendHeight, width(), m_legendHeight + m_overflow);
}

void CanvasArea::setLarge(bool large)
{
    setStyleSheet(large ? "QLabel { font-size: 18pt; }" : "");
    m_legendHeight = stripHeight * (large ? 2 : 1);
    for (QWidget *legend : findChildren<QWidget *>("legend"))
        legend->setFixedHeight(m_legendHeight);
    arrange();
}

void CanvasArea::showHeadings()
{

    for (const Side side : {Side::A, Side::B}) {
        QLabel *heading = m_headings[std::size_t(side)];
        heading->setVisible(m_setup.options().compare);
        if (!m_setup.options().compare)
            continue;
        heading->setText((side == Side::A ? tr("A: %1\n%2") : tr("B: %1\n%2"))
                             .arg(sideText(m_setup, m_live, side),
                                  runningResultText(m_live.session(side), m_live.step(side),
                                                    m_viewSettings.options().numbers)));
        setRole(heading, side == m_setup.activeSide() ? "activePane" : "pane");
    }
}

} // namespace pathsmith
