#include "core/live/LiveSearch.h"

namespace pathsmith {

LiveSearch::LiveSearch(const Document &document, const SearchSetup &setup,
                       const ViewSettings &viewSettings, Player &player)
    : m_document(document), m_setup(setup), m_viewSettings(viewSettings), m_player(player)
{
    m_hold.setSingleShot(true);
    m_hold.setInterval(20);
    connect(&m_hold, &QTimer::timeout, this, &LiveSearch::announceView);
    connect(&document, &Document::changed, this, &LiveSearch::chooseRecording);
    connect(&setup, &SearchSetup::problemChanged, this, &LiveSearch::onProblemChanged);
    connect(&setup, &SearchSetup::changed, this, &LiveSearch::announceResult);
    connect(&viewSettings, &ViewSettings::changed, this, &LiveSearch::onViewSettingsChanged);
    for (const Side side : {Side::A, Side::B}) {
        connect(&session(side), &SearchSession::stateChanged, this,
                [this, side] { onSearchChanged(side); });
        connect(&m_views[std::size_t(side)], &DrawableMap::pyramidBuilt, this,
                &LiveSearch::announceView);
        connect(&session(side), &SearchSession::analysisChanged, this, &LiveSearch::announceResult);
        connect(&session(side), &SearchSession::overlayChanged, this, &LiveSearch::announceView);
    }
    connect(&player, &Player::operated, this, &LiveSearch::relight);
    connect(&player, &Player::changed, this, &LiveSearch::chooseRecording);
    connect(&player, &Player::changed, this, [this] {
        for (SearchSession &each : m_sessions) {
            if (m_player.wantsSteps() && each.state() == SearchSession::State::Cancelled)
                each.searchAgain();
        }
    });
    connect(&player, &Player::changed, this, &LiveSearch::announceView);
    connect(&m_walkers, &Walkers::moved, this, &LiveSearch::announceView);
    connect(&m_routeMonitor, &RouteMonitor::changed, this, &LiveSearch::announceResult);
    connect(&m_reachSession, &ReachSession::changed, this, &LiveSearch::announceResult);
    connect(&m_reachSession, &ReachSession::failed, this, &LiveSearch::failed);
    connect(&m_routeMonitor, &RouteMonitor::failed, this, &LiveSearch::failed);
    connect(&m_walkers, &Walkers::failed, this, [this](const QString &cause) {
        emit failed(tr("The walkers could not plan their way. %1").arg(cause));
    });

    onProblemChanged(Change::everything());
}

void LiveSearch::updateViews(const Change &change)
{
    for (const Side side : {Side::A, Side::B}) {
        const bool isNeeded =
            side == Side::A
            || (m_setup.options().compare && m_setup.unit(Side::B) != m_setup.unit(Side::A));
        m_views[std::size_t(side)].update(
            isNeeded ? seenBy(findUnit(project().units, m_setup.unit(side)), project().map) : Map(),
            change);
    }
}

void LiveSearch::relight()
{
    m_isLit = true;
    m_followsEdit = false;
}

void LiveSearch::searchAgain()
{
    relight();
    chooseRecording();
    session().searchAgain();
}

void LiveSearch::chooseRecording()
{
    using enum SearchSession::Recording;
    const OverlayKind overlay = m_viewSettings.options().overlay;
    const bool isWatched = m_player.wantsSteps() || isMidway();
    const bool isShown = (needsComputing(overlay) || m_setup.options().compare
                          || (overlay == OverlayKind::Search && m_isLit))
                         && !m_document.isEditing();
    for (SearchSession &each : m_sessions)
        each.setRecording(isWatched ? AtOnce : (isShown ? WhenIdle : Never));
}

void LiveSearch::onViewSettingsChanged()
{
    m_player.setMotion(m_viewSettings.options().motion);
    relight();
    for (SearchSession &each : m_sessions)
        each.setField({m_viewSettings.options().overlay});
    chooseRecording();
    if (m_viewSettings.options().allRoutes && !m_hasAllPaths)
        checkRoutes();
    announceResult();
}

void LiveSearch::onProblemChanged(const Change &change)
{
    // No answer for the old shape may be left when the first listener hears of a new search.
    const bool isAnotherRoute =
        std::exchange(m_routeIndex, m_setup.routeIndex()) != m_setup.routeIndex();
    const bool isAnotherShape =
        change.map && !change.replaced && !project().map.shape->isSameAs(*m_views[0].map().shape);
    if (change.replaced || isAnotherRoute || isAnotherShape || !m_setup.route())
        m_reachSession.forget();
    else
        m_reachSession.outdate();
    for (SearchSession &each : m_sessions) {
        if (change.replaced || isAnotherRoute)
            each.forgetAll();
        else if (isAnotherShape)
            each.forget();
    }
    if (change.replaced)
        m_player.seek(m_player.stepCount());
    m_followsEdit = change.touchesProject() && !change.replaced && !change.settings;
    if (!m_followsEdit)
        m_isLit = true;
    else if (!change.cells.isEmpty() || change.map || change.fencesAndLinks)
        m_isLit = false;

    updateViews(change);
    chooseRecording();
    session(Side::A).setProblem(m_setup.problem(Side::A));
    session(Side::B).setProblem(m_setup.options().compare ? m_setup.problem(Side::B)
                                                          : std::nullopt);
    m_walkers.setProblem(m_setup.options().walk ? m_setup.problem(Side::A) : std::nullopt,
                         session(Side::A).search());
    updateReach();
    checkRoutes();
    announceResult();
}

void LiveSearch::updateReach()
{
    const SearchSession &own = session(Side::A);
    if (own.search() && m_setup.route())
        m_reachSession.update(m_setup, own.search()->solution);
    else if (!own.isSearching())
        m_reachSession.forget();
}

/// The other routes wait for the one on show, which has the processor to itself.
void LiveSearch::checkRoutes()
{
    const SearchSession &own = session(Side::A);
    m_hasAllPaths = m_viewSettings.options().allRoutes;
    if (own.isSearching())
        m_routeMonitor.clear();
    else
        m_routeMonitor.check(project(), m_setup.routeIndex(),
                             own.search() ? &own.search()->solution : nullptr,
                             m_hasAllPaths ? RouteMonitor::Paths::Keep : RouteMonitor::Paths::Drop);
}

void LiveSearch::onSearchChanged(Side side)
{
    if (session(side).isSearching() && !m_hold.isActive())
        m_hold.start();
    if (side == Side::A) {
        updateReach();
        checkRoutes();
    }
    if (side == Side::A && m_setup.options().walk)
        m_walkers.setProblem(m_setup.problem(side), session(side).search());
    if (!session(side).isSearching()) {
        Step longest = 0;
        bool isRecorded = true;
        for (const SearchSession &each : m_sessions) {
            longest = std::max(longest, each.search() ? each.search()->solution.stepCount() : 0);
            isRecorded = isRecorded && (!each.search() || each.search()->solution.trace);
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

void LiveSearch::announceView()
{
    if (m_hold.isActive() && isWorking())
        return;
    m_hold.stop();
    // A frame without the search has put its light out, and it would flash if it came back.
    if (const auto &search = session().search();
        m_followsEdit && !(search && search->solution.trace))
        m_isLit = m_player.wantsSteps();
    if (std::exchange(m_resultPending, false))
        emit resultChanged();
    emit viewChanged();
}

void LiveSearch::announceResult()
{
    m_resultPending = true;
    announceView();
}

Step LiveSearch::step(Side side) const
{
    const auto &search = session(side).search();
    return search ? std::min(m_player.step(), search->solution.stepCount()) : 0;
}

PlaybackPosition LiveSearch::position() const
{
    const auto &search = session().search();
    const bool hasPart = search && search->solution.trace && m_player.part() > 0;
    return {step(),
            hasPart ? std::min(m_player.part(), search->solution.trace->partsAfter(step())) : 0};
}

void LiveSearch::stepFinely(int direction)
{
    if (!session().search() || !session().search()->solution.trace)
        return;
    const Solution &solution = session().search()->solution;
    const Step at = m_player.step();
    const int part = position().part + direction;
    if (part > solution.trace->partsAfter(at))
        m_player.seek(at + 1);
    else if (part >= 0)
        m_player.seekPart(at, part);
    else if (at > 0)
        m_player.seekPart(at - 1, solution.trace->partsAfter(at - 1));
}

Scene LiveSearch::scene(Side side) const
{
    const SearchSession &shown = session(side);
    const DrawableMap &view = m_views[side == Side::B && m_views[1].map().shape ? 1 : 0];
    Scene scene = {view.map(), view.pyramid(), m_viewSettings.options()};
    scene.search = shown.search();
    scene.source = project().source ? &*project().source : nullptr;
    scene.step = step(side);
    scene.part = side == m_setup.activeSide() ? position().part : 0;
    scene.pathShown =
        scene.step < m_player.step() || m_player.stepCount() == 0 ? 1 : m_player.pathShown();
    scene.overlay = shown.overlay();
    if (const Route *route = m_setup.route()) {
        scene.stops = route->stops;
        scene.hasGoalStop = route->hasGoalStop();
    }
    // Path Only leaves the level clear, but Play must still show something.
    if (scene.options.overlay == OverlayKind::PathOnly && isMidway())
        scene.options.overlay = OverlayKind::Search;
    scene.hidesSearch = hidesSearch();
    scene.stepShown = scene.step < m_player.step() ? 1 : m_player.stepShown();
    scene.dimsUnexplored = m_isLit;
    if (shown.interimPath())
        scene.secondaryPaths.push_back(
            {shown.interimPath()->polyline, QColor(ink::oldPath),
             shown.interimPath()->isRough ? SecondaryPath::Kind::Rough : SecondaryPath::Kind::Old});
    if (m_viewSettings.options().allRoutes)
        addOtherRoutes(scene);
    if (m_viewSettings.options().betterPath && scene.isSearchOver() && shown.betterPath())
        scene.secondaryPaths.push_back(
            {shown.betterPath(), QColor(ink::betterPath), SecondaryPath::Kind::Cheapest});
    if (side == Side::A) {
        scene.walkers = m_walkers.marks();
        addReach(scene);
    }
    return scene;
}

void LiveSearch::addReach(Scene &scene) const
{
    scene.reach = m_reachSession.reach();
    scene.chosenTarget = m_reachSession.chosen();
    if (!scene.showsReach())
        return;
    // A range lights the ground in place of the search.
    if (scene.reach->budget)
        scene.options.overlay = OverlayKind::PathOnly;
    if (scene.chosenTarget && scene.chosenTarget->path)
        scene.secondaryPaths.push_back({scene.chosenTarget->path, QColor(ink::focus)});
}

void LiveSearch::addOtherRoutes(Scene &scene) const
{
    // More lines than this are a tangle, and slow to draw.
    constexpr std::size_t mostRoutes = 200;
    for (std::size_t index = 0; index < std::min(project().routes.size(), mostRoutes); ++index) {
        const RouteMonitor::Entry *entry = m_routeMonitor.entry(index);
        if (!entry || index == m_setup.routeIndex())
            continue;
        const QColor &color = project().routes[index].color;
        scene.secondaryPaths.push_back(
            {entry->centres, color.isValid() ? color : routeColor(index),
             entry->check.cost ? SecondaryPath::Kind::Route : SecondaryPath::Kind::CutRoute,
             !entry->check.passed()});
    }
}

bool LiveSearch::isWorking() const
{
    return std::ranges::any_of(m_sessions, &SearchSession::isBusy) || m_routeMonitor.isBusy()
           || m_reachSession.isBusy() || m_walkers.isPlanning();
}

} // namespace pathsmith
