#include "core/paint/CellDetails.h"

#include "core/map/SquareGrid.h"
#include "core/paint/Batches.h"
#include "core/paint/CellFill.h"

namespace pathsmith {

CellDetails::CellDetails(QPainter &painter, const Scene &scene, const Viewport &view)
    : m_painter(painter), m_scene(scene), m_shape(*scene.map.shape), m_view(view),
      m_detail(m_shape, view)
{
    if (scene.showsFrontier() && scene.part > 0) {
        m_checks = scene.search->trace().checksAt(scene.step + 1);
        m_checks.resize(scene.part - 1);
    }
    if (!m_detail.dots())
        return;
    m_visible = m_shape.cellsNear(view.visible());
    if (scene.options.heights != HeightRange())
        m_visible = m_visible.filtered(
            [&](CellId cell) { return m_shape.isShown(cell, scene.options.heights); });
    if (!scene.showsFrontier())
        return;
    const CellRecord &trace = scene.search->trace();
    const bool onlyOpen = !m_detail.links() || scene.overlay;
    m_visible.forEach([&](CellId cell) {
        if (onlyOpen && trace.isSettled(cell, scene.step))
            return;
        if (const std::optional<CellEvent> state = trace.stateAt(cell, scene.step))
            m_states.push_back(*state);
    });
    if (scene.part > 0)
        applyChecks();
}

void CellDetails::applyChecks()
{
    const CellRecord &trace = m_scene.search->trace();
    const CellEvent taken = trace.takenAt(m_scene.step + 1);
    const auto advance = [&](CellId cell) {
        std::erase_if(m_states, [&](const CellEvent &state) { return state.cell == cell; });
        m_states.push_back(trace.stateAt(cell, taken.step, taken.search).value());
    };
    advance(taken.cell);
    for (const NeighbourCheck &look : m_checks) {
        if (look.changes())
            advance(look.cell);
    }
}

void CellDetails::paintCheckedCells() const
{
    const CellRecord &trace = m_scene.search->trace();
    const CellEvent taken = trace.takenAt(m_scene.step + 1);
    const bool isBackward = trace.directionOf(taken.search) == Direction::Backward;
    const auto fill = [&](CellId cell, QRgb color) {
        const Outline outline = screenOutline(m_shape, cell, m_view);
        m_painter.setBrush(QColor(color));
        m_painter.drawConvexPolygon(outline.data(), int(outline.size()));
    };
    m_painter.setPen(Qt::NoPen);
    fill(taken.cell, !trace.isTwoWay()
                         ? closedOn(m_scene.map.terrainAt(taken.cell).color.rgb())
                         : (isBackward ? ink::exploredBackward : ink::exploredForward));
    for (const NeighbourCheck &look : m_checks) {
        if (look.changes())
            fill(look.cell, isBackward ? ink::openBackward : ink::open);
    }
}

bool CellDetails::showsNumbers() const
{
    return m_detail.numbers() && m_scene.showsFrontier()
           && m_scene.options.overlay == OverlayKind::Search;
}

void CellDetails::paintBelowPath() const
{
    if (m_scene.showsFrontier() && m_scene.part > 0)
        paintCheckedCells();
    if (m_scene.options.graph && m_scene.search && m_detail.links())
        paintGraph();
    if (m_scene.showsFrontier() && !m_scene.overlay && !m_scene.search->trace().hasJumped()
        && m_detail.links())
        paintParents();
    if (m_scene.overlay && m_detail.flow())
        paintFlow();
    if (!showsNumbers())
        paintInsets();
}

void CellDetails::paintAbovePath() const
{
    if (showsNumbers())
        paintNumbers();
    if (m_detail.arrows())
        paintValues();
    if (m_scene.overlay)
        paintMarks();
    if (m_scene.showsFrontier() && (m_scene.step > 0 || m_scene.part > 0)
        && !m_scene.isSearchOver())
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
    QList<QLineF> lines;
    for (const CellEvent &state : m_states) {
        // A link has its own arc.
        if (state.parent == noCell
            || m_scene.search->solution.graph().links().between(state.parent, state.cell)
            || m_scene.search->solution.graph().links().between(state.cell, state.parent))
            continue;

        const QPointF from = screenCentre(state.cell);
        const QPointF to = screenCentre(state.parent);
        if (!m_detail.arrows()) {
            lines.emplace_back(from, to);
            continue;
        }
        // The head stops short of the parent's dot or numbers.
        const double clear = showsNumbers() ? 0.37 * m_detail.cell * norm(to - from)
                                                  / std::max(std::abs(to.x() - from.x()),
                                                             std::abs(to.y() - from.y()))
                                            : 0.25 * m_detail.cell;
        addArrow(lines, from, to, 0, std::max(norm(to - from) - clear, norm(to - from) / 2));
    }
    drawHairlines(m_painter, lines, ink::parentArrow | (m_detail.arrows() ? 0xff000000 : 0),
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
                     screenCentre(m_shape.neighbour(cell, overlay.flow[cell])) + lift, -size, size);
        if (crosses && std::isfinite(overlay.values[cell]) && overlay.values[cell] > 0) {
            for (const QPointF &arm : {QPointF(size, size) / 2, QPointF(size, -size) / 2})
                lines.emplace_back(centre - arm, centre + arm);
        }
    });
    drawHairlines(m_painter, lines, 0xb01d2129, m_view);
}

/// A spot of a filled cell's own terrain. An open cell always has one, with a rim; from the goal's
/// side, it is square.
void CellDetails::paintInsets() const
{
    enum Form : std::uint8_t { Closed, Open, OpenBackward };
    const TerrainId ground = groundTerrain(m_scene.map.terrains);
    std::map<std::pair<Form, TerrainId>, std::vector<QPointF>> insets;
    for (const CellEvent &state : m_states) {
        const TerrainId terrain = m_scene.map.cells[state.cell];
        if (state.isOpen())
            insets[{m_scene.search->trace().directionOf(state.search) == Direction::Forward
                        ? Open
                        : OpenBackward,
                    terrain}]
                .push_back(screenCentre(state.cell));
        else if (terrain != ground && !m_scene.overlay && m_detail.links())
            insets[{Closed, terrain}].push_back(screenCentre(state.cell));
    }
    const double radius = std::clamp(m_detail.cell * 0.22, 2.0, 11.0);
    for (const auto &[kind, points] : insets) {
        drawRepeated(m_painter, points, radius + 1, m_view,
                     [&, form = kind.first, terrain = kind.second](QPainter &inset) {
                         inset.setPen(form == Closed ? Qt::NoPen : QPen(QColor(ink::openRim), 1));
                         inset.setBrush(m_scene.map.terrains[terrain].color);
                         if (form == OpenBackward)
                             inset.drawRect(grown({}, radius * 0.9));
                         else
                             inset.drawEllipse(QPointF(), radius, radius);
                     });
    }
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
    const auto ring = [&](CellId cell, QRgb own) {
        const Outline outline = screenOutline(m_shape, cell, m_view);
        const double thickness = std::clamp(m_detail.cell / 16, 2.5, 5.0);
        m_painter.setBrush(Qt::NoBrush);
        for (const auto &[color, width] :
             {std::pair(ink::paper, thickness + 3), {own, thickness}}) {
            m_painter.setPen(
                QPen(QColor(color), width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            if (m_detail.links())
                m_painter.drawPolygon(outline.data(), int(outline.size()));
            else
                m_painter.drawEllipse(screenCentre(cell), 6, 6);
        }
    };
    ring(m_scene.search->trace().cellAt(m_scene.step + (m_scene.part > 0 ? 1 : 0)), ink::current);
    if (!m_checks.empty())
        ring(m_checks.back().cell, m_checks.back().changes() ? ink::betterPath : ink::alarm);
}

/// A plate of the cell's own terrain, with f on top, and g and h below it.
void CellDetails::paintNumbers() const
{
    const CellRecord &trace = m_scene.search->trace();
    const double size = m_detail.textRoom();
    const QRectF plate(-0.39 * size, -0.28 * size, 0.78 * size, 0.56 * size);
    const NumberStyle number = m_scene.options.numbers.on(trace.graph());
    std::map<std::pair<TerrainId, bool>, std::vector<QPointF>> plates;
    LabelBatch large;
    LabelBatch lesser;
    for (const CellEvent &state : m_states) {
        if (roomIn(state.cell) < 0.7 * size)
            continue;
        const QPointF centre = screenCentre(state.cell);
        plates[{m_scene.map.cells[state.cell], state.isOpen()}].push_back(centre);
        const auto [g, h, f] =
            number.terms(state.g, trace.h(state.cell, state.search), trace.f(state));
        large.add(centre + QPointF(0, -0.11 * size), f);
        lesser.add(centre + QPointF(-0.195 * size, 0.15 * size), g);
        lesser.add(centre + QPointF(0.195 * size, 0.15 * size), h);
    }
    for (const auto &[kind, points] : plates) {
        const QRgb terrain = m_scene.map.terrains[kind.first].color.rgb();
        drawRepeated(m_painter, points, plate.right() + 1, m_view,
                     [&, isOpen = kind.second](QPainter &painter) {
                         painter.setBrush(
                             QColor(mix(terrain, ink::paper, qGray(terrain) < 130 ? 150 : 60)));
                         painter.setPen(isOpen ? QPen(QColor(ink::openRim), 1.2) : Qt::NoPen);
                         painter.drawRoundedRect(plate, size * 0.09, size * 0.09);
                         painter.setPen(QColor::fromRgba(0x601d2129));
                         painter.drawLine(QPointF(0, 0.07 * size), QPointF(0, 0.23 * size));
                     });
    }
    large.draw(m_painter, size * 0.24, QFont::DemiBold, ink::text, plate.width() - 2);
    lesser.draw(m_painter, size * 0.16, QFont::Medium, ink::text, plate.width() / 2 - 0.07 * size);
}

/// An overlay's values, or else the terrains' costs.
void CellDetails::paintValues() const
{
    const Overlay *overlay =
        m_detail.numbers() && m_scene.overlay && !m_scene.overlay->values.empty()
            ? m_scene.overlay.get()
            : nullptr;
    if (!overlay && !m_scene.options.costs)
        return;
    const double size = m_detail.textRoom();
    const QPointF drop(0, showsNumbers() ? 0.39 * size
                                         : (overlay || m_scene.options.graph ? 0.22 * size : 0));
    std::array<LabelBatch, 2> labels;
    const TerrainId ground = groundTerrain(m_scene.map.terrains);
    m_visible.forEach([&](CellId cell) {
        if (m_scene.map.isBlocked(cell) || roomIn(cell) < 0.6 * size)
            return;
        if (!overlay) {
            const Terrain &terrain = m_scene.map.terrainAt(cell);
            const bool isFilled =
                m_scene.showsFrontier() && !m_scene.overlay
                && m_scene.search->trace().stamps()[cell].closed.happenedBy(m_scene.step)
                && !(m_scene.fillsPath() && m_scene.search->pathCells.contains(cell));
            const bool isOnInset = !showsNumbers() && m_scene.map.cells[cell] != ground;
            labels[qGray(terrain.color.rgb()) < 110 || (isFilled && !isOnInset) ? 1 : 0].add(
                screenCentre(cell) + drop, u'×' + shortNumber(terrain.cost, 3));
        } else if (std::isfinite(overlay->values[cell])
                   && (!overlay->isRevealedBySearch
                       || m_scene.search->trace().stamps()[cell].closed.happenedBy(m_scene.step))) {
            labels[qGray(overlay->palette[overlay->shades[cell]]) < 110 ? 1 : 0].add(
                screenCentre(cell) + drop,
                m_scene.options.numbers.on(m_scene.search->solution.graph())(
                    overlay->values[cell]));
        }
    });
    const double pixels = showsNumbers() ? size * 0.15 : std::max(9.0, size * 0.21);
    labels[0].draw(m_painter, pixels, QFont::Medium, ink::text, size);
    labels[1].draw(m_painter, pixels, QFont::Medium, ink::paper, size);
}

} // namespace pathsmith
