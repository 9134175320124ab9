#pragma once

#include "widgets/editor/Camera.h"
#include "widgets/editor/Inspection.h"
#include "widgets/panels/Section.h"

class QLabel;
class QTabBar;
class QTableView;

namespace pathsmith {

class OpenListModel;

/// Two tabs on the current step: one cell, and the open list.
class InspectPanel : public Section {
    Q_OBJECT

public:
    InspectPanel(Workspace &workspace, Player &player, Inspection &inspection, Camera &camera,
                 Messages &messages);

private:
    QWidget *makeOpenList();
    void showTab();
    void followCell();
    void followList();

    const Workspace &m_workspace;
    Inspection &m_inspection;
    Camera &m_camera;
    QTabBar *m_tabs;
    OpenListModel *m_model;
    QTableView *m_table;
    QLabel *m_count;
    std::array<QWidget *, 2> m_pages;
};

} // namespace pathsmith
