#pragma once

#include "widgets/editor/Editor.h"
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
    explicit InspectPanel(Editor &editor);

private:
    QWidget *makeOpenList();
    void showTab();
    void followCell();
    void followList();

    Editor &m_editor;
    QTabBar *m_tabs;
    OpenListModel *m_model;
    QTableView *m_table;
    QLabel *m_count;
    std::array<QWidget *, 2> m_pages;
};

} // namespace pathsmith
