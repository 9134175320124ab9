#include "core/map/Grid.h"

#include "core/base/LazyArray.h"
#include "core/base/Limits.h"

#include <QJsonArray>

namespace pathsmith {

namespace {

bool hasCorner(const Outline &outline, QPointF corner)
{
    return std::ranges::any_of(outline, [&](QPointF other) { return norm(other - corner) < 1e-6; });
}

/// A byte for each cell, with a border of zeros. No bytes give no rows.
class PaddedRows {
public:
    PaddedRows(std::span<const std::uint8_t> cells, QSize size)
        : m_stride(size.width() + 2 * border),
          m_bytes(cells.empty() ? 0 : std::size_t(m_stride * (size.height() + 2 * border)))
    {
        for (int y = 0; y < size.height() && !cells.empty(); ++y)
            std::copy_n(&cells[std::size_t(y) * std::size_t(size.width())], size.width(),
                        &m_bytes[std::size_t((y + border) * m_stride + border)]);
    }

    const std::uint8_t *row(int y, QPoint offset) const
    {
        return m_bytes.data() + (y + offset.y() + border) * m_stride + offset.x() + border;
    }

private:
    static constexpr int border = 2;
    std::ptrdiff_t m_stride;
    std::vector<std::uint8_t> m_bytes;
};

} // namespace

template <> std::span<const Choice> choices<Stagger>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"odd-rows", "Odd rows shifted", "Odd rows are shifted right. Hexagons have pointy tops."},
        {"even-rows", "Even rows shifted",
         "Even rows are shifted right. Hexagons have pointy tops."},
        {"odd-columns", "Odd columns shifted",
         "Odd columns are shifted down. Hexagons have flat tops."},
        {"even-columns", "Even columns shifted",
         "Even columns are shifted down. Hexagons have flat tops."},
    });
    return all;
}

Stagger staggerIn(const QJsonObject &grid)
{
    const QJsonValue stagger = grid["stagger"];
    if (stagger.isUndefined())
        return Stagger::OddRows;
    return withErrorContext("stagger",
                            [&] { return parseChoice<Stagger>(stagger.toVariant().toString()); });
}

Grid::Grid(QSize size, Lattice lattice)
    : m_width(size.width()), m_height(size.height()), m_lattice(std::move(lattice))
{
    limits::checkGridSize(m_width, m_height);
    m_widthReciprocal =
        ((std::uint64_t(1) << 40) + std::uint64_t(m_width) - 1) / std::uint64_t(m_width);
    m_steps = {findSteps(sampleOf(0)), findSteps(sampleOf(1))};
    for (int pattern = 0; pattern < 2; ++pattern) {
        for (Step &step : m_steps[pattern])
            findWays(sampleOf(pattern), step);
    }
    m_bounds = boundsOfPositions({QPoint(), size});
}

QRectF Grid::boundsOfPositions(const QRect &positions) const
{
    QRectF bounds;
    const auto [left, top, right, bottom] =
        std::array{positions.left(), positions.top(), positions.right(), positions.bottom()};
    for (const int y : {top, top + 1, bottom - 1, bottom}) {
        for (const int x : {left, left + 1, right - 1, right}) {
            if (positions.contains(x, y))
                bounds |= pathsmith::boundsOf(outlineAt({x, y}));
        }
    }
    return bounds;
}

ShapePtr Grid::withLevels(std::vector<LevelArea> areas) const
{
    // Nobody else has the copy yet.
    const auto copy =
        std::const_pointer_cast<Grid>(std::static_pointer_cast<const Grid>(resized(size())));
    if (!areas.empty())
        copy->m_levels = std::make_shared<const LevelAreas>(std::move(areas));
    return copy;
}

QString Grid::describeAs(const QString &name) const
{
    if (m_levels)
        return countText(std::ssize(m_levels->all()), tr("%1 level"), tr("%1 levels"))
               + QStringLiteral(" · ") + name;
    return QStringLiteral("%1 %2 × %3").arg(name).arg(m_width).arg(m_height);
}

QJsonObject Grid::toJson() const
{
    QJsonObject json = {{"shape", key()}, {"width", m_width}, {"height", m_height}};
    if (const std::optional<Stagger> shifted = stagger())
        json["stagger"] = keyOf(*shifted);
    return json;
}

Outline Grid::outlineAt(QPoint position) const
{
    Outline outline = m_lattice.corners[patternAt(position)];
    const QPointF middle = centreAt(position);
    for (QPointF &corner : outline)
        corner += middle;
    return outline;
}

QPointF Grid::blockOrigin() const
{
    const QPointF half(pitch().width() / 2, pitch().height() / 2);
    return (m_lattice.centres[0] + m_lattice.centres[1]) / 2 - half;
}

QPoint Grid::positionAt(QPointF point) const
{
    // The nearest centre is one of the four around the point.
    const QPointF local = point - blockOrigin();
    const int left = floorToInt(local.x() / pitch().width() - 0.5);
    const int top = floorToInt(local.y() / pitch().height() - 0.5);
    QPoint best;
    double least = std::numeric_limits<double>::infinity();
    for (int y = top; y <= top + 1; ++y) {
        for (int x = left; x <= left + 1; ++x) {
            const double distance = squaredNorm(centreAt({x, y}) - point);
            if (distance <= least) {
                least = distance;
                best = {x, y};
            }
        }
    }
    return best;
}

QRect Grid::positionsNear(const QRectF &rect) const
{
    const QRectF local = rect.translated(-blockOrigin());
    const QPoint first(floorToInt(local.left() / pitch().width()) - 1,
                       floorToInt(local.top() / pitch().height()) - 1);
    const QPoint last(floorToInt(local.right() / pitch().width()) + 1,
                      floorToInt(local.bottom() / pitch().height()) + 1);
    return QRect(first, last) & QRect(QPoint(), size());
}

Region Grid::cellsOf(const QRect &positions) const
{
    Region region;
    const QRect inside = positions & QRect(QPoint(), size());
    for (int y = inside.top(); y <= inside.bottom(); ++y)
        region.append(cellId(inside.left(), y), cellId(inside.right() + 1, y));
    return region;
}

Region Grid::cellsWithin(Figure figure, QPointF corner, QPointF opposite) const
{
    const QPoint a = positionAt(corner);
    const QPoint b = positionAt(opposite);
    const QRect box(QPoint(std::min(a.x(), b.x()), std::min(a.y(), b.y())),
                    QPoint(std::max(a.x(), b.x()), std::max(a.y(), b.y())));
    if (figure == Figure::Rectangle)
        return cellsOf(box);

    Region region;
    const QPointF middle = QRectF(box).center();
    for (int y = std::max(box.top(), 0); y <= std::min(box.bottom(), m_height - 1); ++y) {
        const double rise = (y + 0.5 - middle.y()) / (box.height() / 2.0);
        const double half = std::max(0.5, box.width() / 2.0 * std::sqrt(1 - rise * rise));
        const int inset = std::max(0, int(std::ceil(box.width() / 2.0 - half - 0.5)));
        region.append(cellId(std::clamp(box.left() + inset, 0, m_width), y),
                      cellId(std::clamp(box.right() + 1 - inset, 0, m_width), y));
    }
    return region;
}

QPoint Grid::alignedShift(QPoint shift) const
{
    if (patternAt(shift) == 0)
        return shift;
    const bool alongRow = m_lattice.columnsAlternate && shift.x() != 0;
    return alongRow ? shift - QPoint(shift.x() > 0 ? 1 : -1, 0)
                    : shift - QPoint(0, shift.y() > 0 ? 1 : -1);
}

CroppedShape Grid::cutout(const Region &region) const
{
    QRect box;
    forEachRowRun(region,
                  [&](int y, int begin, int end) { box |= QRect(begin, y, end - begin, 1); });
    box.setTopLeft(alignedShift(box.topLeft()));
    return {resized(box.size()), cellsOf(box), centreAt({0, 0}) - centreAt(box.topLeft())};
}

QPointF Grid::snap(const Outline &outline) const
{
    QPointF middle;
    for (const QPointF &corner : outline)
        middle += corner / double(outline.size());
    const QPoint nearest = positionAt(middle);
    std::optional<QPointF> best;
    for (int y = nearest.y() - 1; y <= nearest.y() + 1; ++y) {
        for (int x = nearest.x() - 1; x <= nearest.x() + 1; ++x) {
            const QPointF shift = centreAt({x, y}) - middle;
            const Outline cell = outlineAt({x, y});
            const bool fits = std::ranges::all_of(
                outline, [&](QPointF corner) { return hasCorner(cell, corner + shift); });
            if (fits && (!best || squaredNorm(shift) < squaredNorm(*best)))
                best = shift;
        }
    }
    return best.value_or(QPointF());
}

CellId Grid::cellOf(Place place) const
{
    const QPoint position(floorToInt(place.x), floorToInt(place.y));
    const bool whole = position.x() == place.x && position.y() == place.y && !place.height;
    return whole ? cellIdOrNone(position) : noCell;
}

Place Grid::placeAt(QPointF point) const
{
    const QPoint position = positionAt(point);
    return {double(position.x()), double(position.y())};
}

QPointF Grid::pointOf(Place place) const
{
    return centreAt({floorToInt(place.x), floorToInt(place.y)});
}

QString Grid::cellName(CellId cell) const
{
    const QPoint at = position(cell);
    if (levelOf(cell))
        return placeText(*this, {double(at.x()), double(at.y())});
    return QStringLiteral("%1, %2").arg(at.x()).arg(at.y());
}

QJsonValue Grid::cellJson(CellId cell) const
{
    return QJsonArray{position(cell).x(), position(cell).y()};
}

QString Grid::whyOutside(Place place) const
{
    if (place.height)
        return tr("%1 is not a cell: only a mesh has heights.").arg(placeText(place));
    if (place.x != std::floor(place.x) || place.y != std::floor(place.y))
        return tr("%1 is not a cell: columns and rows are whole numbers.").arg(placeText(place));
    return tr("%1 is outside the map, whose cells run from 0,0 to %2,%3.")
        .arg(placeText(place))
        .arg(m_width - 1)
        .arg(m_height - 1);
}

CellId Grid::cellTowards(CellId cell, QPoint direction) const
{
    const CellId next = cellIdOrNone(position(cell) + direction);
    return next == noCell ? cell : next;
}

QRectF Grid::boundsOf(const Region &region) const
{
    // Two cells at each end of a row are enough, however its cells alternate.
    QRectF bounds;
    forEachRowRun(region, [&](int y, int begin, int end) {
        for (const int x : {begin, std::min(begin + 1, end - 1), end - 1})
            bounds |= pathsmith::boundsOf(outlineAt({x, y}));
    });
    return bounds;
}

bool Grid::supports(Setting setting) const
{
    if (setting == Setting::Diagonal)
        return moveCount() > edgeCount();
    return setting != Setting::DiagonalCost && setting != Setting::Travel;
}

QPoint Grid::sampleOf(int pattern) const
{
    return m_lattice.columnsAlternate ? QPoint(pattern, 0) : QPoint(0, pattern);
}

std::vector<Grid::Step> Grid::findSteps(QPoint from) const
{
    const Outline outline = outlineAt(from);
    const QPointF middle = centreAt(from);
    std::vector<Step> steps;
    steps.reserve(std::size_t(outline.size()));
    const auto stepTo = [&](QPoint to) { return Step{to - from, centreAt(to) - middle, {}}; };

    for (qsizetype edge = 0; edge < outline.size(); ++edge)
        steps.push_back(
            stepTo(positionAt(outline[edge] + outline[(edge + 1) % outline.size()] - middle)));

    for (const QPointF &vertex : outline) {
        // Walk round the vertex. The first and last cells met share an edge with `from`.
        const QPointF arm = middle - vertex;
        std::vector<QPoint> ring;
        for (int turn = 1; turn < 24; ++turn) {
            const double angle = (turn + 0.5) * std::numbers::pi / 12;
            const QPointF turned =
                arm * std::cos(angle) + QPointF(-arm.y(), arm.x()) * std::sin(angle);
            const QPoint offset = positionAt(vertex + turned / 2) - from;
            if (!offset.isNull() && (ring.empty() || ring.back() != offset))
                ring.push_back(offset);
        }
        for (auto target = ring.begin() + 1; target + 1 < ring.end(); ++target) {
            Step step = stepTo(from + *target);
            step.sides[0].assign(ring.begin(), target);
            step.sides[1].assign(target + 1, ring.end());
            steps.push_back(std::move(step));
        }
    }
    return steps;
}

void Grid::findWays(QPoint from, Step &step) const
{
    for (int side = 0; side < 2; ++side) {
        std::vector<QPoint> cells = step.sides[side];
        if (side == 1)
            std::ranges::reverse(cells);
        cells.push_back(step.offset);
        for (QPoint at; const QPoint &next : cells) {
            const std::vector<Step> &steps = m_steps[patternAt(from + at)];
            step.ways[side].emplace_back(
                at, int(std::ranges::find(steps, next - at, &Step::offset) - steps.begin()));
            at = next;
        }
    }
}

CellId Grid::neighbour(CellId cell, int move) const
{
    const QPoint at = position(cell);
    return cellIdOrNone(at + m_steps[patternAt(at)][move].offset);
}

std::vector<Move> Grid::moveTable(const Movement &movement) const
{
    std::vector<Move> table;
    for (const std::vector<Step> &steps : m_steps) {
        for (const Step &step : steps) {
            // Squared lengths are whole numbers; rounding makes equal moves exactly equal.
            const double length = std::sqrt(std::round(squaredNorm(step.vector)));
            const bool priced = length > 1 && supports(Setting::DiagonalCost);
            table.push_back({step.offset.y() * m_width + step.offset.x(),
                             priced ? movement.diagonalCost : length});
        }
    }
    return table;
}

std::vector<QPointF> Grid::moveVectors() const
{
    std::vector<QPointF> vectors;
    for (const Step &step : m_steps[0])
        vectors.push_back(step.vector);
    return vectors;
}

std::vector<MoveMask> Grid::legalMoves(std::span<const std::uint8_t> open,
                                       std::span<const std::uint8_t> barred,
                                       Diagonal diagonal) const
{
    // With a closed border round the map, each rule is a few ANDs of whole rows, which vectorise.
    const PaddedRows opened(open, size());
    const PaddedRows fenced(barred, size());
    const int width = m_width;
    std::array<std::vector<std::uint8_t>, 2> sideOpen;
    const auto findOpenSides = [&](int y, const Step &step) {
        for (int side = 0; side < 2; ++side) {
            sideOpen[side].assign(std::size_t(width), 1);
            std::uint8_t *clear = sideOpen[side].data();
            for (const QPoint &offset : step.sides[side]) {
                if (diagonal != Diagonal::Always)
                    std::transform(clear, clear + width, opened.row(y, offset), clear,
                                   std::bit_and());
            }
            for (const auto &[offset, edge] : step.ways[side]) {
                if (!barred.empty())
                    std::transform(clear, clear + width, fenced.row(y, offset), clear,
                                   [shift = edge](std::uint8_t way, std::uint8_t bars) {
                                       return std::uint8_t(way & ~(bars >> shift));
                                   });
            }
        }
    };

    std::vector<MoveMask> masks;
    reserveLarge(masks, cellCount());
    masks.resize(cellCount());
    std::vector<MoveMask> ofPattern;
    const int moves = movesUnder(diagonal);
    const int sidesNeeded = diagonal == Diagonal::Clear ? 2 : 1;
    const int period = m_lattice.columnsAlternate ? 2 : 1;
    for (int y = 0; y < m_height; ++y) {
        for (int first = 0; first < period; ++first) {
            ofPattern.assign(std::size_t(width), 0);
            for (int move = 0; move < moves; ++move) {
                const Step &step = m_steps[patternAt({first, y})][move];
                findOpenSides(y, step);
                const std::uint8_t *from = opened.row(y, {});
                const std::uint8_t *to = opened.row(y, step.offset);
                const auto bit = MoveMask(1 << move);
                for (int x = 0; x < width; ++x) {
                    const int passable = int(sideOpen[0][x] + sideOpen[1][x] >= sidesNeeded);
                    ofPattern[x] |= MoveMask((from[x] & to[x] & passable) * bit);
                }
            }
            for (int x = first; x < width; x += period)
                masks[cellId(x, y)] = ofPattern[x];
        }
    }
    return masks;
}

const Grid &requireGrid(const Shape &shape)
{
    if (!shape.grid())
        throw Error(tr("This format holds rows of cells, and a mesh has none. Write .obj or .glb, "
                       "or convert the map to a grid first."));
    return *shape.grid();
}

} // namespace pathsmith
