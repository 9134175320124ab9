#include "core/level/world/WorldLayout.h"

#include "core/base/Limits.h"
#include "core/level/world/Packing.h"

#include <map>

namespace pathsmith {

namespace {

/// Between levels that do not touch, with room for a name. All shifts are even, so that rows and
/// columns keep their stagger.
constexpr int gapCells = 4;

struct PlacedLevel {
    std::size_t part;
    QRect cells;
};

/// Levels that keep their places among each other.
using LevelGroup = std::vector<PlacedLevel>;

int evenBelow(int value)
{
    return value & ~1;
}

/// Whether a level's rows and columns are staggered as the map's are, with its first cell at `at`.
bool fitsAt(const Grid &map, const Grid &own, QPoint at)
{
    const auto step = [](const Grid &grid, QPoint from) {
        return grid.centreAt(from + QPoint(1, 1)) - grid.centreAt(from);
    };
    return norm(step(map, at) - step(own, {})) < 1e-6;
}

QPoint fitted(const Grid &map, const Grid &own, QPoint at)
{
    if (fitsAt(map, own, at))
        return at;
    return at + (fitsAt(map, own, at + QPoint(1, 0)) ? QPoint(1, 0) : QPoint(0, 1));
}

/// The centre of a level's first cell, in its editor's pixels.
QPointF firstCentre(const Level &level, QPointF place)
{
    // An isometric map is placed by the corner of the box round it.
    const bool isIsometric = level.toMap.m12() * level.toMap.m21() < 0;
    return place + level.toMap.inverted().map(level.grid().centreAt({0, 0}))
           + QPointF(isIsometric ? level.grid().height() * level.tileSize.width() / 2 : 0, 0);
}

QRect boundsOfGroup(const LevelGroup &group)
{
    QRect bounds;
    for (const PlacedLevel &each : group)
        bounds |= each.cells;
    return bounds;
}

LevelAreas indexOfGroup(const LevelGroup &group)
{
    std::vector<LevelArea> areas;
    areas.reserve(group.size());
    for (const PlacedLevel &each : group)
        areas.push_back({{}, each.cells});
    return LevelAreas(std::move(areas));
}

/// Takes out, and returns, the levels that lie over an earlier one.
LevelGroup takeOverlapping(LevelGroup &group)
{
    LevelGroup kept;
    LevelGroup taken;
    for (const PlacedLevel &each : group) {
        const bool overlaps = std::ranges::any_of(
            kept, [&](const PlacedLevel &other) { return other.cells.intersects(each.cells); });
        (overlaps ? taken : kept).push_back(each);
    }
    group = std::move(kept);
    return taken;
}

/// Narrows each wide band of columns, and of rows, that holds no level.
void narrowGaps(LevelGroup &group)
{
    for (const QPoint axis : {QPoint(1, 0), QPoint(0, 1)}) {
        const auto low = [axis](const PlacedLevel &each) {
            return QPoint::dotProduct(each.cells.topLeft(), axis);
        };
        std::ranges::stable_sort(group, {}, low);
        int shift = evenBelow(low(group.front()));
        int end = 0;
        for (PlacedLevel &each : group) {
            shift += evenBelow(std::max(0, low(each) - shift - end - 2 * gapCells));
            each.cells.translate(-shift * axis);
            end = std::max(end, QPoint::dotProduct(each.cells.bottomRight(), axis) + 1);
        }
    }
}

bool isTooSparse(const LevelGroup &group)
{
    double cells = 0;
    for (const PlacedLevel &each : group)
        cells += double(each.cells.width() + gapCells) * (each.cells.height() + gapCells);
    const QSizeF size = boundsOfGroup(group).size();
    return size.width() * size.height() > std::max(4 * cells, 250'000.0)
           || std::max(size.width(), size.height()) > limits::side - 2 * gapCells - 2;
}

/// The sets of levels that touch, or with closed borders, each level by itself.
std::vector<LevelGroup> piecesOf(const LevelGroup &group, bool opensBorders)
{
    const LevelAreas index = indexOfGroup(group);
    std::vector<bool> isTaken(group.size());
    std::vector<LevelGroup> pieces;
    for (std::size_t first = 0; first < group.size(); ++first) {
        if (isTaken[first])
            continue;
        isTaken[first] = true;
        LevelGroup piece = {group[first]};
        for (std::size_t next = 0; opensBorders && next < piece.size(); ++next) {
            for (const LevelArea *area : index.within(piece[next].cells.adjusted(-2, -2, 2, 2))) {
                if (!isTaken[index.indexOf(*area)])
                    piece.push_back(group[index.indexOf(*area)]);
                isTaken[index.indexOf(*area)] = true;
            }
        }
        pieces.push_back(std::move(piece));
    }
    return pieces;
}

class LevelGrouper {
public:
    LevelGrouper(const std::vector<LevelPart> &parts,
                 const std::vector<std::optional<EditorPlace>> &places, const Grid &model)
        : m_parts(parts), m_places(places), m_model(model)
    {}

    std::vector<LevelGroup> run(QStringList &notes)
    {
        // Places in pixels can be compared only among levels of one tile size.
        std::map<std::tuple<QString, double, double>, LevelGroup> planes;
        for (std::size_t part = 0; part < m_parts.size(); ++part) {
            const Level &level = *m_parts[part].level;
            if (m_places[part])
                place(part, planes[{m_places[part]->plane, level.tileSize.width(),
                                    level.tileSize.height()}]);
            else
                addAlone(part);
        }
        QStringList overlapping;
        for (auto &[key, group] : planes) {
            for (const PlacedLevel &each : takeOverlapping(group)) {
                overlapping << m_parts[each.part].name;
                addAlone(each.part);
            }
            narrowGaps(group);
            if (!isTooSparse(group)) {
                m_groups.push_back(group);
                continue;
            }
            for (LevelGroup &piece : piecesOf(group, m_places[group.front().part]->opensBorders))
                narrowGaps(m_groups.emplace_back(std::move(piece)));
        }
        if (!m_offGrid.isEmpty())
            notes << tr("These levels lie off the grid, and are moved to the nearest cell: %1.")
                         .arg(listText(m_offGrid, 4));
        if (!overlapping.isEmpty())
            notes << tr("These levels overlap others, and are set apart: %1.")
                         .arg(listText(overlapping, 4));
        return std::move(m_groups);
    }

private:
    void addAlone(std::size_t part)
    {
        const Grid &own = m_parts[part].level->grid();
        m_groups.push_back({{part, {fitted(m_model, own, {}), own.size()}}});
    }

    /// The plane's first level sets its grid.
    void place(std::size_t part, LevelGroup &plane)
    {
        constexpr double farthest = 2e8;
        const Level &level = *m_parts[part].level;
        const std::size_t first = plane.empty() ? part : plane.front().part;
        const Level &reference = *m_parts[first].level;
        const QPointF offset =
            reference.toMap.map(firstCentre(level, m_places[part]->pixels))
            - reference.toMap.map(firstCentre(reference, m_places[first]->pixels));
        const QPointF point = m_model.centreAt(fitted(m_model, reference.grid(), {}))
                              + QPointF(std::clamp(offset.x(), -farthest, farthest),
                                        std::clamp(offset.y(), -farthest, farthest));
        const QPoint at = fitted(m_model, level.grid(), m_model.positionAt(point));
        if (norm(m_model.centreAt(at) - point) > 1e-3)
            m_offGrid << m_parts[part].name;
        plane.push_back({part, {at, level.grid().size()}});
    }

    const std::vector<LevelPart> &m_parts;
    const std::vector<std::optional<EditorPlace>> &m_places;
    const Grid &m_model;
    std::vector<LevelGroup> m_groups;
    QStringList m_offGrid;
};

/// A cell from which any move leads into another level is fenced on all its outer edges, so that no
/// corner move gets round.
void fenceOff(const Grid &grid, const LevelArea &area, QPoint position,
              std::vector<DirectedEdge> &barred)
{
    const CellId cell = grid.cellId(position.x(), position.y());
    const auto leaves = [&](int move) {
        return !area.cells.contains(grid.position(grid.neighbour(cell, move)));
    };
    bool touches = false;
    for (int move = 0; move < grid.moveCount() && !touches; ++move)
        touches = leaves(move) && grid.levelOf(grid.neighbour(cell, move));
    for (int edge = 0; touches && edge < grid.edgeCount(); ++edge) {
        if (leaves(edge))
            barred.insert(barred.end(),
                          {DirectedEdge(cell, edge), DirectedEdge(cell, edge).reversed(grid)});
    }
}

} // namespace

QSize layOutLevels(std::vector<LevelPart> &parts,
                   const std::vector<std::optional<EditorPlace>> &places, const Grid &model,
                   QStringList &notes)
{
    const std::vector<LevelGroup> groups = LevelGrouper(parts, places, model).run(notes);
    std::vector<QSize> sizes;
    sizes.reserve(groups.size());
    for (const LevelGroup &group : groups) {
        const QPoint last = boundsOfGroup(group).bottomRight();
        limits::checkGridSize(last.x() + 1, last.y() + 1);
        sizes.emplace_back(evenBelow(last.x() + 2) + gapCells, evenBelow(last.y() + 2) + gapCells);
    }
    constexpr double screenAspect = 1.4;
    const std::vector<QPoint> corners =
        packRectangles(sizes, screenAspect * model.pitch().height() / model.pitch().width(),
                       limits::side - 2 * gapCells);
    const QPoint margin(gapCells / 2, gapCells);
    QRect all;
    for (std::size_t index = 0; index < groups.size(); ++index) {
        for (const PlacedLevel &each : groups[index]) {
            LevelPart &part = parts[each.part];
            part.at = each.cells.topLeft() + corners[index] + margin;
            part.shift = model.centreAt(part.at) - part.level->grid().centreAt({0, 0});
            all |= part.cells();
        }
    }
    return {all.right() + 1 + gapCells / 2, all.bottom() + 1 + gapCells / 2};
}

Fences bordersOf(const Grid &grid, const std::vector<bool> &opens)
{
    constexpr int longestMove = 2; // In columns or rows.
    const LevelAreas &areas = *grid.levels();
    std::vector<DirectedEdge> barred;
    for (const LevelArea &area : areas.all()) {
        const auto around = [](const QRect &cells) {
            return cells.adjusted(-longestMove, -longestMove, longestMove, longestMove);
        };
        for (const LevelArea *other : areas.within(around(area.cells))) {
            if (other == &area || opens[areas.indexOf(area)])
                continue;
            const QRect strip = area.cells & around(other->cells);
            for (int y = strip.top(); y <= strip.bottom(); ++y) {
                for (int x = strip.left(); x <= strip.right(); ++x)
                    fenceOff(grid, area, {x, y}, barred);
            }
        }
    }
    return Fences::of(std::move(barred));
}

} // namespace pathsmith
