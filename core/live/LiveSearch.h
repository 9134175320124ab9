#pragma once

#include "core/document/Document.h"
#include "core/live/DrawableMap.h"
#include "core/live/ReachSession.h"
#include "core/live/RouteMonitor.h"
#include "core/live/SearchSession.h"
#include "core/live/SearchSetup.h"
#include "core/live/ViewSettings.h"
#include "core/playback/Player.h"
#include "core/playback/Walkers.h"

namespace pathsmith {

/// The live answers about a document: its searches, route checks and walkers, kept in step with
/// it, and shown at the player's step.
class LiveSearch : public QObject {
    Q_OBJECT

public:
    LiveSearch(const Document &document, const SearchSetup &setup, const ViewSettings &viewSettings,
               Player &player);
    SearchSession &session(Side side) { return m_sessions[std::size_t(side)]; }
    const SearchSession &session(Side side) const { return m_sessions[std::size_t(side)]; }
    /// The session of the side that the panels show.
    SearchSession &session() { return session(m_setup.activeSide()); }
    const SearchSession &session() const { return session(m_setup.activeSide()); }
    const RouteMonitor &routeMonitor() const { return m_routeMonitor; }
    /// It follows side A.
    ReachSession &reachSession() { return m_reachSession; }
    const ReachSession &reachSession() const { return m_reachSession; }
    Walkers &walkers() { return m_walkers; }

    /// The player's step, or a side's last if its search is the shorter.
    Step step(Side side) const;
    Step step() const { return step(m_setup.activeSide()); }
    /// The active side's step, with its part.
    PlaybackPosition position() const;
    /// Goes on by one neighbour or, with -1, back.
    void stepFinely(int direction);
    /// Runs the active side's search once more, and shows it.
    void searchAgain();
    /// What a side shows now.
    Scene scene(Side side) const;
    Scene scene() const { return scene(m_setup.activeSide()); }

    /// Whether anything is still being worked out, or has yet to be announced.
    bool isBusy() const
    {
        return isWorking() || isHolding() || std::ranges::any_of(m_views, &DrawableMap::isBusy);
    }
    /// Whether viewChanged() is being held back, and is sure to come.
    bool isHolding() const { return m_hold.isActive(); }

signals:
    /// Something that scene() returns. For a moment after an edit this is held back, so that a
    /// quick search is there in the same frame and the path does not blink.
    void viewChanged();
    /// A search's outcome or a route's verdict. It is held back in the same way.
    void resultChanged();
    /// Work beside the searches, which tell their own failures, could not be done.
    void failed(const QString &message);

private:
    const Project &project() const { return m_document.project(); }
    void updateViews(const Change &change);
    void onProblemChanged(const Change &change);
    void onViewSettingsChanged();
    void onSearchChanged(Side side);
    void checkRoutes();
    void updateReach();
    bool isMidway() const { return m_player.isPlaying() || m_player.step() < m_player.stepCount(); }
    /// Whether painting has left only the path on show.
    bool hidesSearch() const { return !m_isLit && !isMidway() && !m_setup.options().compare; }
    void relight();
    void chooseRecording();
    void addReach(Scene &scene) const;
    void addOtherRoutes(Scene &scene) const;
    bool isWorking() const;
    void announceView();
    void announceResult();

    const Document &m_document;
    const SearchSetup &m_setup;
    const ViewSettings &m_viewSettings;
    Player &m_player;
    std::array<DrawableMap, 2> m_views; ///< B's is empty while it would be the same as A's.
    std::size_t m_routeIndex = 0;       ///< The one that the sessions have answers for.
    bool m_hasAllPaths = false;         ///< The monitor has been asked for them.

    /// Painting puts the search's light out, and it stays out until the search is asked for again.
    /// So colours are true under the brush, and nothing flashes between strokes.
    bool m_isLit = true;
    bool m_followsEdit = false; ///< The search under way was started by an edit of the project.

    std::array<SearchSession, 2> m_sessions;
    ReachSession m_reachSession;
    RouteMonitor m_routeMonitor;
    Walkers m_walkers;
    QTimer m_hold;
    bool m_resultPending = false;
};

} // namespace pathsmith
