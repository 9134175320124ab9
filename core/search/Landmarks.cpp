#include "core/search/Landmarks.h"

#include "core/search/Components.h"
#include "core/search/CostField.h"

namespace pathsmith {

namespace {

/// Doubles keep ties exact where floats would not, so large maps get fewer landmarks instead.
std::size_t landmarkCount(CellId cellCount)
{
    constexpr std::size_t budget = std::size_t(256) << 20;
    return std::clamp<std::size_t>(budget / (2 * sizeof(double) * cellCount), 1, 24);
}

CellId farthest(const std::vector<double> &costs)
{
    const auto finite = [](double cost) { return std::isinf(cost) ? -1 : cost; };
    return CellId(std::ranges::max_element(costs, {}, finite) - costs.begin());
}

} // namespace

Landmarks::Landmarks(GraphPtr graph, Progress &progress) : m_graph(std::move(graph))
{
    if (m_graph->openCount() == 0)
        return;
    progress.setStage(QT_TR_NOOP("Building landmarks"));
    Progress part = progress.part();
    const std::size_t count = landmarkCount(m_graph->shape().cellCount());
    const CellId seed = findComponents(*m_graph, part).cellOfLargest;
    chooseLandmarks(costField(*m_graph, seed, Direction::Forward, part), count,
                    [&](std::size_t node) {
                        progress.report(double(m_cells.size()), double(count));
                        const CellId landmark = m_cells.emplace_back(CellId(node));
                        Table from = costField(*m_graph, landmark, Direction::Forward, part);
                        Table to = costField(*m_graph, landmark, Direction::Backward, part);

                        // A cell that is cut off counts as the furthest, which keeps the bound true
                        // across one-way moves.
                        const double mostFrom = from[farthest(from)];
                        const double mostTo = to[farthest(to)];
                        Table negated(from.size());
                        for (std::size_t cell = 0; cell < from.size(); ++cell) {
                            negated[cell] = -std::min(from[cell], mostFrom);
                            to[cell] = std::min(to[cell], mostTo);
                        }
                        m_potentials.push_back(std::move(negated));
                        m_potentials.push_back(std::move(to));
                        return from;
                    });
}

std::vector<const double *> Landmarks::bestFor(CellId start, CellId goal, std::size_t count) const
{
    std::vector<const double *> best;
    best.reserve(m_potentials.size());
    for (const Table &potential : m_potentials)
        best.push_back(potential.data());
    std::ranges::stable_sort(
        best, {}, [&](const double *potential) { return potential[goal] - potential[start]; });
    best.resize(std::min(count, best.size()));
    return best;
}

void chooseLandmarks(const std::vector<double> &fromSeed, std::size_t count,
                     const std::function<std::vector<double>(std::size_t node)> &measure)
{
    std::vector<double> nearest(fromSeed.size(), unreachable);
    for (std::size_t index = 0; index < count; ++index) {
        const std::vector<double> costs = measure(farthest(index == 0 ? fromSeed : nearest));
        std::ranges::transform(nearest, costs, nearest.begin(),
                               [](double a, double b) { return std::min(a, b); });
    }
}

} // namespace pathsmith
