#pragma once

#include "core/live/SearchSetup.h"
#include "core/live/ViewSettings.h"
#include "core/playback/Player.h"
#include "widgets/editor/Camera.h"
#include "widgets/panels/SidebarPanel.h"

#include <QMap>

class QMainWindow;
class QSplitter;
class QVBoxLayout;

namespace pathsmith {

class Menu;

enum class Layout : std::uint8_t { Design, Explain };
template <> std::span<const Choice> choices<Layout>();

/// Where a panel stands in one layout, and when it shows until the user says otherwise.
struct PanelPlacement {
    enum Sidebar : std::uint8_t { Left, Right };
    enum When : std::uint8_t { Never, Always, IfStepping, IfZoomedIn };

    Sidebar sidebar;
    When when;
};

/// A window's two layouts, each with its own panels, widths and overlay. It keeps them between
/// runs, with the window's size and the view's switches.
class WindowLayout : public QObject {
    Q_OBJECT

public:
    WindowLayout(QMainWindow &window, SearchSetup &setup, ViewSettings &viewSettings,
                 Player &player, const Camera &camera);

    /// What lies between the sidebars.
    void setCentre(QWidget *centre);
    /// Adds a panel below the others. A sidebar's spare height is divided by the panels' shares.
    void addPanel(SidebarPanel *widget, PanelPlacement design, PanelPlacement explain,
                  int share = 0);
    /// Adds the choice of layout, a switch for each panel, and the command that resets everything.
    void addTo(Menu *viewMenu);

    Layout current() const { return m_current; }
    void choose(Layout layout);
    void setShown(const SidebarPanel *widget, bool shown);
    void reveal(const SidebarPanel *widget) { setShown(widget, true); }
    /// Says whether the user is going through a search step by step, which opens the panel for
    /// that unless it has been closed.
    void setStepping(bool stepping);
    /// Opens that panel in any layout, even if it has been closed, until the layout changes.
    void askForSteps();
    /// Hides every panel, in the Explain layout, or goes back to how things were.
    void setBare(bool bare);
    /// Ends any comparison, and goes back to the overlay that the layout began with.
    void showPlainly();

    /// Shows and hides the panels as the layout, the window and the project now ask.
    void arrange();

    void restore();
    void save() const;

signals:
    /// Another layout has been chosen, or the window has first been shown.
    void switched();
    /// Panels may have been shown or hidden.
    void arranged();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Panel {
        SidebarPanel *widget;
        std::array<PanelPlacement, 2> placements; ///< For each Layout.
        int share;

        bool isForSteps() const { return placements.back().when == PanelPlacement::IfStepping; }
    };

    /// What the user has made of one layout.
    struct Arrangement {
        QVariantMap shown; ///< By the panels' names; only those that the user has switched.
        OverlayKind overlay = OverlayKind::Search;
        std::array<int, 2> widths = {};
    };

    Arrangement &arrangement() { return m_arrangements[std::size_t(m_current)]; }
    QWidget *makeSidebar(PanelPlacement::Sidebar side);
    bool holds(PanelPlacement::When when) const;
    /// What the user has switched, in this layout or while the window is bare.
    QVariantMap &switches() { return m_beforeBare ? m_shownWhileBare : arrangement().shown; }

    void reset();

    QMainWindow &m_window;
    SearchSetup &m_setup;
    ViewSettings &m_viewSettings;
    Player &m_player;
    const Camera &m_camera;
    QSplitter *m_splitter;
    std::array<QVBoxLayout *, 2> m_columns = {};
    std::array<QWidget *, 2> m_sidebars = {};
    std::vector<Panel> m_panels;
    Layout m_current = Layout::Explain;
    /// Set while it is bare: the layout to go back to, and the window as it was.
    std::optional<std::pair<Layout, QByteArray>> m_beforeBare;
    QVariantMap m_shownWhileBare;
    std::array<Arrangement, 2> m_arrangements;
    bool m_isStepping = false;
    bool m_isAskedForSteps = false;
    bool m_isZoomedIn = false;
};

} // namespace pathsmith
