#include "core/solve/RoughPath.h"

#include "core/map/SquareGrid.h"
#include "core/search/Pathfinder.h"

namespace pathsmith {

namespace {

constexpr int blockSide = 16;
constexpr TerrainId costSteps = 200;
constexpr TerrainId partlyBlocked = costSteps;
constexpr TerrainId whollyBlocked = costSteps + 1;

/// A cell for each block. Its terrain is one of a ladder of costs, or one of the two above.
Map inBlocks(const Map &map, const Progress &progress)
{
    const Grid &grid = *map.shape->grid();
    const QSize size((grid.width() - 1) / blockSide + 1, (grid.height() - 1) / blockSide + 1);
    // The sums are of whole numbers: a wall counts in the high half, and a cost in the low.
    double cheapest = std::numeric_limits<double>::infinity();
    for (const Terrain &terrain : map.terrains)
        cheapest = terrain.blocked ? cheapest : std::min(cheapest, terrain.cost);
    std::array<std::uint64_t, 256> weights = {};
    for (std::size_t id = 0; const Terrain &terrain : map.terrains)
        weights[id++] = terrain.blocked
                            ? 1ULL << 32
                            : std::uint64_t(64 * std::min(terrain.cost / cheapest, 1e4));

    Map blocks = {std::make_shared<SquareGrid>(size), {}, {}};
    for (int step = 0; step <= whollyBlocked; ++step)
        blocks.terrains.push_back(Terrain::open(U'.', {}, std::exp2(step / 16.0)));
    blocks.terrains[whollyBlocked].blocked = true;
    std::vector<std::uint64_t> sums;
    for (int top = 0; top < grid.height(); top += blockSide) {
        progress.check();
        sums.assign(std::size_t(size.width()), 0);
        const int rows = std::min(blockSide, grid.height() - top);
        for (int y = top; y < top + rows; ++y) {
            const TerrainId *row = map.cells.constData() + grid.cellId(0, y);
            for (int left = 0; left < grid.width(); left += blockSide) {
                std::uint64_t sum = 0;
                for (int x = left; x < std::min(left + blockSide, grid.width()); ++x)
                    sum += weights[row[x]];
                sums[left / blockSide] += sum;
            }
        }
        for (int left = 0; const std::uint64_t sum : sums) {
            const auto count =
                std::uint64_t(rows) * std::uint64_t(std::min(blockSide, grid.width() - left));
            const std::uint64_t walls = sum >> 32;
            blocks.cells << (walls == 0
                                 ? TerrainId(std::min(
                                       16 * std::log2(double(sum) / 64 / double(count)) + 0.5,
                                       costSteps - 1.0))
                                 : (walls < count ? partlyBlocked : whollyBlocked));
            left += blockSide;
        }
    }
    return blocks;
}

/// The blocks on the way and those beside them. It goes round every block with a wall in it if it
/// can.
std::vector<bool> corridorThrough(Map blocks, const std::vector<CellId> &stops, Progress &progress)
{
    const Grid &grid = *blocks.shape->grid();
    const auto forEachAround = [&](CellId block, const auto &visit) {
        for (int step = 0; step < 9; ++step) {
            if (const CellId beside =
                    grid.cellIdOrNone(grid.position(block) + QPoint(step % 3 - 1, step / 3 - 1));
                beside != noCell)
                visit(beside);
        }
    };
    for (const CellId stop : stops)
        blocks.cells[stop] = 0;
    std::vector<bool> isOnWay(grid.cellCount());
    for (const bool avoidsWalls : {true, false}) {
        blocks.terrains[partlyBlocked].blocked = avoidsWalls;
        const SearchResult way = findOptimum(
            std::make_shared<const Graph>(blocks, Movement(), progress), stops, progress);
        for (const CellId block : way.path)
            forEachAround(block, [&](CellId beside) { isOnWay[beside] = true; });
        if (way.hasPath())
            break;
    }
    return isOnWay;
}

} // namespace

SearchResult roughPath(const Problem &problem, Progress &progress)
{
    const Grid &grid = *problem.map.shape->grid();
    if (problem.map.terrains.size() >= noTerrain)
        return {};
    const Map blocks = inBlocks(problem.map, progress);
    const Grid &coarse = *blocks.shape->grid();
    const std::vector<CellId> stops = cellsOf(grid, problem.query.stops);
    std::vector<CellId> coarseStops;
    coarseStops.reserve(stops.size());
    for (const CellId stop : stops)
        coarseStops.push_back(coarse.cellId(grid.position(stop).x() / blockSide,
                                            grid.position(stop).y() / blockSide));
    const std::vector<bool> isOnWay = corridorThrough(blocks, coarseStops, progress);

    // Walls are only added, so whatever can be walked here can be walked on the map itself.
    Map corridor = problem.map;
    corridor.terrains.push_back(Terrain::wall(U'#', {}));
    corridor.cells = {};
    reserveLarge(corridor.cells, grid.cellCount());
    corridor.cells.fill(TerrainId(problem.map.terrains.size()), grid.cellCount());
    TerrainId *cells = corridor.cells.data();
    for (CellId block = 0; block < isOnWay.size(); ++block) {
        const QRect area = QRect(coarse.position(block) * blockSide, QSize(blockSide, blockSide))
                           & QRect({}, grid.size());
        for (int y = area.top(); isOnWay[block] && y <= area.bottom(); ++y)
            std::copy_n(problem.map.cells.constData() + grid.cellId(area.x(), y), area.width(),
                        cells + grid.cellId(area.x(), y));
    }
    const auto graph =
        std::make_shared<const Graph>(std::move(corridor), problem.settings.movement, progress);
    Pathfinder finder(graph, Strategy(), progress);
    finder.moveTo(graph, nullptr);
    return finder.find(stops, progress);
}

} // namespace pathsmith
