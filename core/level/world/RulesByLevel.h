#pragma once

#include "core/level/RuleEngine.h"
#include "core/level/world/World.h"

namespace pathsmith {

/// Tells which of one list of rules apply in each of a world's levels.
class RulesByLevel {
public:
    struct Own {
        std::vector<Rule> rules; ///< Their selectors no longer name levels.
        std::vector<RuleNumber>
            numbers; ///< For each of their numbers from 0, that in the whole list.
    };

    /// Rules that make links, and those with an empty selector, are left out.
    explicit RulesByLevel(std::span<const Rule> rules);

    /// None apply in a level that cannot be read.
    Own of(const LevelPart &part) const;

private:
    std::span<const Rule> m_rules;
    std::vector<LevelScope> m_scopes;
    std::vector<std::size_t> m_general;             ///< Those that are not kept to one level.
    QHash<QString, std::vector<std::size_t>> m_own; ///< The others, by that level.
};

} // namespace pathsmith
