#include "core/live/SearchSetup.h"

namespace pathsmith {
namespace {

/// Something to set against a project's settings: centres against any angle, Dijkstra against A*,
/// and A* against anything else.
Settings rivalOf(const Project &project)
{
    const Settings &settings = project.settings;
    if (project.map.shape->isAnyAngle(settings.movement)) {
        Settings centres = settings;
        centres.movement.travel = Travel::Centres;
        return centres;
    }
    return {settings.movement,
            {.algorithm = settings.search == Strategy() ? Algorithm::Dijkstra : Algorithm::AStar}};
}

} // namespace

SearchSetup::SearchSetup(Document &document) : m_document(document)
{
    connect(&document, &Document::changed, this, &SearchSetup::onDocumentChanged);
}

void SearchSetup::onDocumentChanged(const Change &change)
{
    if (!change.touchesProject())
        return;
    m_orders = {};
    const std::size_t chosen = std::exchange(m_routeIndex, change.replaced ? 0 : routeIndex());
    if (change.replaced) {
        m_settingsB.movement = project().settings.movement;
        m_units = {};
        m_options.budget.reset();
    }
    emit problemChanged(change);
    if (change.replaced || chosen != m_routeIndex)
        emit routeSelected();
    if (change.settings || change.map || change.fencesAndLinks || change.routes)
        emit changed();
}

void SearchSetup::announce()
{
    emit problemChanged({});
    emit changed();
}

QString SearchSetup::unit(Side side) const
{
    const std::optional<QString> &chosen = m_units[std::size_t(side)];
    if (chosen && (chosen->isEmpty() || findUnit(project().units, *chosen)))
        return *chosen;
    return route() ? route()->unit : QString();
}

void SearchSetup::chooseUnit(Side side, const QString &name)
{
    m_units[std::size_t(side)] =
        route() && name == route()->unit ? std::nullopt : std::optional(name);
    m_orders = {};
    announce();
}

void SearchSetup::change(const std::function<void(SearchOptions &)> &alter)
{
    const SearchOptions old = m_options;
    alter(m_options);
    if (m_options.compare && !old.compare) {
        // Where there are units, it is the next one that is set beside the first.
        const bool byUnit = !project().units.empty()
                            && !project().map.shape->isAnyAngle(project().settings.movement);
        m_settingsB = byUnit ? project().settings : rivalOf(project());
        m_units[1] = byUnit ? std::optional(unitAfter(project().units, unit(Side::A))) : m_units[0];
    }
    if (m_options.compare != old.compare) {
        m_activeSide = m_options.compare ? Side::B : Side::A;
        m_orders = {};
    }
    announce();
}

const Route *SearchSetup::route() const
{
    return project().routes.empty() ? nullptr : &project().routes[routeIndex()];
}

/// Clamped, since a listener may ask before this class has heard that routes were removed.
std::size_t SearchSetup::routeIndex() const
{
    return std::min(m_routeIndex, std::max<std::size_t>(project().routes.size(), 1) - 1);
}

void SearchSetup::selectRoute(std::size_t index)
{
    m_routeIndex = index < project().routes.size() ? index : 0;
    m_units[0].reset();
    m_orders = {};
    announce();
    emit routeSelected();
}

void SearchSetup::setActiveSide(Side side)
{
    if (m_options.compare && std::exchange(m_activeSide, side) != side)
        emit changed();
}

void SearchSetup::setSettings(Side side, const Settings &settings, const QString &text)
{
    if (side == Side::A) {
        m_document.edit(text, [&](Project &project) { project.settings = settings; });
        return;
    }
    m_settingsB = settings;
    m_orders = {};
    announce();
}

void SearchSetup::setOrders(const Orders &orders)
{
    if (std::exchange(m_orders, orders) != orders)
        announce();
}

std::optional<Problem> SearchSetup::problem(Side side) const
{
    if (!route())
        return std::nullopt;
    Problem problem = Problem::ofRoute(project(), settings(side), *route(), unit(side));
    problem.query.nearest = m_options.nearest;
    problem.query.smooth = m_options.smooth;
    problem.query.recorded = true;
    problem.query.order = m_orders[std::size_t(side)];
    return problem;
}

} // namespace pathsmith
