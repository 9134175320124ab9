#pragma once

#include "widgets/editor/Camera.h"
#include "widgets/editor/InspectedCell.h"
#include "widgets/panels/SidebarPanel.h"

class QLabel;
class QTabBar;
class QTableView;

namespace pathsmith {

class OpenListModel;

/// The current step: the pseudocode, and under it two tabs, for one cell and for the open list.
class InspectPanel : public SidebarPanel {
    Q_OBJECT

public:
    InspectPanel(const SearchSetup &setup, const LiveSearch &live, const ViewSettings &viewSettings,
                 Player &player, InspectedCell &inspection, Camera &camera, Messages &messages);

    /// For the back of a room. It then opens on the open list.
    void setLarge(bool large);

signals:
    void closeWanted();

private:
    QWidget *makeOpenList();
    void showTab();
    void showCell();
    void showListCount();

    const SearchSetup &m_setup;
    const LiveSearch &m_live;
    InspectedCell &m_inspection;
    Camera &m_camera;
    QTabBar *m_tabs;
    OpenListModel *m_model;
    QTableView *m_table;
    QLabel *m_count;
    std::array<QWidget *, 2> m_pages;
};

} // namespace pathsmith
