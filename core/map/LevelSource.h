#pragma once

#include "core/map/Door.h"
#include "core/map/Map.h"

#include <QJsonObject>
#include <QStringList>

#include <memory>

namespace pathsmith {

struct Level;
using LevelPtr = std::shared_ptr<const Level>;

/// Gives a terrain to the cells of a level that a selector selects.
struct Rule {
    QString selector;
    TerrainId terrain = 0;
    /// The cost, or "blocked", with which the level's reader proposed it. Such a rule comes and
    /// goes with the level. Empty for a user's own.
    QString proposedAs = {};
    /// Set for a "link:" or "door:" rule, which makes links of this cost, and has no use for its
    /// terrain.
    std::optional<double> linkCost = {};

    bool operator==(const Rule &) const = default;
};

/// What ties a project to the level that its map was read from.
struct LevelSource {
    QString file;           ///< An absolute path.
    QString levelName = {}; ///< Which one, where the file holds several.
    int cellSize = 1;       ///< Pixels of a picture to a cell.
    QPoint origin = {};     ///< Where cell 0,0 lies in the level's own editor.
    std::vector<Rule> rules = {};
    /// The selectors, of proposed rules or of unused things, that the user wants no rule for.
    QStringList declined = {};
    bool writesCostsOnSave = false; ///< Saving the project also renews the level's layer of costs.
    /// What the rules last made of the level. The map differs from it where it is painted.
    Cells reading = {};
    /// The same for fences. Those of the map differ where the user has built or opened one.
    Fences fences = {};
    /// Painted cells that the level has since come to agree with.
    Region agreed = {};
    QJsonObject unknown = {};
    bool isWorld = false;
    std::optional<Borders> borders = {}; ///< Of a world. Unset for what suits its kind.

    // These are not saved.
    LevelPtr level = {};             ///< Null until it has been read.
    std::vector<CellId> counts = {}; ///< For each rule, the cells on which it had the last word.
    std::vector<qint64> made = {};   ///< For each rule, its fences, links or doors.
    QPoint drift = {};               ///< How far all cells have moved, as the level grew or shrank.
    DoorsPtr doors = {};             ///< Null except in a world.

    Region painted(const Cells &cells) const;

    bool operator==(const LevelSource &) const = default;
};

} // namespace pathsmith
