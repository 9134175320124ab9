#include "core/map/Region.h"

#include <algorithm>
#include <iterator>

namespace pathsmith {

Region Region::of(std::vector<CellId> cells)
{
    std::ranges::sort(cells);
    Region region;
    for (const CellId cell : cells)
        region.append(cell);
    return region;
}

void Region::append(CellId begin, CellId end)
{
    if (begin >= end)
        return;
    if (!m_runs.empty() && begin <= m_runs.back().end)
        m_runs.back().end = std::max(m_runs.back().end, end);
    else
        m_runs.push_back({begin, end});
}

CellId Region::count() const
{
    CellId total = 0;
    for (const Run &run : m_runs)
        total += run.end - run.begin;
    return total;
}

bool Region::contains(CellId cell) const
{
    const auto run = std::ranges::upper_bound(m_runs, cell, {}, &Run::end);
    return run != m_runs.end() && run->begin <= cell;
}

std::span<const Region::Run> Region::runsWithin(CellId begin, CellId end) const
{
    const auto first = std::ranges::upper_bound(m_runs, begin, {}, &Run::end);
    return {first, std::ranges::lower_bound(first, m_runs.end(), end, {}, &Run::begin)};
}

Region Region::united(const Region &other) const
{
    std::vector<Run> all;
    std::ranges::merge(m_runs, other.m_runs, std::back_inserter(all), {}, &Run::begin, &Run::begin);
    Region both;
    for (const Run &run : all)
        both.append(run.begin, run.end);
    return both;
}

Region Region::without(const Region &other) const
{
    Region rest;
    for (const Run &run : m_runs) {
        CellId from = run.begin;
        for (const Run &gap : other.runsWithin(run.begin, run.end)) {
            rest.append(from, gap.begin);
            from = gap.end;
        }
        rest.append(from, run.end);
    }
    return rest;
}

} // namespace pathsmith
