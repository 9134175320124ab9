#include "widgets/tools/RouteTool.h"

#include "core/level/TiedEnds.h"

namespace pathsmith {

namespace {

/// Gives a route one goal in place of those that it has.
void endAt(Route &route, const Place &goal)
{
    if (route.hasGoalStop()) {
        route.stops.back() = goal;
    } else {
        route.stops.push_back(goal);
        route.goals = {.beside = route.goals.beside};
    }
}

} // namespace

ActionSpec RouteTool::action() const
{
    return {"route",
            tr("Route End&s"),
            tr("Route ends: left click for the start, right click for the goal"),
            {Qt::Key_S}};
}

QString RouteTool::hint() const
{
    return tr("Click for the start · right-click for the goal · Shift+click adds or removes a goal "
              "· drag the path to add a via point · right-click one to remove it");
}

void RouteTool::toggleGoal(const Pointer &pointer)
{
    if (pointer.cell == noCell)
        return;
    const Place place = placeUnder(document().project(), pointer.point, pointer.heights);
    const auto entryOf = [](const Place &own) {
        return own.tiedTo.isEmpty() ? GoalEntry(own) : GoalEntry(own.tiedTo);
    };
    const auto isHere = [&](const GoalEntry &entry) {
        constexpr double grip = 10;
        const Place *own = std::get_if<Place>(&entry);
        if (own && shape().placesArePoints())
            return norm(pointer.view.toScreen(shape().pointOf(*own)) - pointer.screen) <= grip;
        return own ? shape().cellOf(*own) == pointer.cell : entry == entryOf(place);
    };
    Route route = *m_setup.route();
    std::vector<GoalEntry> &entries = route.goals.entries;
    if (route.hasGoalStop()) {
        entries = {entryOf(route.stops.back())};
        route.stops.pop_back();
    }
    const bool removes = std::erase_if(entries, isHere) > 0;
    // The last goal stays.
    if (removes && entries.empty())
        return;
    route.goals.except.removeAll(placeText(shape(), place));
    if (!removes)
        entries.push_back(entryOf(place));
    if (const Place *only = entries.size() == 1 ? std::get_if<Place>(&entries.front()) : nullptr)
        endAt(route, *only);
    m_edit = Edit(document(), removes ? tr("Remove goal") : tr("Add goal"));
    m_edit.modify([&](Project &project) { project.routes[m_setup.routeIndex()] = route; });
}

void RouteTool::press(const Pointer &pointer)
{
    m_togglesGoal = claims(pointer) && !pointer.isRightButton();
    if (m_togglesGoal) {
        toggleGoal(pointer);
        return;
    }
    // A new route has both ends on one cell. The first half of a double click has moved one of
    // them, and the second makes sure that the one that stays is the start.
    const Route *route = m_setup.route();
    const std::optional<Place> lone =
        std::exchange(m_lone, route && route->hasGoalStop() && !pointer.isDouble
                                      && route->stops.front() == route->stops.back()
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
    if (pointer.cell == noCell || m_togglesGoal)
        return;
    const Place place = placeUnder(document().project(), pointer.point, pointer.heights);
    m_edit.modify([&](Project &project) {
        if (project.routes.empty())
            project.routes.push_back(Route::between(place, place));
        Route &route = project.routes[m_setup.routeIndex()];
        if (m_placesGoal)
            endAt(route, place);
        else
            route.stops.front() = place;
    });
}

} // namespace pathsmith
