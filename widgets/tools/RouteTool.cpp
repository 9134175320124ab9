#include "widgets/tools/RouteTool.h"

#include "core/level/TiedEnds.h"

namespace pathsmith {

ActionSpec RouteTool::action() const
{
    return {"route",
            tr("Route End&s"),
            tr("Route ends: left click for the start, right click for the goal"),
            {Qt::Key_S}};
}

QString RouteTool::hint() const
{
    return tr("Click for the start · right-click for the goal, or double-click while it is missing "
              "· drag the path to add a via point · "
              "right-click one to remove it");
}

void RouteTool::press(const Pointer &pointer)
{
    // A new route has both ends on one cell. The first half of a double click has moved one of
    // them, and the second makes sure that the one that stays is the start.
    const Route *route = m_setup.route();
    const std::optional<Place> lone = std::exchange(
        m_lone, route && !pointer.isDouble && route->stops.front() == route->stops.back()
                    ? std::optional(route->stops.front())
                    : std::nullopt);
    const bool completes = pointer.isDouble && !pointer.isRightButton() && lone && route;
    m_placesGoal = pointer.isRightButton() || completes;
    m_edit = Edit(document(), m_placesGoal ? tr("Place goal") : tr("Place start"));
    if (completes)
        m_edit.modify(
            [&](Project &project) { project.routes[m_setup.routeIndex()].stops.front() = *lone; });
    drag(pointer);
}

void RouteTool::drag(const Pointer &pointer)
{
    if (pointer.cell == noCell)
        return;
    const Place place = placeUnder(document().project(), pointer.point, pointer.heights);
    m_edit.modify([&](Project &project) {
        if (project.routes.empty())
            project.routes.push_back(Route::between(place, place));
        std::vector<Place> &stops = project.routes[m_setup.routeIndex()].stops;
        (m_placesGoal ? stops.back() : stops.front()) = place;
    });
}

} // namespace pathsmith
