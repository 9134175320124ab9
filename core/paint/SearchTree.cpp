#include "core/paint/SearchTree.h"

#include "core/map/SquareTiling.h"
#include "core/paint/Batches.h"
#include "core/paint/CellFill.h"
#include "core/paint/Lighting.h"
#include "core/paint/Routes.h"
#include "core/search/JumpExpander.h"

#include <map>

namespace pathsmith {

namespace {

/// For each step up to `last`, how many explored cells hang from its cell, itself included. Empty
/// where counting them would slow a frame.
std::vector<Step> branchSizes(const std::vector<Step> &parentSteps, Step last)
{
    constexpr Step mostCounted = 250'000;
    std::vector<Step> sizes(last <= mostCounted ? last + 1 : 0, 1);
    for (Step step = sizes.empty() ? 0 : last; step > 0; --step)
        sizes[parentSteps[step]] += sizes[step];
    return sizes;
}

/// An open cell's mark, about the origin. That of the search from the goal is round.
void drawOpenMark(QPainter &painter, const QPolygonF &outline, double radius, Direction side,
                  QRgb fill)
{
    painter.setPen(QPen(QColor(ink::openRim), radius > 5 ? 1 : 0.6));
    painter.setBrush(QColor(fill));
    if (side == Direction::Forward)
        painter.drawConvexPolygon(outline);
    else
        painter.drawEllipse(QPointF(), radius, radius);
}

} // namespace

SearchTree::SearchTree(QPainter &painter, const Scene &scene, const Viewport &view,
                       const Region &visible)
    : m_painter(painter), m_scene(scene), m_shape(*scene.map.shape), m_view(view),
      m_detail(m_shape, view)
{
    if (!scene.showsFrontier())
        return;
    const CellTrace &trace = scene.search->trace();
    m_current = scene.isSearchOver() ? 0 : scene.step + (scene.part > 0 ? 1 : 0);
    const bool onlyOpen = !m_detail.links() || scene.overlay;
    visible.forEach([&](CellId cell) {
        if (!trace.isSettled(cell, scene.step)) {
            if (const std::optional<CellEvent> state = trace.stateAt(cell, scene.step))
                m_states.push_back(*state);
        } else if (!onlyOpen) {
            CellEvent &state =
                m_states.emplace_back(trace.takenAt(trace.stamps()[cell].closed.step()));
            const Step parent = scene.search->parentSteps[state.step];
            state.parent = parent == 0 ? noCell : trace.cellAt(parent);
        }
    });
    if (scene.part > 0)
        applyChecks();
}

void SearchTree::applyChecks()
{
    const CellTrace &trace = m_scene.search->trace();
    m_checks = trace.checksAt(m_current);
    m_checks.resize(m_scene.part - 1);
    const auto advance = [&](CellId cell) {
        std::erase_if(m_states, [&](const CellEvent &state) { return state.cell == cell; });
        m_states.push_back(trace.stateAt(cell, m_current, trace.searchAt(m_current)).value());
    };
    advance(trace.cellAt(m_current));
    for (const NeighbourCheck &check : m_checks) {
        if (check.changes())
            advance(check.cell);
    }
}

double SearchTree::easedShare(const CellEvent &state) const
{
    return state.step == m_scene.step ? 1 - std::pow(1 - m_scene.stepShown, 2) : 1;
}

Direction SearchTree::sideOf(const CellEvent &state) const
{
    return m_scene.search->trace().directionOf(state.search);
}

QPolygonF SearchTree::insetOutline(CellId cell) const
{
    const double share = m_scene.showsNumbers(m_detail) ? 0.82 : 0.74;
    QPolygonF inset;
    for (const QPointF &corner : screenOutline(m_shape, cell, m_view))
        inset << (corner - screenCentre(cell)) * share;
    return inset;
}

QRgb SearchTree::fillOf(const CellEvent &state) const
{
    if (state.step == m_current && !state.isOpen())
        return ink::paper;
    if (!state.isOpen()) {
        const Lighting lighting(m_scene.backdrop);
        const QRgb ground = lighting.toned(m_scene.map.terrainAt(state.cell).color.rgb());
        return mix(lighting.lit(ground), ink::paper, 70);
    }
    const QRgb amber = sideOf(state) == Direction::Forward ? ink::open : ink::openBackward;
    // A cell that has just got a cheaper parent flashes.
    return state.kind == CellEvent::Kind::Found || state.step != m_scene.step
               ? amber
               : mix(ink::paper, amber, unsigned(256 * m_scene.stepShown * m_scene.stepShown));
}

void SearchTree::paintBelowPath() const
{
    if (!m_scene.showsFrontier())
        return;
    const bool hasBranches =
        !m_scene.overlay && !m_scene.search->trace().hasJumped() && m_detail.links();
    paintOpenCells();
    if (hasBranches)
        paintBranches();
    if (m_current > 0)
        paintBestWay();
}

void SearchTree::paintAbovePath() const
{
    if (m_current > 0)
        paintCurrent();
    if (m_scene.showsNumbers(m_detail))
        paintNumbers();
}

void SearchTree::paintBranches() const
{
    constexpr std::array widths = {1.0, 1.5, 2.1, 2.8};
    constexpr qsizetype mostThick = 600;
    const Step last = m_scene.step + (m_scene.part > 0 ? 1 : 0);
    const std::vector<Step> sizes = branchSizes(m_scene.search->parentSteps, last);
    const double twig = std::max(8.0, std::sqrt(last));
    const LinkTable &links = m_scene.search->solution.graph().links();
    const bool hasArrows = m_scene.showsNumbers(m_detail);
    std::array<std::array<QList<QLineF>, widths.size()>, 2> lines;
    for (const CellEvent &state : m_states) {
        // A link has its own arc.
        if (state.parent == noCell || (state.isOpen() && !hasArrows)
            || links.between(state.parent, state.cell) || links.between(state.cell, state.parent))
            continue;
        const double size = state.isOpen() || sizes.empty() ? 0 : sizes[state.step] / twig;
        QList<QLineF> &ofWidth =
            lines[std::size_t(sideOf(state))]
                 [(size >= 1 ? 1 : 0) + (size >= 4 ? 1 : 0) + (size >= 12 ? 1 : 0)];
        const QPointF from = screenCentre(state.cell);
        const QPointF span = screenCentre(state.parent) - from;
        if (hasArrows) {
            // The head stops short of the parent's numbers.
            const double clear = 0.39 * m_detail.textRoom()
                                 / std::max(std::abs(span.x()), 1.39 * std::abs(span.y()));
            addArrow(ofWidth, from, from + span, 0, norm(span) * std::max(1 - clear, 0.5),
                     m_detail.cell);
        } else {
            ofWidth.emplace_back(from + span, from + span * (1 - easedShare(state)));
        }
    }
    for (std::size_t side = 0; side < lines.size(); ++side) {
        const QRgb color = (side == 0 ? ink::tree : ink::treeBackward) & 0xffffff;
        drawHairlines(m_painter, lines[side][0], color | (hasArrows ? 0xff000000 : 0x98000000),
                      m_view);
        for (std::size_t index = 1; index < widths.size(); ++index) {
            if (lines[side][index].size() > mostThick) {
                drawHairlines(m_painter, lines[side][index], color | 0xff000000, m_view);
                continue;
            }
            const double width = 1 + (widths[index] - 1) * std::min(1.0, m_detail.cell / 28);
            m_painter.setPen(QPen(QColor(color), width, Qt::SolidLine, Qt::FlatCap));
            m_painter.drawLines(lines[side][index]);
        }
    }
}

void SearchTree::paintOpenCells() const
{
    // On a grid, the cells that point the same way share one picture of their mark.
    std::map<std::pair<Direction, qint64>, std::vector<QPointF>> centres;
    std::map<qint64, CellId> examples;
    const auto draw = [&](QPainter &painter, CellId cell, Direction side, QRgb fill) {
        drawOpenMark(painter, insetOutline(cell), 0.42 * m_shape.innerWidth(cell) * m_view.scale(),
                     side, fill);
    };
    for (const CellEvent &state : m_states) {
        if (!state.isOpen() || !m_detail.marks())
            continue;
        if (m_shape.isRegular() && easedShare(state) == 1) {
            const QPointF corner = m_shape.outline(state.cell)[0] - m_shape.centre(state.cell);
            const qint64 form = qRound64(corner.x() * 16) * 1024 + qRound64(corner.y() * 16);
            examples[form] = state.cell;
            centres[{sideOf(state), form}].push_back(screenCentre(state.cell));
            continue;
        }
        const double size = state.kind == CellEvent::Kind::Found ? easedShare(state)
                                                                 : 1.3 - 0.3 * easedShare(state);
        m_painter.save();
        m_painter.translate(screenCentre(state.cell));
        m_painter.scale(size, size);
        draw(m_painter, state.cell, sideOf(state), fillOf(state));
        m_painter.restore();
    }
    for (const auto &[kind, points] : centres) {
        const CellId cell = examples[kind.second];
        const QRectF box = insetOutline(cell).boundingRect();
        const double reach =
            std::max({-box.left(), -box.top(), box.right(), box.bottom(), m_detail.cell / 2});
        drawRepeated(m_painter, points, reach + 1, m_view,
                     [&, side = kind.first](QPainter &painter) {
                         draw(painter, cell, side,
                              side == Direction::Forward ? ink::open : ink::openBackward);
                     });
    }
}

void SearchTree::paintBestWay() const
{
    const CellTrace &trace = m_scene.search->trace();
    const LinkTable &links = trace.graph().links();
    Polyline way;
    // In a huge maze, the way may be millions of cells long, and only its end is drawn.
    constexpr std::size_t mostPoints = 100'000;
    for (Step step = m_current; step != 0 && way.size() < mostPoints;
         step = m_scene.search->parentSteps[step]) {
        const CellId cell = trace.cellAt(step);
        way.push_back(m_shape.centre(cell));
        const Step before = m_scene.search->parentSteps[step];
        const CellId parent = before == 0 ? cell : trace.cellAt(before);
        if (parent != cell && trace.hasJumped())
            way.push_back(m_shape.centre(jumpBend(*m_shape.jumpGrid(), parent, cell)));
        else if (links.between(parent, cell) || links.between(cell, parent))
            way.emplace_back(std::numeric_limits<double>::quiet_NaN(), 0);
    }
    if (way.size() > 1 && !isGap(way[1]))
        way[0] = way[1] + (way[0] - way[1]) * easedShare(trace.takenAt(m_current));
    drawBestWay(m_painter, way, m_view, m_detail);
}

void SearchTree::paintCurrent() const
{
    const double rim = std::clamp(m_detail.cell / 14, 1.6, 4.0);
    const auto mark = [&](CellId cell, QRgb color, const QBrush &fill) {
        m_painter.setPen(QPen(QColor(color), rim, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        m_painter.setBrush(fill);
        if (m_detail.links())
            m_painter.drawConvexPolygon(insetOutline(cell).translated(screenCentre(cell)));
        else
            m_painter.drawEllipse(screenCentre(cell), 5, 5);
    };
    const CellEvent taken = m_scene.search->trace().takenAt(m_current);
    m_painter.setOpacity(0.3 + 0.7 * easedShare(taken));
    mark(taken.cell, ink::path, QColor(ink::paper));
    m_painter.setOpacity(1);
    if (!m_checks.empty())
        mark(m_checks.back().cell, ink::paper, Qt::NoBrush);
}

/// A plate with f on top, and g and h below it.
void SearchTree::paintNumbers() const
{
    const CellRecord &trace = m_scene.search->trace();
    const double size = m_detail.textRoom();
    const QRectF plate(-0.39 * size, -0.28 * size, 0.78 * size, 0.56 * size);
    const NumberStyle number = m_scene.options.numbers.on(trace.graph());
    std::map<QRgb, std::vector<QPointF>> plates;
    LabelBatch large;
    LabelBatch lesser;
    for (const CellEvent &state : m_states) {
        if (m_shape.innerWidth(state.cell) * m_view.scale() < 0.7 * size
            || (state.kind == CellEvent::Kind::Found && easedShare(state) < 0.9))
            continue;
        const QPointF centre = screenCentre(state.cell);
        plates[fillOf(state)].push_back(centre);
        const auto [g, h, f] =
            number.terms(state.g, trace.h(state.cell, state.search), trace.f(state));
        large.add(centre + QPointF(0, -0.11 * size), f);
        lesser.add(centre + QPointF(-0.195 * size, 0.15 * size), g);
        lesser.add(centre + QPointF(0.195 * size, 0.15 * size), h);
    }
    for (const auto &[color, points] : plates) {
        drawRepeated(m_painter, points, plate.right() + 1, m_view,
                     [&, fill = color](QPainter &painter) {
                         painter.setBrush(QColor(fill));
                         painter.setPen(Qt::NoPen);
                         painter.drawRoundedRect(plate, size * 0.09, size * 0.09);
                         painter.setPen(QColor::fromRgba(0x601d2129));
                         painter.drawLine(QPointF(0, 0.07 * size), QPointF(0, 0.23 * size));
                     });
    }
    large.draw(m_painter, size * 0.24, QFont::DemiBold, ink::text, plate.width() - 2);
    lesser.draw(m_painter, size * 0.16, QFont::Medium, ink::text, plate.width() / 2 - 0.04 * size);
}

} // namespace pathsmith
