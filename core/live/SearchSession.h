#pragma once

#include "core/base/Worker.h"
#include "core/explain/CostAnalysis.h"
#include "core/paint/Scene.h"
#include "core/solve/Repairer.h"

#include <QTimer>

namespace pathsmith {

/// Keeps one search, and what follows from it, up to date in the background. Whatever it holds is
/// true of the latest problem: a new one drops the old answers at once, and keeps only the last
/// path, as an old one.
///
/// On a large map an edit is answered by a repair, which has no steps. The search itself is
/// recorded only when it is wanted.
class SearchSession : public QObject {
    Q_OBJECT

public:
    enum class State : std::uint8_t {
        NoRoute,
        Searching,
        Repairing,      ///< A quick search, which an edit does not cancel.
        RepairOutdated, ///< The repair under way is for an earlier problem. Another follows it.
        Done,
        Cancelled,
        Failed
    };

    /// When a large map's search is to be recorded.
    enum class Recording : std::uint8_t { Never, WhenIdle, AtOnce };

    /// What is on show until the answer that is due: the path before it or, where that can no
    /// longer be walked, a rough one.
    struct InterimPath {
        std::shared_ptr<const Polyline> polyline;
        double cost;
        std::vector<CellId> cells;
        // What it was found under.
        std::vector<CellId> stops;
        Movement movement;
        Fences fences;
        bool isRough = false; ///< It is of the latest problem, but may not be the cheapest.

        bool isWalkableIn(const Problem &problem) const;
    };

    SearchSession();
    void setRecording(Recording recording);

    /// Searches, unless the problem is the one already asked. Nothing stands for "no route".
    void setProblem(std::optional<Problem> problem);
    /// Drops the problem and its answers with no signal. A setProblem() must follow.
    void forget();
    /// The same for another project or route, of which nothing is known.
    void forgetAll();
    /// If that is cancelled, an answer that there was stands again.
    void searchAgain();
    void cancel();
    void setField(const FieldParameters &parameters);
    /// Asks for the terrains' ranges, which are not worked out unasked after a long search.
    void findRanges();

    State state() const { return m_state; }
    bool isSearching() const
    {
        return m_state >= State::Searching && m_state <= State::RepairOutdated;
    }
    const QString &failure() const { return m_failure; }
    /// The search's, while it runs.
    const Progress *progress() const { return m_searchWorker.progress(); }
    const Progress *analysisProgress() const { return m_analysisWorker.progress(); }
    bool isAnalysing() const { return m_analysisWorker.isBusy(); }
    bool isComputingOverlay() const { return m_overlayWorker.isBusy(); }
    bool isBusy() const
    {
        return m_searchWorker.isBusy() || m_idle.isActive() || isAnalysing()
               || isComputingOverlay();
    }

    // Each is null until it is ready.
    const std::shared_ptr<const DrawableSearch> &search() const { return m_search; }
    const InterimPath *interimPath() const
    {
        return m_interim && !m_search ? &*m_interim : nullptr;
    }
    const CostAnalysis *analysis() const { return m_analysis ? &*m_analysis : nullptr; }
    const std::shared_ptr<const Overlay> &overlay() const { return m_overlay; }
    /// The centres of a cheaper path than the one found; null if there is none.
    const std::shared_ptr<const Polyline> &betterPath() const { return m_betterPath; }

signals:
    void stateChanged();
    void analysisChanged();
    void overlayChanged();

private:
    enum class Steps : std::uint8_t { Skip, Record };

    void startSearch();
    void startAnswering(Steps steps);
    void startJob(Steps steps);
    void recordIfWanted();
    /// Looks for a rough path, unless the answer comes first.
    void awaitAnswer();
    void findRoughPath();
    void clearAnswers(State state);
    void dropAnswers(State state);
    void accept(std::shared_ptr<const DrawableSearch> search);
    void analyse(Ranges ranges);
    void computeOverlay();
    void onSearchFailed(const QString &message);
    void onFollowUpFailed(const QString &message);

    std::optional<Problem> m_problem;
    /// Only the searcher's jobs use it, and they run one at a time.
    std::shared_ptr<Repairer> m_repairer = std::make_shared<Repairer>();
    PreparedData m_prepared;
    Recording m_recording = Recording::WhenIdle;
    QTimer m_idle;
    QTimer m_impatience;
    std::optional<InterimPath> m_interim;
    State m_state = State::NoRoute;
    QString m_failure;
    FieldParameters m_field;
    std::shared_ptr<const DrawableSearch> m_search;
    std::optional<CostAnalysis> m_analysis;
    std::shared_ptr<const Polyline> m_betterPath;
    std::shared_ptr<const Overlay> m_overlay;
    /// The last answer. Giving back a large record would stall the window, so the next job does it.
    std::shared_ptr<const DrawableSearch> m_spent;
    /// The answer to this very problem, while it is searched again.
    std::shared_ptr<const DrawableSearch> m_repeated;
    Worker m_searchWorker{std::bind_front(&SearchSession::onSearchFailed, this)};
    /// The answer is on its way, whatever becomes of this.
    Worker m_roughWorker{[](const QString & /*message*/) {}};
    Worker m_analysisWorker{std::bind_front(&SearchSession::onFollowUpFailed, this)};
    Worker m_overlayWorker{std::bind_front(&SearchSession::onFollowUpFailed, this)};
};

} // namespace pathsmith
