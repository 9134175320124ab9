#include "widgets/canvas/Overview.h"

#include "core/paint/Routes.h"
#include "widgets/controls/Theme.h"
#include "widgets/editor/Camera.h"

#include <QMouseEvent>
#include <QPainter>

namespace pathsmith {

Overview::Overview(const Document &document, const LiveSearch &live, Camera &camera)
    : m_document(document), m_live(live), m_camera(camera)
{
    setObjectName("overview");
    setAccessibleName(tr("Overview"));
    setToolTip(tr("Click or drag to move the view"));
    setMinimumHeight(64);
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&document, &Document::changed, this, &Overview::invalidate);
    connect(&camera, &Camera::changed, this, qOverload<>(&QWidget::update));
    connect(&live, &LiveSearch::resultChanged, this, [this] {
        m_picture = {};
        update();
    });
}

/// In device pixels.
Viewport Overview::viewport() const
{
    return Viewport::fitting(m_document.shape().bounds(), projectionOf(m_document.project()),
                             (QSizeF(size()) * devicePixelRatioF()).toSize(), 2);
}

void Overview::invalidate(const Change &change)
{
    if (change.map || change.terrains || change.source || change.fencesAndLinks) {
        m_dirty = m_terrain.rect();
    } else if (!change.cells.isEmpty()) {
        const QRectF bounds = m_document.shape().boundsOf(change.cells);
        m_dirty |=
            grown(viewport().transform().mapRect(bounds), 3).toAlignedRect() & m_terrain.rect();
    }
}

void Overview::redrawTerrain(const Scene &scene)
{
    const Viewport whole = viewport();
    if (m_terrain.size() != whole.size().toSize() || scene.backdrop.fill != m_backdrop) {
        m_terrain = QImage(whole.size().toSize(), QImage::Format_RGB32);
        m_dirty = m_terrain.rect();
        m_backdrop = scene.backdrop.fill;
    }
    if (m_dirty.isEmpty())
        return;
    const QRect dirty = std::exchange(m_dirty, {});
    QPainter painter(&m_terrain);
    painter.setClipRect(dirty);
    painter.translate(dirty.topLeft());
    QImage canvas;
    paintScene(
        painter, scene,
        {dirty.size(), whole.transform() * QTransform::fromTranslate(-dirty.left(), -dirty.top())},
        canvas);
    m_picture = {};
}

void Overview::paintEvent(QPaintEvent * /*event*/)
{
    const ThemeColors colors = ThemeColors::of(palette());
    const Scene full = m_live.scene(Side::A);
    if (std::exchange(m_unit, full.map.unit) != full.map.unit)
        m_dirty = m_terrain.rect();
    // Links' labels would cover so small a picture.
    const Map ground = {full.map.shape, full.map.terrains, full.map.cells, full.map.fences};
    redrawTerrain({ground,
                   full.pyramid,
                   {.overlay = OverlayKind::PathOnly, .gridLines = false},
                   {colors.window.rgb(), colors.text.rgb()}});
    const Viewport view = viewport();
    const double ratio = devicePixelRatioF();
    if (m_picture.isNull()) {
        m_picture = m_terrain;
        QPainter painter(&m_picture);
        painter.setRenderHint(QPainter::Antialiasing);
        for (const SecondaryPath &secondary : full.secondaryPaths) {
            if (secondary.isInterim())
                drawPolyline(painter, *secondary.points, view, secondary.color, 1.8 * ratio,
                             0.6 * ratio);
        }
        if (full.search)
            drawPolyline(painter, full.search->polyline(), view, QColor(ink::path), 1.8 * ratio,
                         0.6 * ratio);
    }

    QPainter painter(this);
    painter.drawImage(rect(), m_picture);
    const Viewport camera = m_camera.viewport();
    const QRectF shown =
        (camera.transform().inverted() * view.transform()).mapRect(QRectF({}, camera.size()))
        & grown(view.transform().mapRect(m_document.shape().bounds()), 1);
    const QRectF frame(shown.topLeft() / ratio, shown.size() / ratio);
    painter.setRenderHint(QPainter::Antialiasing);
    if (shown.isEmpty())
        return;
    for (const auto &[color, width] : {std::pair(ink::paper, 3.2), std::pair(ink::focus, 1.6)}) {
        painter.setPen(QPen(QColor(color), width));
        painter.drawRoundedRect(grown(frame, std::max(0.0, 3 - frame.width() / 2)), 1.5, 1.5);
    }
}

void Overview::mousePressEvent(QMouseEvent *event)
{
    m_camera.centreOn(viewport().toMap(event->position() * devicePixelRatioF()));
}

void Overview::mouseMoveEvent(QMouseEvent *event)
{
    mousePressEvent(event);
}

} // namespace pathsmith
