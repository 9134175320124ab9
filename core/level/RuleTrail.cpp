#include "core/level/RuleTrail.h"

namespace pathsmith {

std::vector<std::size_t> RuleTrail::rulesAt(CellId cell, const Progress &progress)
{
    constexpr std::size_t mostCellsKept = 1U << 27;
    std::vector<std::size_t> trail;
    for (std::size_t count = m_rules.size(); count > 0;) {
        if (!m_byRuleCount.contains(count)) {
            if (m_byRuleCount.size() * m_level->shape->cellCount() >= mostCellsKept)
                m_byRuleCount.erase(m_byRuleCount.begin());
            m_byRuleCount.emplace(count, decidingRules(*m_level, std::span(m_rules).first(count),
                                                       m_terrains, progress));
        }
        const RuleNumber rule = m_byRuleCount[count][cell];
        if (rule == 0)
            break;
        count = rule - 1U;
        trail.push_back(count);
    }
    return trail;
}

} // namespace pathsmith
