#pragma once

#include "core/live/Workspace.h"
#include "widgets/editor/Jobs.h"
#include "widgets/look/Actions.h"
#include "widgets/panels/Section.h"

class QLabel;
class QListView;

namespace pathsmith {

class RouteModel;

/// Lists the routes with their verdicts, and chooses the one to search.
class RoutePanel : public Section {
    Q_OBJECT

public:
    RoutePanel(Document &document, Workspace &workspace, Jobs &jobs, Messages &messages);

    /// The commands on routes, for the menu bar too.
    Menu *menu() const { return m_menu; }

private:
    void addActions();
    void follow();
    void add();
    void edit();
    void changeRoute(const QString &text, const std::function<void(Route &)> &change);

    Document &m_document;
    Workspace &m_workspace;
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
