#include "core/playback/Workspace.h"

namespace pathsmith {

namespace {

bool lookAlike(const Terrains &a, const Terrains &b)
{
    return std::ranges::equal(a, b, [](const Terrain &x, const Terrain &y) {
        return x.color == y.color && x.blocked == y.blocked;
    });
}

/// Something to set against `settings`: Dijkstra against A*, and A* against anything else.
Settings rivalOf(const Settings &settings)
{
    return {settings.movement,
            {.algorithm = settings.search == Strategy() ? Algorithm::Dijkstra : Algorithm::AStar}};
}

} // namespace

Workspace::Workspace(Project project) : m_document(std::move(project)), m_guard(m_document)
{
    connect(&m_document, &Document::aboutToAnnounce, this, &Workspace::updatePyramid);
    connect(&m_document, &Document::changed, this, &Workspace::onDocumentChanged);
    connect(&m_document, &Document::wasReset, this, [this] {
        m_player.seek(m_player.stepCount());
        m_settingsB.movement = this->project().settings.movement;
        selectRoute(0);
        emit settingsChanged();
    });
    for (const Side side : {Side::A, Side::B}) {
        connect(&session(side), &SearchSession::stateChanged, this,
                [this, side] { onSearchChanged(side); });
        connect(&session(side), &SearchSession::insightChanged, this, &Workspace::sceneChanged);
        connect(&session(side), &SearchSession::overlayChanged, this, &Workspace::sceneChanged);
    }
    connect(&m_player, &Player::changed, this, &Workspace::sceneChanged);
    connect(&m_walkers, &Walkers::moved, this, &Workspace::sceneChanged);
    connect(&m_routeMonitor, &RouteMonitor::changed, this, [this] {
        if (m_options.allRoutes)
            emit sceneChanged();
    });
    const auto reportAs = [this](const QString &sentence) {
        return [this, sentence](const QString &message) { emit failed(sentence + u' ' + message); };
    };
    connect(&m_routeMonitor, &RouteMonitor::failed, this,
            reportAs(tr("The routes could not be checked.")));
    connect(&m_walkers, &Walkers::failed, this,
            reportAs(tr("The units could not plan their way.")));
    connect(&m_guard, &RouteGuard::failed, this, reportAs(tr("The routes could not be guarded.")));
    updatePyramid(Change::everything());
    refresh();
}

void Workspace::updatePyramid(const Change &change)
{
    const Map &map = project().map;
    if (change.map || !lookAlike(map.terrains, m_pyramidTerrains)) {
        m_pyramid = TerrainPyramid(map);
        m_pyramidTerrains = map.terrains;
    } else {
        m_pyramid.update(map, change.cells);
    }
}

void Workspace::onDocumentChanged(const Change &change)
{
    // No answer for the old shape may be left when the first listener hears of a new search.
    if (change.map) {
        for (SearchSession &each : m_sessions)
            each.forget();
    }
    const bool routeLost = m_routeIndex > 0 && !route();
    if (routeLost)
        m_routeIndex = std::max<std::size_t>(project().routes.size(), 1) - 1;
    refresh();
    if (routeLost)
        emit routeSelected();
    if (change.settings || change.map)
        emit settingsChanged();
}

void Workspace::refresh()
{
    session(Side::A).setProblem(problem(Side::A));
    session(Side::B).setProblem(m_options.compare ? problem(Side::B) : std::nullopt);
    m_walkers.setProblem(m_options.walk ? problem(Side::A) : std::nullopt);
    checkRoutes();
    emit sceneChanged();
}

/// The other routes wait for the one on show, which has the processor to itself.
void Workspace::checkRoutes()
{
    const SearchSession &own = session(Side::A);
    if (own.state() == SearchSession::State::Done)
        m_routeMonitor.check(project(), m_routeIndex, &own.search()->solution, m_options.allRoutes);
    else
        m_routeMonitor.clear();
}

void Workspace::onSearchChanged(Side side)
{
    if (side == Side::A)
        checkRoutes();
    if (session(side).state() != SearchSession::State::Searching) {
        Step longest = 0;
        for (const SearchSession &each : m_sessions)
            longest = std::max(longest, each.search() ? each.search()->trace().stepCount() : 0);
        m_player.setStepCount(longest);
    }
    emit sceneChanged();
}

void Workspace::setOptions(const WorkspaceOptions &options)
{
    const WorkspaceOptions old = std::exchange(m_options, options);
    if (options.compare && !old.compare)
        m_settingsB = rivalOf(project().settings);
    if (options.compare != old.compare)
        m_activeSide = options.compare ? Side::B : Side::A;
    for (SearchSession &each : m_sessions)
        each.setOverlayKind(options.view.overlay);
    refresh();
    emit optionsChanged();
    emit settingsChanged();
}

const Route *Workspace::route() const
{
    return m_routeIndex < project().routes.size() ? &project().routes[m_routeIndex] : nullptr;
}

void Workspace::selectRoute(std::size_t index)
{
    m_routeIndex = index < project().routes.size() ? index : 0;
    refresh();
    emit routeSelected();
}

void Workspace::setActiveSide(Side side)
{
    if (m_options.compare && std::exchange(m_activeSide, side) != side) {
        emit settingsChanged();
        emit sceneChanged();
    }
}

void Workspace::setSettings(Side side, const Settings &settings, const QString &text)
{
    if (side == Side::A) {
        m_document.edit(text, [&](Project &project) { project.settings = settings; });
        return;
    }
    m_settingsB = settings;
    refresh();
    emit settingsChanged();
}

std::optional<Problem> Workspace::problem(Side side) const
{
    if (!route())
        return std::nullopt;
    return Problem{project().map,     settings(side),   route()->stops,
                   m_options.nearest, m_options.smooth, true};
}

Step Workspace::step(Side side) const
{
    const auto &search = session(side).search();
    return search ? std::min(m_player.step(), search->trace().stepCount()) : 0;
}

Scene Workspace::scene(Side side) const
{
    const SearchSession &shown = session(side);
    Scene scene = {project().map, m_pyramid, m_options.view};
    scene.search = shown.search().get();
    scene.step = step(side);
    scene.pathShown = scene.step < m_player.step() ? 1 : m_player.pathShown();
    scene.overlay = shown.overlay().get();
    if (route())
        scene.stops = route()->stops;
    // More lines than this are a tangle, and slow to draw.
    constexpr std::size_t mostRoutes = 200;
    for (std::size_t index = 0;
         m_options.allRoutes && index < std::min(project().routes.size(), mostRoutes); ++index) {
        const QColor &color = project().routes[index].color;
        if (const RouteMonitor::Entry *entry = m_routeMonitor.entry(index);
            entry && index != m_routeIndex)
            scene.trails.push_back(
                {&entry->centres, color.isValid() ? color : routeColor(index), false, true});
    }
    if (m_options.betterPath && scene.isSearchOver() && !shown.betterPath().empty())
        scene.trails.push_back({&shown.betterPath(), QColor(ink::betterPath), true});
    if (side == Side::A)
        scene.walkers = m_walkers.marks();
    return scene;
}

bool Workspace::isBusy() const
{
    return std::ranges::any_of(m_sessions, &SearchSession::isBusy) || m_routeMonitor.isBusy()
           || m_guard.isBusy() || m_walkers.isPlanning();
}

} // namespace pathsmith
