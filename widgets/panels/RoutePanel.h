#pragma once

#include "core/live/LiveSearch.h"
#include "widgets/controls/Actions.h"
#include "widgets/editor/Jobs.h"
#include "widgets/panels/SidebarPanel.h"

class QLabel;
class QListView;

namespace pathsmith {

class NumberBox;
class RouteModel;
class TargetList;

/// Lists the routes with their verdicts, and chooses the one to search.
class RoutePanel : public SidebarPanel {
    Q_OBJECT

public:
    RoutePanel(Document &document, SearchSetup &setup, LiveSearch &live, ViewSettings &viewSettings,
               Jobs &jobs, Messages &messages);

    /// The commands on routes, for the menu bar too.
    Menu *menu() const { return m_menu; }

signals:
    /// A command has put something in the panel that the user must see.
    void wanted();
    /// The map should show this point.
    void pointChosen(QPointF point);
    /// The same for a world's level, and for a cell in it unless that is noCell.
    void levelChosen(const QString &name, CellId cell, const QString &sentence);

private:
    void addActions();
    void addReachActions();
    void addRangeRow();
    /// While targets are listed, the routes take no more room than they need.
    void shareRoom();
    void checkEverything();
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
    TargetList *m_targets;
    QWidget *m_rangeRow;
    NumberBox *m_budget;
    Menu *m_menu;
    QList<QAction *> m_needRoute;
    QAction *m_reverse = nullptr;
    QAction *m_checkReach = nullptr;
    QAction *m_range = nullptr;
    QAction *m_clearVia = nullptr;
    QAction *m_showAll = nullptr;
    QAction *m_guard = nullptr;
};

} // namespace pathsmith
