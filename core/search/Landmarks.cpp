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
    CellId landmark = farthest(costField(*m_graph, seed, Direction::Forward, part));
    std::vector<double> nearest(m_graph->shape().cellCount(), unreachable);
    for (std::size_t index = 0; index < count; ++index) {
        progress.report(double(index), double(count));
        m_cells.push_back(landmark);
        Table from = costField(*m_graph, landmark, Direction::Forward, part);
        Table to = costField(*m_graph, landmark, Direction::Backward, part);
        // A cell that is cut off counts as the furthest, which keeps the bound true across one-way
        // moves.
        const double mostFrom = from[farthest(from)];
        const double mostTo = to[farthest(to)];
        for (std::size_t cell = 0; cell < nearest.size(); ++cell) {
            nearest[cell] = std::min(nearest[cell], from[cell]);
            from[cell] = -std::min(from[cell], mostFrom);
            to[cell] = std::min(to[cell], mostTo);
        }
        m_potentials.push_back(std::move(from));
        m_potentials.push_back(std::move(to));
        landmark = farthest(nearest);
    }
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

} // namespace pathsmith
