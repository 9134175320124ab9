#pragma once

#include "core/analysis/Insight.h"
#include "core/base/Worker.h"
#include "core/paint/Scene.h"

namespace pathsmith {

/// Keeps one search, and what follows from it, up to date in the background. Whatever it holds is
/// true of the latest problem: a new one drops the old answers at once.
class SearchSession : public QObject {
    Q_OBJECT

public:
    enum class State : std::uint8_t { NoRoute, Searching, Done, Cancelled, Failed };

    /// Searches, unless the problem is the one already asked. Nothing stands for "no route".
    void setProblem(std::optional<Problem> problem);
    /// Drops the problem and its answers with no signal. A setProblem() must follow.
    void forget();
    void searchAgain();
    void cancel();
    void setOverlayKind(OverlayKind kind);
    /// Asks for the terrains' ranges, which are not worked out unasked after a long search.
    void findRanges();

    State state() const { return m_state; }
    const QString &failure() const { return m_failure; }
    /// The search's, while it runs.
    const Progress *progress() const { return m_searcher.progress(); }
    bool isAnalysing() const { return m_analyst.isBusy(); }
    bool isShading() const { return m_shader.isBusy(); }
    bool isBusy() const { return m_searcher.isBusy() || isAnalysing() || isShading(); }

    // Each is null until it is ready.
    const std::shared_ptr<const ShownSearch> &search() const { return m_search; }
    const Insight *insight() const { return m_insight ? &*m_insight : nullptr; }
    const std::shared_ptr<const Overlay> &overlay() const { return m_overlay; }
    /// The centres of a cheaper path than the one found; empty if there is none.
    const Polyline &betterPath() const { return m_betterPath; }

signals:
    void stateChanged();
    void insightChanged();
    void overlayChanged();

private:
    void clearAnswers(State state);
    void dropAnswers(State state);
    void accept(std::shared_ptr<const ShownSearch> search);
    void analyse(bool withRanges);
    void shade();
    void onSearchFailed(const QString &message);
    void onFollowUpFailed(const QString &message);

    std::optional<Problem> m_problem;
    Prepared m_prepared;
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
