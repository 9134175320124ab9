#pragma once

#include "widgets/controls/Actions.h"
#include "widgets/editor/RuleEdits.h"

namespace pathsmith {

/// Fills a menu with the terrains, and with one entry for a new terrain, which is chosen as
/// nothing. A wall is offered where there is none, and is chosen as noTerrain.
void addTerrainChoices(Menu *menu, const Terrains &terrains,
                       const std::function<void(std::optional<TerrainId>)> &choose);

constexpr qsizetype mostNewRules = 15;

/// Offers to make a rule of each of the first selectors. Pointing at one lights up its cells.
void popUpNewRules(RuleEdits &edits, const QStringList &selectors, QWidget *parent, QPoint at);

/// A level's thumbnail for a selector, for a menu or a list. Null where it has none.
QIcon ruleIcon(const Level &level, const QString &selector);

} // namespace pathsmith
