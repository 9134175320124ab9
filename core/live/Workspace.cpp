#include "core/live/Workspace.h"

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

Workspace::Workspace(Document &document, Player &player) : m_document(document), m_player(player)
{
    m_hold.setSingleShot(true);
    m_hold.setInterval(20);
    connect(&m_hold, &QTimer::timeout, this, &Workspace::announceView);
    connect(&document, &Document::changed, this, &Workspace::onDocumentChanged);
    for (const Side side : {Side::A, Side::B}) {
        connect(&session(side), &SearchSession::stateChanged, this,
                [this, side] { onSearchChanged(side); });
        connect(&m_views[std::size_t(side)], &ShownMap::pyramidBuilt, this,
                &Workspace::announceView);
        connect(&session(side), &SearchSession::insightChanged, this, &Workspace::announceResult);
        connect(&session(side), &SearchSession::overlayChanged, this, &Workspace::announceView);
    }
    connect(&player, &Player::changed, this, &Workspace::chooseRecording);
    connect(&player, &Player::changed, this, [this] {
        for (SearchSession &each : m_sessions) {
            if (m_player.wantsSteps() && each.state() == SearchSession::State::Cancelled)
                each.searchAgain();
        }
    });
    connect(&player, &Player::changed, this, &Workspace::announceView);
    connect(&m_walkers, &Walkers::moved, this, &Workspace::announceView);
    connect(&m_routeMonitor, &RouteMonitor::changed, this, &Workspace::announceResult);
    connect(&m_routeMonitor, &RouteMonitor::failed, this, &Workspace::failed);
    connect(&m_walkers, &Walkers::failed, this, [this](const QString &cause) {
        emit failed(tr("The walkers could not plan their way. %1").arg(cause));
    });

    refresh(Change::everything());
}

void Workspace::updateViews(const Change &change)
{
    for (const Side side : {Side::A, Side::B}) {
        const bool isNeeded =
            side == Side::A || (m_options.compare && unit(Side::B) != unit(Side::A));
        m_views[std::size_t(side)].update(
            isNeeded ? seenBy(findUnit(project().units, unit(side)), project().map) : Map(),
            change);
    }
}

QString Workspace::unit(Side side) const
{
    const std::optional<QString> &chosen = m_units[std::size_t(side)];
    if (chosen && (chosen->isEmpty() || findUnit(project().units, *chosen)))
        return *chosen;
    return route() ? route()->unit : QString();
}

void Workspace::chooseUnit(Side side, const QString &name)
{
    m_units[std::size_t(side)] =
        route() && name == route()->unit ? std::nullopt : std::optional(name);
    refresh();
    emit settingsChanged();
}

void Workspace::onDocumentChanged(const Change &change)
{
    chooseRecording();
    if (!change.touchesProject())
        return;

    // No answer for the old shape may be left when the first listener hears of a new search.
    for (SearchSession &each : m_sessions) {
        if (change.replaced)
            each.forgetAll();
        else if (change.map && !project().map.shape->isSameAs(*m_views[0].map().shape))
            each.forget();
    }
    if (change.map && !project().map.shape->hasFloors())
        m_options.view.heights = {};
    const std::size_t chosen = std::exchange(m_routeIndex, change.replaced ? 0 : routeIndex());
    if (change.replaced) {
        m_settingsB.movement = project().settings.movement;
        m_units = {};
        m_options.view.heights = {};
        m_player.seek(m_player.stepCount());
    }
    refresh(change);
    if (change.replaced || chosen != m_routeIndex)
        emit routeSelected();
    if (change.settings || change.map || change.traffic || change.routes)
        emit settingsChanged();
}

void Workspace::chooseRecording()
{
    using enum SearchSession::Recording;
    const bool isWatched =
        m_player.wantsSteps() || m_player.isPlaying() || m_player.step() < m_player.stepCount();
    const bool isShown = (m_options.view.overlay != OverlayKind::PathOnly || m_options.compare)
                         && !m_document.isEditing();
    for (SearchSession &each : m_sessions)
        each.setRecording(isWatched ? AtOnce : (isShown ? WhenIdle : Never));
}

void Workspace::refresh(const Change &change)
{
    updateViews(change);
    chooseRecording();
    session(Side::A).setProblem(problem(Side::A));
    session(Side::B).setProblem(m_options.compare ? problem(Side::B) : std::nullopt);
    m_walkers.setProblem(m_options.walk ? problem(Side::A) : std::nullopt,
                         session(Side::A).search());
    checkRoutes();
    announceResult();
}

/// The other routes wait for the one on show, which has the processor to itself.
void Workspace::checkRoutes()
{
    const SearchSession &own = session(Side::A);
    if (own.state() == SearchSession::State::Searching)
        m_routeMonitor.clear();
    else
        m_routeMonitor.check(project(), routeIndex(),
                             own.search() ? &own.search()->solution : nullptr, m_options.allRoutes);
}

void Workspace::onSearchChanged(Side side)
{
    if (session(side).state() == SearchSession::State::Searching && !m_hold.isActive())
        m_hold.start();
    if (side == Side::A)
        checkRoutes();
    if (side == Side::A && m_options.walk && session(side).search()
        && Repairer::suits(project().map))
        m_walkers.setProblem(problem(side), session(side).search());
    if (session(side).state() != SearchSession::State::Searching) {
        Step longest = 0;
        bool isRecorded = true;
        for (const SearchSession &each : m_sessions) {
            longest = std::max(longest, each.search() ? each.search()->solution.stepCount() : 0);
            isRecorded = isRecorded && (!each.search() || each.search()->solution.isRecorded());
        }
        // Play takes a cancelled search up again.
        const bool isResumable =
            session(side).state() == SearchSession::State::Cancelled && longest == 0;
        if (isResumable)
            m_player.pause();
        if (isRecorded && !isResumable)
            m_player.setStepCount(longest);
        else
            m_player.awaitSteps();
        if (!isRecorded && !session(side).failure().isEmpty() && m_player.wantsSteps())
            m_player.pause();
    }
    announceResult();
}

void Workspace::announceView()
{
    if (m_hold.isActive() && isWorking())
        return;
    m_hold.stop();
    if (std::exchange(m_resultPending, false))
        emit resultChanged();
    emit viewChanged();
}

void Workspace::announceResult()
{
    m_resultPending = true;
    announceView();
}

void Workspace::setOptions(const WorkspaceOptions &options)
{
    const WorkspaceOptions old = std::exchange(m_options, options);
    if (options.compare && !old.compare) {
        // Where there are units, it is the next one that is set beside the first.
        const bool byUnit = !project().units.empty()
                            && !project().map.shape->isAnyAngle(project().settings.movement);
        m_settingsB = byUnit ? project().settings : rivalOf(project());
        m_units[1] = byUnit ? std::optional(unitAfter(project().units, unit(Side::A))) : m_units[0];
    }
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
    return project().routes.empty() ? nullptr : &project().routes[routeIndex()];
}

/// Clamped, since a listener may ask before this class has heard that routes were removed.
std::size_t Workspace::routeIndex() const
{
    return std::min(m_routeIndex, std::max<std::size_t>(project().routes.size(), 1) - 1);
}

void Workspace::selectRoute(std::size_t index)
{
    const std::size_t before = routeIndex();
    m_routeIndex = index < project().routes.size() ? index : 0;
    if (m_routeIndex != before)
        std::ranges::for_each(m_sessions, &SearchSession::forgetAll);
    m_units[0].reset();
    refresh();
    emit routeSelected();
    emit settingsChanged();
}

void Workspace::setActiveSide(Side side)
{
    if (m_options.compare && std::exchange(m_activeSide, side) != side) {
        emit settingsChanged();
        announceResult();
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
    Problem problem = Problem::of(project(), settings(side), route()->stops, unit(side));
    problem.nearest = m_options.nearest;
    problem.smooth = m_options.smooth;
    problem.recorded = true;
    return problem;
}

Step Workspace::step(Side side) const
{
    const auto &search = session(side).search();
    return search ? std::min(m_player.step(), search->solution.stepCount()) : 0;
}

Moment Workspace::moment(Side side) const
{
    const auto &search = session(side).search();
    const bool hasPart = search && side == m_activeSide && m_player.part() > 0;
    return {step(side),
            hasPart ? std::min(m_player.part(), partsAfter(search->solution, step(side))) : 0};
}

void Workspace::stepFinely(int direction)
{
    if (!session().search())
        return;
    const Solution &solution = session().search()->solution;
    const Step at = m_player.step();
    const int part = moment(m_activeSide).part + direction;
    if (part > partsAfter(solution, at))
        m_player.seek(at + 1);
    else if (part >= 0)
        m_player.seekPart(at, part);
    else if (at > 0)
        m_player.seekPart(at - 1, partsAfter(solution, at - 1));
}

Scene Workspace::scene(Side side) const
{
    const SearchSession &shown = session(side);
    const ShownMap &view = m_views[side == Side::B && m_views[1].map().shape ? 1 : 0];
    Scene scene = {view.map(), view.pyramid(), m_options.view};
    scene.search = shown.search().get();
    scene.link = project().link ? &*project().link : nullptr;
    scene.step = step(side);
    scene.part = moment(side).part;
    scene.pathShown =
        scene.step < m_player.step() || m_player.stepCount() == 0 ? 1 : m_player.pathShown();
    scene.overlay = shown.overlay().get();
    if (route())
        scene.stops = route()->stops;
    // Path Only leaves the level clear, but Play must still show something.
    if (scene.options.overlay == OverlayKind::PathOnly
        && (m_player.isPlaying() || m_player.step() < m_player.stepCount()))
        scene.options.overlay = OverlayKind::Search;
    if (shown.oldPath())
        scene.trails.push_back({&shown.oldPath()->track, QColor(ink::oldPath), Trail::Kind::Old});
    if (m_options.allRoutes)
        addTrails(scene);
    if (m_options.betterPath && scene.isSearchOver() && !shown.betterPath().empty())
        scene.trails.push_back(
            {&shown.betterPath(), QColor(ink::betterPath), Trail::Kind::Cheapest});
    if (side == Side::A)
        scene.walkers = m_walkers.marks();
    return scene;
}

void Workspace::addTrails(Scene &scene) const
{
    // More lines than this are a tangle, and slow to draw.
    constexpr std::size_t mostRoutes = 200;
    for (std::size_t index = 0; index < std::min(project().routes.size(), mostRoutes); ++index) {
        const RouteMonitor::Entry *entry = m_routeMonitor.entry(index);
        if (!entry || index == routeIndex())
            continue;
        const QColor &color = project().routes[index].color;
        scene.trails.push_back({&entry->centres, color.isValid() ? color : routeColor(index),
                                entry->check.cost ? Trail::Kind::Route : Trail::Kind::CutRoute,
                                !entry->check.passed()});
    }
}

bool Workspace::isWorking() const
{
    return std::ranges::any_of(m_sessions, &SearchSession::isBusy) || m_routeMonitor.isBusy()
           || m_walkers.isPlanning();
}

} // namespace pathsmith
