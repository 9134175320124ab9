#pragma once

#include "core/analysis/Insight.h"
#include "core/analysis/Repairer.h"
#include "core/base/Worker.h"
#include "core/paint/Scene.h"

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
    enum class State : std::uint8_t { NoRoute, Searching, Done, Cancelled, Failed };

    /// When a large map's search is to be recorded.
    enum class Recording : std::uint8_t { Never, WhenIdle, AtOnce };

    /// The path that was on show before the answer that is due.
    struct OldPath {
        Polyline track;
        double cost;
    };

    SearchSession();
    void setRecording(Recording recording);

    /// Searches, unless the problem is the one already asked. Nothing stands for "no route".
    void setProblem(std::optional<Problem> problem);
    /// Drops the problem and its answers with no signal. A setProblem() must follow.
    void forget();
    /// The same for another project or route, of which nothing is known.
    void forgetAll();
    void searchAgain();
    void cancel();
    void setOverlayKind(OverlayKind kind);
    /// Asks for the terrains' ranges, which are not worked out unasked after a long search.
    void findRanges();

    State state() const { return m_state; }
    const QString &failure() const { return m_failure; }
    /// The search's, while it runs.
    const Progress *progress() const { return m_searcher.progress(); }
    const Progress *analysisProgress() const { return m_analyst.progress(); }
    bool isAnalysing() const { return m_analyst.isBusy(); }
    bool isShading() const { return m_shader.isBusy(); }
    bool isBusy() const
    {
        return m_searcher.isBusy() || m_idle.isActive() || isAnalysing() || isShading();
    }

    // Each is null until it is ready.
    const std::shared_ptr<const ShownSearch> &search() const { return m_search; }
    const OldPath *oldPath() const { return m_old && !m_search ? &*m_old : nullptr; }
    const Insight *insight() const { return m_insight ? &*m_insight : nullptr; }
    const std::shared_ptr<const Overlay> &overlay() const { return m_overlay; }
    /// The centres of a cheaper path than the one found; empty if there is none.
    const Polyline &betterPath() const { return m_betterPath; }

signals:
    void stateChanged();
    void insightChanged();
    void overlayChanged();

private:
    void startAnswering(bool records);
    void ask(bool records);
    void recordIfWanted();
    void clearAnswers(State state);
    void dropAnswers(State state);
    void accept(std::shared_ptr<const ShownSearch> search);
    void analyse(bool withRanges);
    void shade();
    void onSearchFailed(const QString &message);
    void onFollowUpFailed(const QString &message);

    std::optional<Problem> m_problem;
    /// Only the searcher's jobs use it, and they run one at a time.
    std::shared_ptr<Repairer> m_repairer = std::make_shared<Repairer>();
    Prepared m_prepared;
    Recording m_recording = Recording::WhenIdle;
    QTimer m_idle;
    bool m_wasOptimal = false; ///< The last answer was, so the next can be a repair.
    bool m_isRepairing = false;
    bool m_isBehind = false; ///< The repair under way is for an earlier problem.
    std::optional<OldPath> m_old;
    State m_state = State::NoRoute;
    QString m_failure;
    OverlayKind m_overlayKind = OverlayKind::Search;
    std::shared_ptr<const ShownSearch> m_search;
    std::optional<Insight> m_insight;
    Polyline m_betterPath;
    std::shared_ptr<const Overlay> m_overlay;
    /// The last answer. Giving back a large record would stall the window, so the next job does it.
    std::shared_ptr<const ShownSearch> m_spent;
    Worker m_searcher{std::bind_front(&SearchSession::onSearchFailed, this)};
    Worker m_analyst{std::bind_front(&SearchSession::onFollowUpFailed, this)};
    Worker m_shader{std::bind_front(&SearchSession::onFollowUpFailed, this)};
};

} // namespace pathsmith
