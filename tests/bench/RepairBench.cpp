#include "core/edit/Generators.h"
#include "core/edit/Strokes.h"
#include "core/solve/Repairer.h"
#include "tests/bench/Benchmarks.h"
#include "tests/support/Maps.h"

namespace pathsmith {

namespace {

enum EditKind : std::uint8_t {
    AddWall,
    RaiseCost,
    LowerCost,
    RemoveWall,
    DragStart,
    DragGoal,
    KindCount
};

class RepairSeries {
public:
    RepairSeries()
    {
        const Project project =
            generate(makeShape("square", {4096, 4096}), {MapKind::Terrain}, m_progress);
        m_problem = {project.map, {}, {project.routes[0].stops}};
        m_last = m_repairer.solve(m_problem, m_progress).result;
    }

    bool waitForPreparation() { return m_repairer.finishPreparing(); }

    /// Makes one edit on the path or up to 30 cells beside it, and returns the time of its repair.
    double edit(int kind)
    {
        const Shape &shape = *m_problem.map.shape;
        const auto aside = [&](double most) {
            const double x = m_random.between(-most, most);
            return QPointF(x, m_random.between(-most, most));
        };
        const QPointF point =
            shape.centre(m_last.path[30 + m_random.below(int(m_last.path.size()) - 60)]);
        const QPointF centre = point + aside(m_random.below(2) * 30);
        const int size = 4 + m_random.below(13);
        if (kind == RemoveWall) {
            m_problem.map.fill(m_wall, standard::grass);
        } else if (kind < RemoveWall) {
            const Region cells = brushCells(shape, centre, size);
            m_problem.map.fill(cells,
                               std::array{standard::wall, standard::water, standard::road}[kind]);
            m_wall = kind == AddWall ? cells : m_wall;
        } else {
            Place &end = m_problem.query.stops[kind - DragStart];
            const CellId cell = shape.cellAt(shape.pointOf(end) + aside(8));
            end = cell == noCell || m_problem.map.isBlocked(cell) ? end : shape.placeOf(cell);
        }
        SearchResult result;
        const double time =
            millisecondsOf([&] { result = m_repairer.solve(m_problem, m_progress).result; });
        m_cost = result.cost;
        m_last = result.hasPath() ? result : m_last;
        return time;
    }

    /// The time of a fresh A*, without making its graph. Negative if its cost differs.
    double fresh()
    {
        const SearchResult result = solve(m_problem, m_progress).result;
        return std::abs(result.cost - m_cost) <= 1e-9 * m_cost ? result.milliseconds : -1;
    }

private:
    Progress m_progress;
    Random m_random{1};
    Problem m_problem;
    Repairer m_repairer;
    SearchResult m_last;
    double m_cost = 0;
    Region m_wall;
};

double medianOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
}

} // namespace

bool benchRepairs()
{
    RepairSeries series;
    std::array<std::vector<double>, KindCount> gains;
    std::array<std::vector<double>, KindCount> times;
    int preparations = 0;
    for (int edit = 0; edit < 7 * KindCount; ++edit) {
        preparations += series.waitForPreparation() ? 1 : 0;
        const double time = times[edit % KindCount].emplace_back(series.edit(edit % KindCount));
        series.waitForPreparation();
        if (gains[edit % KindCount].emplace_back(series.fresh() / time) < 0)
            return false;
    }
    printHeading(
        {QStringLiteral("Repair at 4096 × 4096, after %1 preparations in all").arg(preparations),
         "Median, ms", "Times faster than A*", "Times faster, at worst"});
    const QStringList names = {"A wall is added",   "A cost is raised",     "A cost is lowered",
                               "A wall is removed", "The start is dragged", "The goal is dragged"};
    for (int kind = 0; kind < KindCount; ++kind)
        printRow({names[kind], figure(medianOf(times[kind])), figure(medianOf(gains[kind])),
                  figure(std::ranges::min(gains[kind]))});

    std::vector<double> hurried;
    hurried.reserve(1000);
    for (int edit = 0; edit < 1000; ++edit)
        hurried.push_back(series.edit(edit % KindCount));
    series.waitForPreparation();
    const double fresh = series.fresh();
    printRow({"1,000 more edits, with no pause for preparing", figure(medianOf(hurried)),
              figure(fresh / medianOf(hurried)), figure(fresh / std::ranges::max(hurried))});
    return fresh > 0;
}

} // namespace pathsmith
