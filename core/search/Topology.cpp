#include "core/search/Topology.h"

#include "core/base/LazyArray.h"
#include "core/map/Clearance.h"
#include "core/map/Grid.h"

namespace pathsmith {

namespace {

/// How many columns or rows away a wall can close a cell. No grid's lie closer than 0.7.
int marginOf(const Movement &movement)
{
    return int(std::ceil(movement.agentRadius / 0.7));
}

/// No move, and no corner that it passes, is further away than this.
constexpr int moveReach = 2;

QRect grownBy(const QRect &area, int margin, const Grid &grid)
{
    return area.adjusted(-margin, -margin, margin, margin) & QRect(QPoint(), grid.size());
}

bool hasOneWays(const Fences &fences, const Shape &shape)
{
    return !std::ranges::equal(fences.reversed(shape).all(), fences.all());
}

std::vector<std::uint8_t> openCellsOf(const Map &map, const Movement &movement,
                                      const Progress &progress)
{
    std::array<std::uint8_t, 256> passable = {};
    std::ranges::transform(map.terrains, passable.begin(),
                           [](const Terrain &terrain) { return !terrain.blocked; });
    std::vector<std::uint8_t> open;
    reserveLarge(open, map.shape->cellCount());
    open.resize(map.shape->cellCount());
    std::ranges::transform(map.cells, open.begin(),
                           [&](TerrainId terrain) { return passable[terrain]; });
    if (movement.agentRadius > 0 && map.shape->supports(Setting::AgentRadius))
        closeMargin(requireGrid(*map.shape), movement.agentRadius, open, progress);
    return open;
}

std::vector<MoveMask> movesAmong(const Map &map, const Movement &movement,
                                 const std::vector<std::uint8_t> &open, Direction direction)
{
    const Shape &shape = *map.shape;
    return shape.legalMoves(
        open,
        (direction == Direction::Forward ? map.fences : map.fences.reversed(shape)).masks(shape),
        shape.diagonalRule(movement));
}

/// Some columns and rows as a map of their own. The window must begin on an even column and row.
Map windowOn(const Map &map, const QRect &window)
{
    const Grid &grid = *map.shape->grid();
    Map part = {grid.resized(window.size()), map.terrains, {}};
    std::vector<DirectedEdge> barred;
    for (int y = window.top(); y <= window.bottom(); ++y) {
        const CellId first = grid.cellId(window.left(), y);
        for (const DirectedEdge crossing :
             map.fences.within(first, first + CellId(window.width()))) {
            if (const DirectedEdge own(CellId(part.cells.size()) + crossing.cell() - first,
                                       crossing.edge());
                own.target(*part.shape) != noCell)
                barred.push_back(own);
        }
        part.cells += map.cells.sliced(first, window.width());
    }
    part.fences = Fences::of(std::move(barred));
    return part;
}

template <class Item> void copyLarge(const std::vector<Item> &from, std::vector<Item> &to)
{
    reserveLarge(to, from.size());
    to.assign(from.begin(), from.end());
}

} // namespace

Topology::Topology(const Map &map, const Movement &movement, const Progress &progress)
    : hasOneWayFences(hasOneWays(map.fences, *map.shape)), moves(map.shape->moveTable(movement))
{
    // By runs, since adding to one counter cell after cell would wait on itself.
    for (auto run = map.cells.begin(); run != map.cells.end();) {
        const auto end = std::find_if(
            run, map.cells.end(), [terrain = *run](TerrainId other) { return other != terrain; });
        terrainCounts[*run] += CellId(end - run);
        run = end;
    }
    progress.check();
    tables.open = openCellsOf(map, movement, progress);
    openCount = CellId(std::ranges::count(tables.open, 1));
    progress.check();
    tables.legal = movesAmong(map, movement, tables.open, Direction::Forward);
    if (hasOneWayFences)
        tables.legalBack = movesAmong(map, movement, tables.open, Direction::Backward);
    addLinks(map, movement);
}

Topology::~Topology()
{
    const std::lock_guard lock(m_recycled->mutex);
    m_recycled->tables = std::move(tables);
}

void Topology::addLinks(const Map &map, const Movement &movement)
{
    const Shape &shape = *map.shape;
    links = LinkTable(
        map, tables.open,
        [&, corners = shape.diagonalRule(movement) != Diagonal::Never](CellId from, CellId to) {
            return shape.openDistance(from, to, corners, movement.diagonalCost);
        });
    if (links.hasOneWays() && tables.legalBack.empty())
        tables.legalBack = tables.legal;
    for (const DirectedLink &directed : links.all()) {
        tables.legal[directed.from] |= linkBit;
        if (!tables.legalBack.empty())
            tables.legalBack[directed.to] |= linkBit;
    }
}

std::optional<Topology::Difference> Topology::differenceOf(const Map &before, const Map &after,
                                                           const Movement &movement)
{
    const Grid *grid = after.shape->grid();
    if (!grid || !grid->isSameAs(*before.shape))
        return std::nullopt;
    for (std::size_t id = 0; id < std::min(before.terrains.size(), after.terrains.size()); ++id) {
        if (before.terrains[id].blocked != after.terrains[id].blocked)
            return std::nullopt;
    }
    const CellId most = std::max<CellId>(grid->cellCount() / 16, 4096);
    const std::optional<Region> painted = after.cellsUnlike(before, most);
    if (!painted)
        return std::nullopt;

    // What differs is gathered tile by tile, so that two distant edits make two small areas.
    constexpr int tile = 64;
    std::map<std::pair<int, int>, QRect> tiles;
    const auto add = [&](CellId cell) {
        const QPoint at = grid->position(cell);
        tiles[{at.y() / tile, at.x() / tile}] |= QRect(at, at);
    };
    painted->forEach(add);
    if (before.fences.all().data() != after.fences.all().data()
        || before.fences.all().size() != after.fences.all().size()) {
        std::vector<DirectedEdge> fenced;
        std::ranges::set_symmetric_difference(before.fences.all(), after.fences.all(),
                                              std::back_inserter(fenced));
        for (const DirectedEdge crossing : fenced)
            add(crossing.cell());
    }
    Difference difference = {*painted, {}};
    double work = 0;
    for (const auto &[key, box] : tiles) {
        const QRect &area =
            difference.areas.emplace_back(grownBy(box, marginOf(movement) + moveReach, *grid));
        const QSize window = grownBy(area, marginOf(movement) + 2 * moveReach, *grid).size();
        work += double(window.width()) * window.height() + 1000;
    }
    return work <= 4.0 * most ? std::optional(difference) : std::nullopt;
}

Region Topology::reachOf(const Grid &grid, const Difference &difference,
                         const Topology &earlier) const
{
    std::vector<CellId> cells;
    for (const QRect &area : difference.areas)
        grid.cellsOf(area).forEach([&](CellId cell) { cells.push_back(cell); });
    for (const LinkTable *table : {&links, &earlier.links}) {
        for (const DirectedLink &directed : table->all())
            cells.insert(cells.end(), {directed.from, directed.to});
    }
    return Region::of(std::move(cells));
}

Topology::Tables Topology::copyOfTables() const
{
    Tables copy;
    if (m_parentsRecycled) {
        const std::lock_guard lock(m_parentsRecycled->mutex);
        copy = std::exchange(m_parentsRecycled->tables, {});
    }
    const bool catchesUp = !copy.open.empty() && copy.legalBack.size() == tables.legalBack.size();
    const auto bring = [&](const auto &from, auto &to) {
        if (!catchesUp || from.empty()) {
            copyLarge(from, to);
            return;
        }
        for (const Region::Run &run : m_changed.runs())
            std::copy(from.begin() + run.begin, from.begin() + run.end, to.begin() + run.begin);
    };
    bring(tables.open, copy.open);
    bring(tables.legal, copy.legal);
    bring(tables.legalBack, copy.legalBack);
    return copy;
}

void Topology::renew(const QRect &area, const Map &map, const Movement &movement)
{
    const Grid &grid = *map.shape->grid();
    QRect window = grownBy(area, marginOf(movement) + 2 * moveReach, grid);
    window.setTopLeft({window.left() & ~1, window.top() & ~1});
    const Map part = windowOn(map, window);
    const std::vector<std::uint8_t> open = openCellsOf(part, movement, {});
    const std::vector<MoveMask> legal = movesAmong(part, movement, open, Direction::Forward);
    const std::vector<MoveMask> legalBack =
        hasOneWayFences ? movesAmong(part, movement, open, Direction::Backward) : legal;
    grid.cellsOf(area).forEach([&](CellId cell) {
        const CellId own = part.shape->grid()->cellIdOrNone(grid.position(cell) - window.topLeft());
        openCount += CellId(open[own] - std::exchange(tables.open[cell], open[own]));
        tables.legal[cell] = legal[own];
        if (!tables.legalBack.empty())
            tables.legalBack[cell] = legalBack[own];
    });
}

std::shared_ptr<const Topology> Topology::updatedTo(const Map &before, const Map &after,
                                                    const Movement &movement,
                                                    const Difference &difference) const
{
    if (before.fences != after.fences && hasOneWays(after.fences, *after.shape) != hasOneWayFences)
        return nullptr;
    const std::shared_ptr<Topology> next(new Topology);
    next->tables = copyOfTables();
    next->hasOneWayFences = hasOneWayFences;
    next->moves = moves;
    next->terrainCounts = terrainCounts;
    next->openCount = openCount;
    difference.painted.forEach([&](CellId cell) {
        --next->terrainCounts[before.cells[cell]];
        ++next->terrainCounts[after.cells[cell]];
    });
    for (const DirectedLink &directed : links.all()) {
        next->tables.legal[directed.from] &= MoveMask(~linkBit);
        if (!tables.legalBack.empty())
            next->tables.legalBack[directed.to] &= MoveMask(~linkBit);
    }
    for (const QRect &area : difference.areas)
        next->renew(area, after, movement);
    next->addLinks(after, movement);
    if (!next->hasOneWayFences && !next->links.hasOneWays())
        next->tables.legalBack = {};
    next->m_parentsRecycled = m_recycled;
    next->m_changed = next->reachOf(*after.shape->grid(), difference, *this);
    return next;
}

} // namespace pathsmith
