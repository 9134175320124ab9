#include "core/paint/CellDetails.h"

#include "core/map/SquareGrid.h"
#include "core/paint/Batches.h"
#include "core/paint/CellFill.h"

namespace pathsmith {

CellDetails::CellDetails(QPainter &painter, const Scene &scene, const Viewport &view)
    : m_painter(painter), m_scene(scene), m_shape(*scene.map.shape), m_view(view),
      m_detail(m_shape, view)
{
    if (!m_detail.dots())
        return;
    m_visible = m_shape.cellsNear(view.visible());
    if (scene.options.heights != HeightRange())
        m_visible = m_visible.filtered(
            [&](CellId cell) { return m_shape.isShown(cell, scene.options.heights); });
    if (!scene.showsFrontier())
        return;
    const Trace &trace = scene.search->trace();
    const bool onlyOpen = !m_detail.links() || scene.overlay;
    m_visible.forEach([&](CellId cell) {
        if (onlyOpen && trace.isSettled(cell, scene.step))
            return;
        if (const std::optional<CellEvent> state = trace.stateAt(cell, scene.step))
            m_states.push_back(*state);
    });
}

bool CellDetails::showsNumbers() const
{
    return m_detail.numbers() && m_scene.showsFrontier()
           && m_scene.options.overlay == OverlayKind::Search;
}

void CellDetails::paintBelowPath() const
{
    if (m_scene.options.graph && m_scene.search && m_detail.links())
        paintGraph();
    if (m_scene.showsFrontier() && !m_scene.overlay) {
        if (m_scene.search->trace().hasJumped())
            paintJumps();
        else if (m_detail.links())
            paintParents();
    }
    if (m_scene.overlay && m_detail.flow())
        paintFlow();
    paintDots();
}

void CellDetails::paintAbovePath() const
{
    if (showsNumbers())
        paintNumbers();
    if (m_detail.arrows())
        paintValues();
    if (m_scene.overlay)
        paintMarks();
    if (m_scene.showsFrontier() && m_scene.step > 0 && !m_scene.isSearchOver())
        paintCurrent();
}

/// An arrow along the line from a point towards another, between two distances from the first.
void CellDetails::addArrow(QList<QLineF> &lines, QPointF from, QPointF towards, double begin,
                           double end) const
{
    const QPointF along = (towards - from) / norm(towards - from);
    const QPointF tip = from + along * end;
    const double head = std::clamp(m_detail.cell * 0.13, 2.5, 7.0);
    const QPointF aside = QPointF(-along.y(), along.x()) * head * 0.65;
    lines << QLineF(from + along * begin, tip) << QLineF(tip - along * head + aside, tip)
          << QLineF(tip - along * head - aside, tip);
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

void CellDetails::paintParents() const
{
    std::array<QList<QLineF>, 2> lines;
    for (const CellEvent &state : m_states) {
        // A link has its own arc.
        if (state.parent == noCell
            || m_scene.search->solution.graph().links().between(state.parent, state.cell)
            || m_scene.search->solution.graph().links().between(state.cell, state.parent))
            continue;
        QList<QLineF> &side = lines[std::size_t(m_scene.search->trace().directionOf(state.sweep))];
        const QPointF from = screenCentre(state.cell);
        const QPointF to = screenCentre(state.parent);
        if (!m_detail.arrows()) {
            side.emplace_back(from, to);
            continue;
        }
        // The head stops short of the parent's dot or numbers.
        const double clear = showsNumbers() ? 0.37 * m_detail.cell * norm(to - from)
                                                  / std::max(std::abs(to.x() - from.x()),
                                                             std::abs(to.y() - from.y()))
                                            : 0.25 * m_detail.cell;
        addArrow(side, from, to, 0, std::max(norm(to - from) - clear, norm(to - from) / 2));
    }
    const QRgb solid = m_detail.arrows() ? 0xff000000 : 0;
    drawHairlines(m_painter, lines[0], ink::link | solid, m_view);
    drawHairlines(m_painter, lines[1], ink::linkBackward | solid, m_view);
}

/// Jumps are long, so they are drawn at any zoom: the latest few thousand, and this step's boldly.
void CellDetails::paintJumps() const
{
    constexpr std::ptrdiff_t mostShown = 4000;
    const Trace &trace = m_scene.search->trace();
    const auto end = std::ranges::upper_bound(trace.jumps(), m_scene.step, {}, &Trace::Jump::step);
    QList<QLineF> earlier;
    QList<QLineF> latest;
    for (const Trace::Jump &jump :
         std::span(end - std::min(mostShown, end - trace.jumps().begin()), end)) {
        const CellId from = trace.cellAt(jump.step);
        const QPointF bend = screenCentre(jumpBend(*m_shape.jumpGrid(), from, jump.to));
        (jump.step == m_scene.step ? latest : earlier)
            << QLineF(screenCentre(from), bend) << QLineF(bend, screenCentre(jump.to));
    }
    drawHairlines(m_painter, earlier, ink::link, m_view);
    m_painter.setPen(QPen(QColor(ink::explored), 2.5, Qt::SolidLine, Qt::RoundCap));
    m_painter.drawLines(latest);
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
                     screenCentre(m_shape.neighbour(cell, overlay.flow[cell])) + lift, -size, size);
        if (crosses && overlay.shades[cell] >= Overlay::firstOverestimate) {
            for (const QPointF &arm : {QPointF(size, size) / 2, QPointF(size, -size) / 2})
                lines.emplace_back(centre - arm, centre + arm);
        }
    });
    drawHairlines(m_painter, lines, 0xb01d2129, m_view);
}

void CellDetails::paintDots() const
{
    std::array<std::vector<QPointF>, 2> dots;
    for (const CellEvent &state : m_states) {
        if (state.isOpen())
            dots[std::size_t(m_scene.search->trace().directionOf(state.sweep))].push_back(
                screenCentre(state.cell));
    }
    const double radius = std::clamp(m_detail.cell * 0.28, 2.4, 7.0);
    drawDiscs(m_painter, dots[0], radius, ink::open, ink::openRim, 0.9, m_view);
    drawRepeated(m_painter, dots[1], radius + 1, m_view, [&](QPainter &square) {
        square.setPen(QPen(QColor(ink::linkBackward).darker(130), 0.9));
        square.setBrush(QColor(ink::openBackward));
        square.drawRect(
            QRectF(-radius, -radius, 2 * radius, 2 * radius).adjusted(0.5, 0.5, -0.5, -0.5));
    });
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

void CellDetails::paintCurrent() const
{
    const CellId cell = m_scene.search->trace().cellAt(m_scene.step);
    const Outline outline = screenOutline(m_shape, cell, m_view);
    m_painter.setBrush(Qt::NoBrush);
    for (const auto &[color, width] : {std::pair(ink::paper, 5.0), std::pair(ink::current, 2.5)}) {
        m_painter.setPen(QPen(QColor(color), width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        if (m_detail.links())
            m_painter.drawPolygon(outline.data(), int(outline.size()));
        else
            m_painter.drawEllipse(screenCentre(cell), 6, 6);
    }
}

/// A plate with f on top, and g and h below it.
void CellDetails::paintNumbers() const
{
    const double size = m_detail.textRoom();
    const QRectF plate(-0.37 * size, -0.28 * size, 0.74 * size, 0.56 * size);
    const NumberStyle number = m_scene.options.numbers;
    std::array<std::vector<QPointF>, 3> plates;
    Labels large;
    Labels lesser;
    for (const CellEvent &state : m_states) {
        if (roomIn(state.cell) < 0.7 * size)
            continue;
        const Trace &trace = m_scene.search->trace();
        const QPointF centre = screenCentre(state.cell);
        plates[state.isOpen() ? 1 + std::size_t(trace.directionOf(state.sweep)) : 0].push_back(
            centre);
        large.add(centre + QPointF(0, -0.11 * size), number(trace.f(state)));
        lesser.add(centre + QPointF(-0.18 * size, 0.15 * size), number(state.g));
        lesser.add(centre + QPointF(0.18 * size, 0.15 * size),
                   number(trace.h(state.cell, state.sweep)));
    }
    const std::array<std::pair<QRgb, QRgb>, 3> looks = {
        {{0xf0ffffff, 0}, {0xffffe2a8, ink::openRim}, {0xffc4f3f4, ink::linkBackward}}};
    for (std::size_t look = 0; look < looks.size(); ++look) {
        drawRepeated(m_painter, plates[look], plate.right() + 1, m_view, [&](QPainter &painter) {
            painter.setBrush(QColor::fromRgba(looks[look].first));
            painter.setPen(QColor::fromRgba(looks[look].second));
            painter.drawRoundedRect(plate, size * 0.09, size * 0.09);
        });
    }
    large.draw(m_painter, size * 0.22, QFont::DemiBold, ink::text, plate.width() - 2);
    lesser.draw(m_painter, size * 0.16, QFont::Normal, 0xff454c58, plate.width() / 2);
}

/// An overlay's values, or else the terrains' costs.
void CellDetails::paintValues() const
{
    const Overlay *overlay =
        m_detail.numbers() && m_scene.overlay && !m_scene.overlay->values.empty() ? m_scene.overlay
                                                                                  : nullptr;
    if (!overlay && !m_scene.options.costs)
        return;
    const double size = m_detail.textRoom();
    const QPointF drop(0, showsNumbers() ? 0.39 * size
                                         : (overlay || m_scene.options.graph ? 0.22 * size : 0));
    std::array<Labels, 2> labels;
    m_visible.forEach([&](CellId cell) {
        if (m_scene.map.isBlocked(cell) || roomIn(cell) < 0.6 * size)
            return;
        if (!overlay) {
            const Terrain &terrain = m_scene.map.terrainAt(cell);
            labels[qGray(terrain.color.rgb()) < 110 ? 1 : 0].add(
                screenCentre(cell) + drop, u'×' + shortNumber(terrain.cost, 3));
        } else if (std::isfinite(overlay->values[cell])
                   && (!overlay->followsSearch
                       || m_scene.search->trace().stamps()[cell].closed.happenedBy(m_scene.step))) {
            labels[qGray(overlay->palette[overlay->shades[cell]]) < 110 ? 1 : 0].add(
                screenCentre(cell) + drop, m_scene.options.numbers(overlay->values[cell]));
        }
    });
    const double pixels = showsNumbers() ? size * 0.15 : std::max(9.0, size * 0.21);
    labels[0].draw(m_painter, pixels, QFont::Medium, ink::text, size);
    labels[1].draw(m_painter, pixels, QFont::Medium, ink::paper, size);
}

} // namespace pathsmith
