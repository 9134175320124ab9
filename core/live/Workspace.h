#pragma once

#include "core/document/Document.h"
#include "core/live/RouteMonitor.h"
#include "core/live/SearchSession.h"
#include "core/live/ShownMap.h"
#include "core/playback/Player.h"
#include "core/playback/Walkers.h"

namespace pathsmith {

/// The two searches of a comparison. A is the project's own, and the only one otherwise.
enum class Side : std::uint8_t { A, B };

/// What the user has switched on that is not part of the project.
struct WorkspaceOptions {
    ViewOptions view;
    bool nearest = false;
    bool smooth = false;
    bool allRoutes = false;
    bool betterPath = true;
    bool compare = false;
    bool walk = false;
};

/// The live answers about a document: its searches, route checks and walkers, kept in step with
/// it, and shown at the player's step.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace(Document &document, Player &player);

    const Project &project() const { return m_document.project(); }
    SearchSession &session(Side side) { return m_sessions[std::size_t(side)]; }
    const SearchSession &session(Side side) const { return m_sessions[std::size_t(side)]; }
    /// The session of the side that the panels show.
    SearchSession &session() { return session(m_activeSide); }
    const SearchSession &session() const { return session(m_activeSide); }
    const RouteMonitor &routeMonitor() const { return m_routeMonitor; }
    Walkers &walkers() { return m_walkers; }

    const WorkspaceOptions &options() const { return m_options; }
    template <class Alter> void changeOptions(const Alter &alter)
    {
        WorkspaceOptions next = m_options;
        alter(next);
        setOptions(next);
    }

    /// The route that is searched; null where the project has none.
    const Route *route() const;
    std::size_t routeIndex() const;
    void selectRoute(std::size_t index);

    /// The side that the panels show and edit.
    Side activeSide() const { return m_activeSide; }
    void setActiveSide(Side side);
    const Settings &settings(Side side) const
    {
        return side == Side::A ? project().settings : m_settingsB;
    }
    /// For A this is an undo step, named `text`.
    void setSettings(Side side, const Settings &settings, const QString &text);

    /// The name of the unit that a side walks as: the chosen one, or else the route's own.
    QString unit(Side side) const;
    /// It is not part of the project, and for A it lasts until another route is chosen.
    void chooseUnit(Side side, const QString &name);

    /// What a side searches; nothing where there is no route.
    std::optional<Problem> problem(Side side) const;
    /// The player's step, or a side's last if its search is the shorter.
    Step step(Side side) const;
    /// The same with its part, which only the active side has.
    Moment moment(Side side) const;
    /// Goes on by one neighbour or, with -1, back.
    void stepFinely(int direction);
    /// What a side shows now. It is good until the event loop next runs.
    Scene scene(Side side) const;

    /// Whether anything is still being worked out, or has yet to be announced.
    bool isBusy() const
    {
        return isWorking() || isHolding() || std::ranges::any_of(m_views, &ShownMap::isBusy);
    }
    /// Whether viewChanged() is being held back, and is sure to come.
    bool isHolding() const { return m_hold.isActive(); }

signals:
    void optionsChanged();
    void routeSelected();
    /// A side's settings or its unit, or which side is active.
    void settingsChanged();
    /// Something that scene() returns. For a moment after an edit this is held back, so that a
    /// quick search is there in the same frame and the path does not blink.
    void viewChanged();
    /// A search's outcome or a route's verdict. It is held back in the same way.
    void resultChanged();
    /// Work beside the searches, which tell their own failures, could not be done.
    void failed(const QString &message);

private:
    void setOptions(const WorkspaceOptions &options);
    void updateViews(const Change &change);
    void onDocumentChanged(const Change &change);
    void onSearchChanged(Side side);
    void refresh(const Change &change = {});
    void checkRoutes();
    void chooseRecording();
    void addTrails(Scene &scene) const;
    bool isWorking() const;
    void announceView();
    void announceResult();

    Document &m_document;
    Player &m_player;
    std::array<ShownMap, 2> m_views; ///< B's is empty while it would be the same as A's.
    std::array<std::optional<QString>, 2> m_units;
    WorkspaceOptions m_options;
    std::size_t m_routeIndex = 0;
    Side m_activeSide = Side::A;
    Settings m_settingsB;

    std::array<SearchSession, 2> m_sessions;
    RouteMonitor m_routeMonitor;
    Walkers m_walkers;
    QTimer m_hold;
    bool m_resultPending = false;
};

} // namespace pathsmith
