#pragma once

#include "core/map/Goals.h"
#include "core/map/LevelSource.h"
#include "core/map/Map.h"
#include "core/map/Unit.h"

#include <functional>
#include <optional>

namespace pathsmith {

/// What a designer requires of a route.
struct Expectation {
    std::optional<bool> reachable;
    std::optional<double> minCost;
    std::optional<double> maxCost;
    QJsonObject unknown;
    /// Whether there is a cell that the start can reach, but from which no target can be reached.
    std::optional<bool> traps = {};

    bool isEmpty() const { return !reachable && !minCost && !maxCost && !traps; }
    bool forbidsTraps() const { return traps == false; }
    /// A bound on the cost implies that there is a path.
    bool needsPath() const { return reachable.value_or(minCost || maxCost); }

    bool operator==(const Expectation &) const = default;
};

struct Route {
    QString name; ///< May be empty.
    /// The start, any via points, and the goal. With entries in `goals`, there is no goal here.
    std::vector<Place> stops;
    QColor color; ///< May be invalid.
    Expectation expect;
    QJsonObject unknown;
    QString unit = {}; ///< The name of the one who walks it. Empty for the terrains' own costs.
    Goals goals = {};

    static Route between(Place start, Place goal, const QString &name = {})
    {
        return {name, {start, goal}, {}, {}, {}};
    }

    /// The name, or "Route 3" for the third where it has none.
    QString title(std::size_t index) const
    {
        return name.isEmpty() ? tr("Route %1").arg(index + 1) : name;
    }

    /// Whether the last of the stops is the goal.
    bool hasGoalStop() const { return goals.entries.empty(); }
    std::span<const Place> via() const
    {
        return std::span(stops).subspan(1, stops.size() - (hasGoalStop() ? 2 : 1));
    }
    /// The stops and the places among the goals, for moving them with the map.
    std::vector<std::reference_wrapper<Place>> places();
    bool operator==(const Route &) const = default;
};

/// Where a robot's map lies, in metres.
struct RobotFrame {
    double resolution = 1; ///< Metres for each cell.
    QPointF origin;        ///< The map's bottom-left corner, in metres.
    double yaw = 0;        ///< Radians, anticlockwise.

    /// A point of a map, in metres. The frame's y axis points up.
    QPointF toMetres(QPointF point, const Shape &shape) const;

    bool operator==(const RobotFrame &) const = default;
};

/// Everything that a project file holds.
struct Project {
    Map map;
    Settings settings;
    std::vector<Route> routes;
    std::optional<RobotFrame> frame;
    /// The editor refuses an edit that would cut a route that needs a path.
    bool guardRoutes = false;
    /// Keys that this version does not know, in the file's own nesting.
    QJsonObject unknown;
    std::optional<LevelSource> source = {};
    Units units = {};
    /// The targets that are meant to be out of reach, such as "#12@cellar".
    QStringList intended = {};

    static Project of(Map map) { return {std::move(map), {}, {}, {}, false, {}}; }
};

/// Whether a terrain is blocked, and no unit opens it.
bool blocksEveryone(const Project &project, TerrainId terrain);

/// Ends the link to a level, and unties the route ends. The map stays as it is.
void unlinkLevel(Project &project);

/// Changes a unit's name wherever it is used.
void renameUnit(Project &project, const QString &from, const QString &to);
/// Its routes go by the terrains' own costs from now on.
void removeUnit(Project &project, const QString &name);

/// Reads what placeText() writes. Throws an Error for anything else.
Place parsePlace(const QString &text);
/// The same for a place that may name a level. Throws an Error too for one that is off that level.
Place parsePlace(const Shape &shape, const QString &text);
/// The same, but nothing in place of an Error.
std::optional<Place> findPlace(const Shape &shape, const QString &text);
/// Whether a text begins like a place, with two numbers.
bool isPlaceText(const QString &text);

/// The cell at a route end. Throws an Error for one outside the map.
CellId requireCell(const Shape &shape, Place place);

} // namespace pathsmith
