#include "core/search/CostToGoalField.h"

#include "core/base/Assert.h"
#include "core/search/CostField.h"

#include <queue>

namespace pathsmith {

CostToGoalField::CostToGoalField(GraphPtr graph, CellId goal, Progress &progress)
    : m_graph(std::move(graph)),
      m_costs(dijkstraField(*m_graph, std::array{goal}, Direction::Backward, progress))
{
    constexpr std::size_t bandCount = 16'384;
    for (CellId cell = 0, count = m_graph->shape().cellCount(); cell < count; ++cell)
        m_most = m_costs.isReached(cell) ? std::max(m_most, m_costs.g(cell)) : m_most;
    m_bandWidth = std::max(m_most, m_graph->cheapest()) / bandCount;
    m_bandsPerCost = 1 / m_bandWidth;
    m_bands.resize(bandCount + 2);
}

bool CostToGoalField::update(GraphPtr graph)
{
    std::optional<GraphChange> change = GraphChange::between(*m_graph, *graph);
    if (!change)
        return false;
    const GraphPtr before = std::exchange(m_graph, std::move(graph));
    if (change->share < 1) {
        for (Band &band : m_bands)
            band.squeeze = 1 - (1 - band.squeeze) * change->share;
        sumBands();
    }

    // No move led to a cell that has just opened, so it may take whatever value suits it.
    const auto isNew = [&](CellId cell) { return !before->isOpen(cell); };
    std::vector<CellId> opened;
    std::ranges::copy_if(change->cheaper, std::back_inserter(opened), isNew);
    for (const CellId cell : opened)
        m_costs.setG(cell, m_most);
    passOn(opened, std::numeric_limits<std::size_t>::max(), isNew);

    const std::vector<CellId> cheaper = change->cheaper;
    const auto isBound = std::bind_front(&CostToGoalField::holdsAt, this);
    std::erase_if(change->cheaper, isBound);
    if (!passOn(change->cheaper, m_graph->shape().cellCount() / 400 + 50,
                [](CellId /*cell*/) { return true; }))
        squeezeFor(change->cheaper);
    PATHSMITH_ASSERT(std::ranges::all_of(cheaper, isBound));
    return true;
}

bool CostToGoalField::holdsAt(CellId cell) const
{
    bool holds = true;
    m_graph->forEachStep(cell, Direction::Forward, [&](CellId next, double cost) {
        holds = holds && at(cell) <= cost + at(next) + noiseAt(rawAt(cell));
    });
    return holds;
}

bool CostToGoalField::passOn(const std::vector<CellId> &cells, std::size_t most,
                             const std::function<bool(CellId)> &allowed)
{
    using Entry = std::pair<double, CellId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
    std::vector<Entry> replaced;
    const auto offer = [&](CellId cell, double cost) {
        if (cost + noiseAt(cost) >= rawAt(cell) || !allowed(cell))
            return;
        replaced.emplace_back(rawAt(cell), cell);
        m_costs.setG(cell, cost);
        open.emplace(cost, cell);
    };
    for (const CellId cell : cells)
        m_graph->forEachStep(cell, Direction::Forward,
                             [&](CellId next, double cost) { offer(cell, cost + rawAt(next)); });
    while (!open.empty() && replaced.size() <= most) {
        const Entry taken = open.top();
        open.pop();
        if (taken.first == rawAt(taken.second))
            m_graph->forEachStep(taken.second, Direction::Backward, [&](CellId next, double cost) {
                offer(next, taken.first + cost);
            });
    }
    for (auto old = replaced.rbegin(); old != replaced.rend() && !open.empty(); ++old)
        m_costs.setG(old->second, old->first);
    return open.empty();
}

void CostToGoalField::squeezeFor(const std::vector<CellId> &cells)
{
    for (const CellId cell : cells) {
        m_graph->forEachStep(cell, Direction::Forward, [&](CellId next, double cost) {
            const double fall = rawAt(cell) - rawAt(next);
            if (fall <= cost + noiseAt(rawAt(cell)))
                return;
            for (auto band = std::size_t(rawAt(next) * m_bandsPerCost);
                 band <= std::size_t(rawAt(cell) * m_bandsPerCost); ++band)
                m_bands[band].squeeze = std::max(m_bands[band].squeeze, 1 - cost / fall);
        });
    }
    sumBands();
}

void CostToGoalField::sumBands()
{
    for (std::size_t band = 1; band < m_bands.size(); ++band)
        m_bands[band].lost = m_bands[band - 1].lost + m_bands[band - 1].squeeze * m_bandWidth;
}

} // namespace pathsmith
