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

void SearchSession::onSearchFailed(const QString &message)
{
    m_failure = message;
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
    m_problem = std::move(problem);
    searchAgain();
}

void SearchSession::forget()
{
    m_problem.reset();
    clearAnswers(State::Searching);
}

void SearchSession::searchAgain()
{
    m_failure.clear();
    if (!m_problem) {
        m_prepared = {};
        if (m_state != State::NoRoute)
            dropAnswers(State::NoRoute);
        m_spent.reset();
        return;
    }
    clearAnswers(State::Searching);
    auto old =
        std::make_shared<std::shared_ptr<const ShownSearch>>(std::exchange(m_spent, nullptr));
    m_searcher.run(
        [problem = *m_problem, earlier = m_prepared, old = std::move(old)](Progress &progress) {
            old->reset();
            return std::make_shared<const ShownSearch>(solve(problem, progress, earlier), progress);
        },
        [this](std::shared_ptr<const ShownSearch> search) { accept(std::move(search)); });
    emit stateChanged();
}

void SearchSession::cancel()
{
    if (m_state == State::Searching) {
        dropAnswers(State::Cancelled);
    } else if (isAnalysing()) {
        m_analyst.cancel();
        emit insightChanged();
    }
}

void SearchSession::dropAnswers(State state)
{
    clearAnswers(state);
    emit stateChanged();
}

void SearchSession::clearAnswers(State state)
{
    m_searcher.cancel();
    m_analyst.cancel();
    m_shader.cancel();
    if (m_search)
        m_spent = std::exchange(m_search, nullptr);
    m_insight.reset();
    m_betterPath.clear();
    m_overlay.reset();
    m_state = state;
}

void SearchSession::accept(std::shared_ptr<const ShownSearch> search)
{
    m_search = std::move(search);
    m_prepared = m_search->solution.prepared;
    m_state = State::Done;
    analyse(false);
    shade();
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
    if (!m_search || !needsComputing(m_overlayKind))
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
