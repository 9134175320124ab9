#include "core/level/world/RulesByLevel.h"

#include "core/base/Limits.h"

namespace pathsmith {

RulesByLevel::RulesByLevel(std::span<const Rule> rules) : m_rules(rules)
{
    limits::checkRules(std::ssize(rules));
    for (std::size_t index = 0; index < rules.size(); ++index) {
        const LevelScope &scope = m_scopes.emplace_back(LevelScope::of(rules[index].selector));
        if (!rules[index].linkCost && !scope.selector.isEmpty())
            (scope.only ? m_own[*scope.only] : m_general).push_back(index);
    }
}

RulesByLevel::Own RulesByLevel::of(const LevelPart &part) const
{
    std::vector<std::size_t> indices;
    if (part.failure.isEmpty())
        std::ranges::merge(m_general, m_own.value(part.name.toCaseFolded()),
                           std::back_inserter(indices));
    Own own = {{}, {0}};
    for (const std::size_t index : indices) {
        if (!m_scopes[index].covers(part.name))
            continue;
        own.rules.push_back(m_rules[index]);
        own.rules.back().selector = m_scopes[index].selector;
        own.numbers.push_back(RuleNumber(index + 1));
    }
    return own;
}

} // namespace pathsmith
