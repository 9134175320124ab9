#include "core/paint/CellDetails.h"

#include "core/paint/Batches.h"

namespace pathsmith {

CellDetails::CellDetails(QPainter &painter, const Scene &scene, const Viewport &view)
    : m_painter(painter), m_scene(scene), m_shape(*scene.map.shape), m_view(view),
      m_detail(m_shape, view)
{
    if (!m_detail.marks())
        return;
    m_visible = m_shape.cellsNear(view.visible());
    if (scene.options.heights != HeightRange())
        m_visible = m_visible.filtered(
            [&](CellId cell) { return m_shape.isShown(cell, scene.options.heights); });
}

void CellDetails::paintBelowPath() const
{
    if (m_scene.options.graph && m_scene.search && m_detail.links())
        paintGraph();
    if (m_scene.overlay && m_detail.flow())
        paintFlow();
}

void CellDetails::paintAbovePath() const
{
    if (m_detail.arrows())
        paintValues();
    if (m_scene.overlay)
        paintMarks();
}

void CellDetails::paintGraph() const
{
    const Graph &graph = m_scene.search->solution.graph();
    QList<QLineF> lines;
    std::vector<QPointF> nodes;
    m_visible.forEach([&](CellId cell) {
        if (graph.isOpen(cell))
            nodes.push_back(screenCentre(cell));
        graph.forEachStep(
            cell, Direction::Forward,
            [&](CellId next) {
                if (next > cell || graph.isDirected())
                    lines.emplace_back(
                        screenCentre(cell),
                        (screenCentre(next) + screenCentre(graph.isDirected() ? cell : next)) / 2);
            },
            ~linkBit);
    });
    drawHairlines(m_painter, lines, 0x50232830, m_view);
    drawDiscs(m_painter, nodes, std::clamp(m_detail.cell * 0.08, 1.3, 3.5), 0xc0232830, 0, 0,
              m_view);
}

/// The true cost's arrows, and the crosses on overestimates.
void CellDetails::paintFlow() const
{
    const Overlay &overlay = *m_scene.overlay;
    const bool crosses = overlay.kind == OverlayKind::Error && !overlay.shades.empty();
    // Where a number is written, the mark makes way for it.
    const QPointF lift(0, m_detail.numbers() ? -0.2 * m_detail.cell : 0);
    const double size = m_detail.cell * (m_detail.numbers() ? 0.16 : 0.28);
    QList<QLineF> lines;
    m_visible.forEach([&](CellId cell) {
        const QPointF centre = screenCentre(cell) + lift;
        if (!overlay.flow.empty() && overlay.flow[cell] != Overlay::noFlow)
            addArrow(lines, centre,
                     screenCentre(m_shape.neighbour(cell, overlay.flow[cell])) + lift, -size, size,
                     m_detail.cell);
        if (crosses && std::isfinite(overlay.values[cell]) && overlay.values[cell] > 0) {
            for (const QPointF &arm : {QPointF(size, size) / 2, QPointF(size, -size) / 2})
                lines.emplace_back(centre - arm, centre + arm);
        }
    });
    drawHairlines(m_painter, lines, 0xb01d2129, m_view);
}

void CellDetails::paintMarks() const
{
    QList<QLineF> lines;
    for (const QLineF &line : m_scene.overlay->lines)
        lines << m_view.transform().map(line);
    m_painter.setPen(QPen(QColor(ink::focus), 2.5, Qt::SolidLine, Qt::RoundCap));
    m_painter.drawLines(lines);

    const double radius = std::clamp(m_detail.cell * 0.42, 4.0, 13.0);
    const QRectF screen = grown(QRectF(QPointF(), m_view.size()), radius);
    std::vector<QPointF> points;
    for (const CellId cell : m_scene.overlay->marks) {
        const QPointF point = screenCentre(cell);
        if (screen.contains(point) && (points.empty() || norm(point - points.back()) > radius))
            points.push_back(point);
    }
    drawRepeated(m_painter, points, radius + 1, m_view, [&](QPainter &diamond) {
        diamond.setPen(QPen(QColor(ink::paper), radius > 6 ? 1.5 : 1));
        diamond.setBrush(QColor(ink::alarm));
        diamond.drawPolygon(QPolygonF({{0, -radius}, {radius, 0}, {0, radius}, {-radius, 0}}));
    });
}

/// An overlay's values, or else the terrains' costs.
void CellDetails::paintValues() const
{
    const Overlay *overlay =
        m_detail.numbers() && m_scene.search && m_scene.overlay && !m_scene.overlay->values.empty()
            ? m_scene.overlay.get()
            : nullptr;
    if (!overlay && !m_scene.options.costs)
        return;
    const double size = m_detail.textRoom();
    const bool showsNumbers = m_scene.showsNumbers(m_detail);
    const QPointF drop(0, showsNumbers ? 0.39 * size
                                       : (overlay || m_scene.options.graph ? 0.22 * size : 0));
    std::array<LabelBatch, 2> labels;
    m_visible.forEach([&](CellId cell) {
        if (m_scene.map.isBlocked(cell) || m_shape.innerWidth(cell) * m_view.scale() < 0.6 * size)
            return;
        if (!overlay) {
            const Terrain &terrain = m_scene.map.terrainAt(cell);
            const bool isDimmed =
                m_scene.isDimmed() && m_scene.showsFrontier()
                && !m_scene.search->trace().stamps()[cell].found.happenedBy(m_scene.step);
            labels[qGray(terrain.color.rgb()) < 110 || isDimmed ? 1 : 0].add(
                screenCentre(cell) + drop, shortNumber(terrain.cost));
        } else if (std::isfinite(overlay->values[cell])
                   && (!overlay->isRevealedBySearch
                       || m_scene.search->trace().stamps()[cell].closed.happenedBy(m_scene.step))) {
            labels[qGray(overlay->palette[overlay->shades[cell]]) < 110 ? 1 : 0].add(
                screenCentre(cell) + drop,
                m_scene.options.numbers.on(m_scene.search->solution.graph())(
                    overlay->values[cell]));
        }
    });
    const double pixels = showsNumbers ? size * 0.15 : std::max(9.0, size * 0.21);
    labels[0].draw(m_painter, pixels, QFont::Medium, ink::text, size);
    labels[1].draw(m_painter, pixels, QFont::Medium, ink::paper, size);
}

} // namespace pathsmith
