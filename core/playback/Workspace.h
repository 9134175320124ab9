#pragma once

#include "core/playback/Player.h"
#include "core/playback/RouteGuard.h"
#include "core/playback/RouteMonitor.h"
#include "core/playback/SearchSession.h"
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

/// A document and everything that is kept in step with it: searches, playback, route checks and
/// walkers. It is a whole editor but for the widgets.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(Project project);

    Document &document() { return m_document; }
    const Project &project() const { return m_document.project(); }
    SearchSession &session(Side side) { return m_sessions[std::size_t(side)]; }
    const SearchSession &session(Side side) const { return m_sessions[std::size_t(side)]; }
    Player &player() { return m_player; }
    RouteMonitor &routeMonitor() { return m_routeMonitor; }
    Walkers &walkers() { return m_walkers; }
    RouteGuard &guard() { return m_guard; }

    const WorkspaceOptions &options() const { return m_options; }
    template <class Edit> void changeOptions(const Edit &edit)
    {
        WorkspaceOptions next = m_options;
        edit(next);
        setOptions(next);
    }

    /// The route that is searched; null where the project has none.
    const Route *route() const;
    std::size_t routeIndex() const { return m_routeIndex; }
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

    /// What a side searches; nothing where there is no route.
    std::optional<Problem> problem(Side side) const;
    /// The player's step, or a side's last if its search is the shorter.
    Step step(Side side) const;
    /// What a side shows now. It is good until the event loop next runs.
    Scene scene(Side side) const;

    /// Whether anything is still being worked out.
    bool isBusy() const;

signals:
    void optionsChanged();
    void routeSelected();
    /// A side's settings, or which side is active.
    void settingsChanged();
    /// Something that scene() returns.
    void sceneChanged();
    /// Work beside the searches, which tell their own failures, could not be done.
    void failed(const QString &message);

private:
    void setOptions(const WorkspaceOptions &options);
    void updatePyramid(const Change &change);
    void onDocumentChanged(const Change &change);
    void onSearchChanged(Side side);
    void refresh();
    void checkRoutes();

    Document m_document;
    TerrainPyramid m_pyramid;
    Terrains m_pyramidTerrains;
    WorkspaceOptions m_options;
    std::size_t m_routeIndex = 0;
    Side m_activeSide = Side::A;
    Settings m_settingsB;
    Player m_player;
    std::array<SearchSession, 2> m_sessions;
    RouteMonitor m_routeMonitor;
    Walkers m_walkers;
    RouteGuard m_guard;
};

} // namespace pathsmith
