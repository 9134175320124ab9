#pragma once

#include "core/live/LiveSearch.h"
#include "widgets/controls/Actions.h"
#include "widgets/editor/Jobs.h"
#include "widgets/panels/SidebarPanel.h"

class QLabel;
class QListView;

namespace pathsmith {

class RouteModel;

/// Lists the routes with their verdicts, and chooses the one to search.
class RoutePanel : public SidebarPanel {
    Q_OBJECT

public:
    RoutePanel(Document &document, SearchSetup &setup, const LiveSearch &live,
               ViewSettings &viewSettings, Jobs &jobs, Messages &messages);

    /// The commands on routes, for the menu bar too.
    Menu *menu() const { return m_menu; }

private:
    void addActions();
    void refresh();
    void add();
    void duplicate();
    void edit();
    void changeRoute(const QString &text, const std::function<void(Route &)> &change);

    Document &m_document;
    SearchSetup &m_setup;
    const LiveSearch &m_live;
    ViewSettings &m_viewSettings;
    Jobs &m_jobs;
    Messages &m_messages;
    RouteModel *m_model;
    QListView *m_list;
    QLabel *m_tally;
    Menu *m_menu;
    QList<QAction *> m_needRoute;
    QAction *m_clearVia = nullptr;
    QAction *m_showAll = nullptr;
    QAction *m_guard = nullptr;
};

} // namespace pathsmith
