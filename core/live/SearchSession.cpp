#include "core/live/SearchSession.h"

namespace pathsmith {

namespace {

bool isSame(const Problem &a, const Problem &b)
{
    return a.map.sharesCellsWith(b.map) && a.map.terrains == b.map.terrains
           && a.map.hasSameTrafficAs(b.map) && a.settings == b.settings && a.stops == b.stops
           && a.nearest == b.nearest && a.smooth == b.smooth;
}

} // namespace

SearchSession::SearchSession()
{
    m_idle.setSingleShot(true);
    connect(&m_idle, &QTimer::timeout, this, [this] { ask(true); });
}

void SearchSession::setRecording(Recording recording)
{
    if (std::exchange(m_recording, recording) != recording)
        recordIfWanted();
}

void SearchSession::recordIfWanted()
{
    constexpr int idleMilliseconds = 500;
    if (m_recording != Recording::Never && m_search && !m_search->solution.isRecorded()
        && !m_searcher.isBusy())
        m_idle.start(m_recording == Recording::AtOnce ? 0 : idleMilliseconds);
    else
        m_idle.stop();
}

void SearchSession::onSearchFailed(const QString &message)
{
    if (m_isBehind) {
        startAnswering(false);
        return;
    }
    m_failure = message;
    // If only the recording of its steps has failed, the answer still holds.
    if (m_search)
        emit stateChanged();
    else
        dropAnswers(State::Failed);
}

void SearchSession::onFollowUpFailed(const QString &message)
{
    m_failure = message;
    emit insightChanged();
    emit overlayChanged();
}

void SearchSession::setProblem(std::optional<Problem> problem)
{
    if (problem && m_problem && isSame(*problem, *m_problem))
        return;
    const bool isEdit =
        problem && m_problem && problem->settings.search == m_problem->settings.search;
    m_problem = std::move(problem);
    if (!isEdit || !Repairer::suits(m_problem->map) || m_recording == Recording::AtOnce) {
        searchAgain();
        return;
    }
    // A repair under way is left to finish, or steady painting would starve the path of any.
    m_isBehind = m_isRepairing && m_searcher.isBusy();
    if (m_isBehind)
        return;
    m_failure.clear();
    startAnswering(false);
    emit stateChanged();
}

void SearchSession::forget()
{
    m_problem.reset();
    clearAnswers(State::Searching);
}

void SearchSession::forgetAll()
{
    forget();
    m_old.reset();
}

void SearchSession::searchAgain()
{
    m_failure.clear();
    if (!m_problem) {
        m_prepared = {};
        m_repairer = std::make_shared<Repairer>();
        if (m_state != State::NoRoute)
            dropAnswers(State::NoRoute);
        m_spent.reset();
        return;
    }
    startAnswering(m_recording != Recording::Never || !Repairer::suits(m_problem->map));
    emit stateChanged();
}

void SearchSession::startAnswering(bool records)
{
    clearAnswers(State::Searching);
    ask(records);
}

void SearchSession::ask(bool records)
{
    Problem problem = *m_problem;
    problem.recorded = records;
    const bool isLarge = Repairer::suits(problem.map);
    m_isRepairing = isLarge && !records && m_repairer->isPrepared() && m_wasOptimal;
    auto spent =
        std::make_shared<std::tuple<std::shared_ptr<const ShownSearch>, std::shared_ptr<Repairer>>>(
            std::exchange(m_spent, nullptr),
            isLarge ? nullptr : std::exchange(m_repairer, std::make_shared<Repairer>()));
    m_searcher.run(
        [problem, earlier = m_prepared, repairer = isLarge ? m_repairer : nullptr,
         spent = std::move(spent)](Progress &progress) {
            *spent = {};
            return std::make_shared<const ShownSearch>(repairer ? repairer->solve(problem, progress)
                                                                : solve(problem, progress, earlier),
                                                       progress);
        },
        [this](std::shared_ptr<const ShownSearch> search) { accept(std::move(search)); });
}

void SearchSession::cancel()
{
    if (m_state == State::Searching) {
        clearAnswers(State::Cancelled);
        emit stateChanged();
    } else if (m_searcher.isBusy()) {
        m_searcher.cancel();
        emit stateChanged();
    } else if (isAnalysing()) {
        m_analyst.cancel();
        emit insightChanged();
    }
}

void SearchSession::dropAnswers(State state)
{
    clearAnswers(state);
    m_old.reset();
    emit stateChanged();
}

void SearchSession::clearAnswers(State state)
{
    m_searcher.cancel();
    m_analyst.cancel();
    m_shader.cancel();
    m_idle.stop();
    m_isBehind = false;
    // An end that is dragged over a wall has no path for a moment, which leaves the last one the
    // old.
    if (m_search && m_search->solution.result.hasPath())
        m_old = OldPath{m_search->track(), m_search->solution.result.cost};
    else if (m_search && m_search->solution.result.status == Status::NoPath)
        m_old.reset();
    if (m_search)
        m_spent = std::exchange(m_search, nullptr);
    m_insight.reset();
    m_betterPath.clear();
    m_overlay.reset();
    m_state = state;
}

void SearchSession::accept(std::shared_ptr<const ShownSearch> search)
{
    const bool isBehind = m_isBehind;
    clearAnswers(State::Done);
    m_search = std::move(search);
    m_prepared = Repairer::suits(m_problem->map) ? Prepared() : m_search->solution.prepared;
    m_wasOptimal = m_search->solution.promise.guarantee == Guarantee::Optimal;
    if (isBehind)
        startAnswering(false);
    analyse(false);
    shade();
    recordIfWanted();
    emit stateChanged();
}

void SearchSession::findRanges()
{
    analyse(true);
    emit insightChanged();
}

void SearchSession::analyse(bool withRanges)
{
    if (!m_search || !m_search->solution.result.hasPath())
        return;
    const Graph &graph = m_search->solution.graph();
    constexpr std::uint64_t mostUnasked = 6'000'000;
    const bool rangesFollow =
        !withRanges
        && std::uint64_t(graph.openCount()) * graph.openTerrains().size() <= mostUnasked;
    Solution solution = m_search->solution;
    solution.trace.reset();
    m_analyst.run([solution = std::move(solution), withRanges](
                      Progress &progress) { return findInsight(solution, withRanges, progress); },
                  [this, rangesFollow](Insight insight) {
                      if (insight.better)
                          m_betterPath = trackOf(m_search->solution.graph().map(), *insight.better);
                      m_insight = std::move(insight);
                      if (rangesFollow)
                          analyse(true);
                      emit insightChanged();
                  });
}

void SearchSession::setOverlayKind(OverlayKind kind)
{
    if (std::exchange(m_overlayKind, kind) == kind)
        return;
    m_overlay.reset();
    shade();
    emit overlayChanged();
}

void SearchSession::shade()
{
    m_shader.cancel();
    if (!m_search || !m_search->solution.isRecorded() || !needsComputing(m_overlayKind))
        return;
    m_shader.run(
        [search = m_search, kind = m_overlayKind](Progress &progress) {
            return std::make_shared<const Overlay>(makeOverlay(kind, search->solution, progress));
        },
        [this](std::shared_ptr<const Overlay> overlay) {
            m_overlay = std::move(overlay);
            emit overlayChanged();
        });
}

} // namespace pathsmith
