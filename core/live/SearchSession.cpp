#include "core/live/SearchSession.h"

#include "core/solve/RoughPath.h"

namespace pathsmith {

namespace {

bool isSame(const Problem &a, const Problem &b)
{
    return a.map.sharesCellsWith(b.map) && a.map.terrains == b.map.terrains
           && a.map.hasSameFencesAndLinks(b.map) && a.settings == b.settings && a.query == b.query;
}

} // namespace

bool SearchSession::InterimPath::isWalkableIn(const Problem &problem) const
{
    const Map &map = problem.map;
    return std::ranges::equal(stops, problem.query.stops, {}, {},
                              [&](const Place &stop) { return map.shape->cellOf(stop); })
           && movement == problem.settings.movement && fences == map.fences
           && std::ranges::all_of(
               cells, [&](CellId cell) { return cell < map.cells.size() && !map.isBlocked(cell); });
}

SearchSession::SearchSession()
{
    m_idle.setSingleShot(true);
    connect(&m_idle, &QTimer::timeout, this, [this] { startJob(Steps::Record); });
    m_impatience.setSingleShot(true);
    connect(&m_impatience, &QTimer::timeout, this, &SearchSession::findRoughPath);
}

void SearchSession::setRecording(Recording recording)
{
    if (std::exchange(m_recording, recording) != recording)
        recordIfWanted();
}

void SearchSession::recordIfWanted()
{
    constexpr int idleMilliseconds = 500;
    if (m_recording != Recording::Never && m_search && !m_search->solution.trace
        && !m_searchWorker.isBusy())
        m_idle.start(m_recording == Recording::AtOnce ? 0 : idleMilliseconds);
    else
        m_idle.stop();
}

void SearchSession::onSearchFailed(const QString &message)
{
    if (m_state == State::RepairOutdated) {
        startAnswering(Steps::Skip);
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
    emit analysisChanged();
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
        startSearch();
        return;
    }
    // A repair under way is left to finish, or steady painting would starve the path of any.
    if (m_state == State::Repairing || m_state == State::RepairOutdated) {
        m_state = State::RepairOutdated;
        m_repeated.reset();
        awaitAnswer();
        emit stateChanged();
        return;
    }
    m_failure.clear();
    startAnswering(Steps::Skip);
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
    m_interim.reset();
}

void SearchSession::searchAgain()
{
    const std::shared_ptr<const DrawableSearch> answer = m_search ? m_search : m_repeated;
    startSearch();
    m_repeated = answer;
}

void SearchSession::startSearch()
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
    startAnswering(m_recording != Recording::Never || !Repairer::suits(m_problem->map)
                       ? Steps::Record
                       : Steps::Skip);
    emit stateChanged();
}

void SearchSession::startAnswering(Steps steps)
{
    clearAnswers(State::Searching);
    startJob(steps);
    awaitAnswer();
}

void SearchSession::awaitAnswer()
{
    constexpr CellId manyCells = 1'000'000;
    constexpr int repairMilliseconds = 30;
    m_roughWorker.cancel();
    if (m_interim)
        m_interim->isRough = m_interim->isRough && m_interim->isWalkableIn(*m_problem);
    const Shape &shape = *m_problem->map.shape;
    if (shape.isRegular() && shape.cellCount() > manyCells && m_problem->query.goals.isPlain()
        && !m_problem->query.order)
        m_impatience.start(m_state == State::Searching ? 0 : repairMilliseconds);
}

void SearchSession::findRoughPath()
{
    if (!m_problem || !isSearching() || (m_interim && m_interim->isWalkableIn(*m_problem)))
        return;
    m_roughWorker.run(
        [problem = *m_problem](Progress &progress) {
            SearchResult rough = roughPath(problem, progress);
            auto polyline = std::make_shared<const Polyline>(polylineOf(problem.map, rough));
            return InterimPath{std::move(polyline),
                               rough.cost,
                               std::move(rough.path),
                               cellsOf(*problem.map.shape, problem.query.stops),
                               problem.settings.movement,
                               problem.map.fences,
                               true};
        },
        [this](InterimPath rough) {
            if (rough.cells.empty())
                return;
            m_interim = std::move(rough);
            emit stateChanged();
        });
}

void SearchSession::startJob(Steps steps)
{
    Problem problem = *m_problem;
    problem.query.recorded = steps == Steps::Record;
    const bool isLarge = Repairer::suits(problem.map) && !problem.query.order;
    if (isLarge && steps == Steps::Skip && m_repairer->isPrepared())
        m_state = State::Repairing;
    auto spent = std::make_shared<
        std::tuple<std::shared_ptr<const DrawableSearch>, std::shared_ptr<Repairer>>>(
        std::exchange(m_spent, nullptr),
        isLarge ? nullptr : std::exchange(m_repairer, std::make_shared<Repairer>()));
    m_searchWorker.run(
        [problem, earlier = m_prepared, repairer = isLarge ? m_repairer : nullptr,
         spent = std::move(spent)](Progress &progress) {
            *spent = {};
            return std::make_shared<const DrawableSearch>(
                repairer ? repairer->solve(problem, progress) : solve(problem, progress, earlier),
                progress);
        },
        [this](std::shared_ptr<const DrawableSearch> search) { accept(std::move(search)); });
}

void SearchSession::cancel()
{
    if (m_repeated) {
        accept(m_repeated);
    } else if (isSearching()) {
        clearAnswers(State::Cancelled);
        emit stateChanged();
    } else if (m_searchWorker.isBusy()) {
        m_searchWorker.cancel();
        emit stateChanged();
    } else if (isAnalysing()) {
        m_analysisWorker.cancel();
        emit analysisChanged();
    }
}

void SearchSession::dropAnswers(State state)
{
    clearAnswers(state);
    m_interim.reset();
    emit stateChanged();
}

void SearchSession::clearAnswers(State state)
{
    m_searchWorker.cancel();
    m_roughWorker.cancel();
    m_analysisWorker.cancel();
    m_overlayWorker.cancel();
    m_idle.stop();
    m_impatience.stop();
    // An end that is dragged over a wall has no path for a moment, which leaves the last one the
    // old.
    if (m_search && m_search->solution.result.hasPath())
        m_interim = InterimPath{std::make_shared<const Polyline>(m_search->polyline()),
                                m_search->solution.result.cost,
                                m_search->solution.result.path,
                                m_search->solution.stops,
                                m_search->solution.graph().movement(),
                                m_search->solution.graph().map().fences};
    else if (m_search && m_search->solution.result.status == Status::NoPath)
        m_interim.reset();
    if (m_search)
        m_spent = std::exchange(m_search, nullptr);
    if (m_repeated)
        m_spent = std::exchange(m_repeated, nullptr);
    m_analysis.reset();
    m_betterPath.reset();
    m_overlay.reset();
    m_state = state;
}

void SearchSession::accept(std::shared_ptr<const DrawableSearch> search)
{
    const bool isOutdated = m_state == State::RepairOutdated;
    clearAnswers(State::Done);
    m_search = std::move(search);
    m_prepared = Repairer::suits(m_problem->map) ? PreparedData() : m_search->solution.prepared;
    if (isOutdated) {
        // A rough path for the latest problem is worth more than this answer to an earlier one.
        const std::optional<InterimPath> interim = m_interim;
        startAnswering(Steps::Skip);
        if (interim && interim->isRough)
            m_interim = interim;
    }
    analyse(Ranges::Skip);
    computeOverlay();
    recordIfWanted();
    emit stateChanged();
}

void SearchSession::findRanges()
{
    analyse(Ranges::Find);
    emit analysisChanged();
}

void SearchSession::analyse(Ranges ranges)
{
    if (!m_search || !m_search->solution.result.hasPath())
        return;
    const Graph &graph = m_search->solution.graph();
    constexpr std::uint64_t mostUnasked = 6'000'000;
    const bool rangesFollow =
        ranges == Ranges::Skip
        && std::uint64_t(graph.openCount()) * graph.openTerrains().size() <= mostUnasked;
    Solution solution = m_search->solution;
    solution.trace.reset();
    m_analysisWorker.run(
        [solution = std::move(solution), ranges](Progress &progress) {
            return analyseCost(solution, ranges, progress);
        },
        [this, rangesFollow](CostAnalysis analysis) {
            if (analysis.better)
                m_betterPath = std::make_shared<const Polyline>(
                    polylineOf(m_search->solution.graph().map(), *analysis.better));
            m_analysis = std::move(analysis);
            if (rangesFollow)
                analyse(Ranges::Find);
            emit analysisChanged();
        });
}

void SearchSession::setField(const FieldParameters &parameters)
{
    if (std::exchange(m_field, parameters) == parameters)
        return;
    m_overlay.reset();
    computeOverlay();
    emit overlayChanged();
}

void SearchSession::computeOverlay()
{
    m_overlayWorker.cancel();
    if (!m_search || !needsComputing(m_field.kind)
        || (m_field.needsTrace() && !m_search->solution.trace))
        return;
    m_overlayWorker.run(
        [search = m_search, parameters = m_field](Progress &progress) {
            return std::make_shared<const Overlay>(
                makeField(parameters, search->solution, progress));
        },
        [this](std::shared_ptr<const Overlay> overlay) {
            m_overlay = std::move(overlay);
            emit overlayChanged();
        });
}

} // namespace pathsmith
