#pragma once

#include "core/level/RuleEngine.h"

#include <map>

namespace pathsmith {

/// Tells which rules select a cell. It keeps what it works out, so later cells are answered at
/// once.
class RuleTrail {
public:
    /// The project's level must have been read.
    explicit RuleTrail(const Project &project)
        : m_level(project.source->level), m_rules(project.source->rules),
          m_terrains(project.map.terrains)
    {}

    /// Indices of rules: the one that decides the cell, and then each that the one before overrode.
    std::vector<std::size_t> rulesAt(CellId cell, const Progress &progress);

private:
    LevelPtr m_level;
    std::vector<Rule> m_rules;
    Terrains m_terrains;
    /// What the first so many rules make of the level.
    std::map<std::size_t, std::vector<RuleNumber>> m_byRuleCount;
};

} // namespace pathsmith
