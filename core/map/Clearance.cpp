#include "core/map/Clearance.h"

namespace pathsmith {

namespace {

/// Every other cell of a row. On any grid their centres are level and evenly spaced.
struct HalfRow {
    int row;
    int firstColumn;
    QPointF firstCentre;
};

std::vector<HalfRow> linesFromTop(const Grid &grid)
{
    std::vector<HalfRow> lines;
    for (int y = 0; y < grid.height(); ++y) {
        for (int x = 0; x < std::min(2, grid.width()); ++x)
            lines.push_back({y, x, grid.centreAt({x, y})});
    }
    std::ranges::stable_sort(lines, {}, [](const HalfRow &line) { return line.firstCentre.y(); });
    return lines;
}

/// Goes through the lines in order. Of the walls passed so far, only the last in each column can
/// matter, and its disc covers one stretch of the current line.
void closeFromOneSide(const Grid &grid, const std::vector<HalfRow> &lines, double radius,
                      const std::vector<std::uint8_t> &original, std::vector<std::uint8_t> &open,
                      const Progress &progress)
{
    const double reach = radius * radius + 1e-9;
    const double spacing = 2 * grid.pitch().width();
    // Odd and even rows are kept apart, since their columns may not line up.
    std::vector<QPointF> lastWalls(std::size_t(2 * grid.width()), QPointF(0, -1e9));
    std::vector<int> coveredUntil;
    for (const HalfRow &line : lines) {
        progress.check();
        const int count = (grid.width() - line.firstColumn + 1) / 2;
        for (int x = line.firstColumn; x < grid.width(); x += 2) {
            if (!original[grid.cellId(x, line.row)])
                lastWalls[2 * x + line.row % 2] = grid.centreAt({x, line.row});
        }
        coveredUntil.assign(std::size_t(count), 0);
        for (const QPointF &wall : lastWalls) {
            const QPointF offset = wall - line.firstCentre;
            const double spare = reach - offset.y() * offset.y();
            if (spare < 0)
                continue;
            const double half = std::sqrt(spare);
            const int first = std::max(0, -floorToInt((half - offset.x()) / spacing));
            if (first < count)
                coveredUntil[first] =
                    std::max(coveredUntil[first], floorToInt((offset.x() + half) / spacing) + 1);
        }
        for (int index = 0, until = 0; index < count; ++index) {
            until = std::max(until, coveredUntil[index]);
            if (index < until)
                open[grid.cellId(line.firstColumn + 2 * index, line.row)] = 0;
        }
    }
}

} // namespace

void closeMargin(const Grid &grid, double radius, std::vector<std::uint8_t> &open,
                 const Progress &progress)
{
    const std::vector<std::uint8_t> original = open;
    std::vector<HalfRow> lines = linesFromTop(grid);
    closeFromOneSide(grid, lines, radius, original, open, progress);
    std::ranges::reverse(lines);
    closeFromOneSide(grid, lines, radius, original, open, progress);
}

} // namespace pathsmith
