// The route that an invocation's flags mean.

#include "app/commands/Invocation.h"
#include "core/level/AvailableSelectors.h"
#include "core/level/TiedEnds.h"
#include "core/map/Metres.h"

namespace pathsmith {

namespace {

const Route &routeNamed(const std::vector<Route> &routes, const QString &name)
{
    QStringList titles;
    for (std::size_t index = 0; index < routes.size(); ++index)
        titles << routes[index].title(index);
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        const auto found = std::ranges::find_if(
            titles, [&](const QString &title) { return title.compare(name, sensitivity) == 0; });
        if (found != titles.end())
            return routes[std::size_t(found - titles.begin())];
    }
    if (titles.size() > 10)
        titles = titles.first(10) << QStringLiteral("…");
    throw Error(tr("--route: No route is called %1. The map has: %2.")
                    .arg(quoted(name), titles.isEmpty() ? tr("none") : titles.join(u", ")));
}

} // namespace

void requireTargets(const Targets &targets, const Project &project, const QString &path)
{
    if (targets.fault.isEmpty())
        return;
    const Level *level = project.source ? project.source->level.get() : nullptr;
    throw Error(path + QStringLiteral(": ") + targets.fault
                + (level ? u' ' + offerText(*level) : QString()));
}

QString Invocation::withUnit(const QString &text) const
{
    return has("metres") && isNumberPair(text) ? text + QStringLiteral(" m") : text;
}

void Invocation::mentionTravel(const Import &import) const
{
    if (!import.isNative && !has("travel") && import.project.map.shape->supports(Setting::Travel))
        note(tr("The search goes through the triangles' centres. Add --travel any-angle for the "
                "true shortest line."));
}

std::optional<Problem> Invocation::problem(const Import &import, const QString &path) const
{
    const std::optional<Route> asked = route(import, path);
    if (!asked)
        return std::nullopt;
    Problem problem = Problem::ofRoute(import.project, import.project.settings, *asked,
                                       unitIn(import.project, path));
    mentionTravel(import);
    if (const Strategy &search = problem.settings.search;
        problem.map.cells.size() > 1'000'000 && search.reopen == Reopen::Yes
        && (search.algorithm == Algorithm::Greedy || (search.usesWeight() && search.weight > 1)))
        note(tr("On a map this large, such a search may reopen cells for a very long time. Add "
                "--reopen no to prevent that."));
    for (const CostOverride &given : costOverrides()) {
        const Unit *unit = findUnit(import.project.units, problem.map.unit);
        if (unit && std::ranges::any_of(problem.map.terrains, [&](const Terrain &terrain) {
                return unit->costs.contains(terrain.symbol)
                       && (terrain.symbolText() == given.terrain
                           || terrain.name.compare(given.terrain, Qt::CaseInsensitive) == 0);
            }))
            note(tr("--cost %1 has no effect, since the unit %2 has its own cost for it.")
                     .arg(given.terrain, quoted(unit->name)));
    }
    problem.query.nearest = has("nearest");
    problem.query.smooth = has("smooth");
    return problem;
}

QString Invocation::unitIn(const Project &project, const QString &path) const
{
    if (has("unit"))
        return value("unit").isEmpty() ? QString()
                                       : withErrorContext(path + QStringLiteral(": --unit"), [&] {
                                             return requireUnit(project.units, value("unit")).name;
                                         });
    if (has("route"))
        return routeNamed(project.routes, value("route")).unit;
    return project.routes.empty() || givesNewRoute() ? QString() : project.routes.front().unit;
}

void Invocation::applyGoalFlags(const Project &project, RouteEnds &ends) const
{
    if (has("goals") && has("to"))
        throw Error(tr("--goals stands in place of --to. Give only one of them."));
    if (has("goals") || has("to"))
        ends.goals = {};
    if (has("goals")) {
        ends.goal.reset();
        for (const QString &text : m_parser.values("goals"))
            ends.goals.entries.push_back(withErrorContext("--goals", [&] {
                const std::optional<Place> place = placeInMetres(project, withUnit(text));
                return place ? GoalEntry(*place) : parseGoalEntry(*project.map.shape, text);
            }));
    }
    if (has("need"))
        ends.goals.need =
            withErrorContext("--need", [&] { return parseChoice<Need>(value("need")); });
    ends.goals.beside = ends.goals.beside || has("beside");
}

RouteEnds Invocation::ends(const Import &import, const QString &path) const
{
    return withErrorContext(path, [&] {
        const Project &project = import.project;
        const auto placeOf = [&](const QString &flag, const QString &text) {
            return withErrorContext(QStringLiteral("--") + flag, [&] {
                return placeCalled(project, withUnit(text),
                                   has("nearest") ? PointOffMap::Allowed : PointOffMap::Refused);
            });
        };
        RouteEnds given = {import.start, {}, import.goal, {}};
        if (has("route") || !project.routes.empty()) {
            const Route own =
                has("route") ? routeNamed(project.routes, value("route")) : project.routes.front();
            given = {own.stops.front(),
                     {},
                     own.hasGoalStop() ? std::optional(own.stops.back()) : std::nullopt,
                     own.goals};
            if (!has("via") && !givesNewRoute())
                given.via.assign(own.via().begin(), own.via().end());
        }
        if (has("from"))
            given.start = placeOf("from", value("from"));
        if (has("to"))
            given.goal = placeOf("to", value("to"));
        for (const QString &text : has("via") ? m_parser.values("via") : QStringList())
            given.via.push_back(placeOf("via", text));
        applyGoalFlags(project, given);
        return given;
    });
}

std::optional<Route> Invocation::route(const Import &import, const QString &path) const
{
    const auto [start, via, goal, goals] = ends(import, path);
    const bool hasGoal = goal || !goals.entries.empty();
    if (!start && !hasGoal && via.empty())
        return std::nullopt;
    if (!start || !hasGoal)
        throw Error((start ? tr("%1: The route has no goal. Give one with --to X,Y.")
                           : tr("%1: The route has no start. Give one with --from X,Y."))
                        .arg(path));
    Route made;
    made.stops = via;
    made.stops.insert(made.stops.begin(), *start);
    if (goal)
        made.stops.push_back(*goal);
    made.goals = goals;
    return made;
}

} // namespace pathsmith
