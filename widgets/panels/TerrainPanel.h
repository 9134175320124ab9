#pragma once

#include "widgets/editor/Editor.h"
#include "widgets/look/Actions.h"
#include "widgets/panels/Section.h"

namespace pathsmith {

class TerrainList;

/// Chooses the terrain to paint with, and edits the list of them.
class TerrainPanel : public Section {
    Q_OBJECT

public:
    explicit TerrainPanel(Editor &editor);

    /// The commands on terrains, for the menu bar too.
    Menu *menu() const { return m_menu; }

private:
    void addActions();
    void follow();
    void add();
    void remove();
    void move(int from, int to);
    void editInPlace(int column);

    Editor &m_editor;
    TerrainList *m_list;
    Menu *m_menu;
    QAction *m_add = nullptr;
    QAction *m_remove = nullptr;
    QAction *m_blocked = nullptr;
    QAction *m_up = nullptr;
    QAction *m_down = nullptr;
};

} // namespace pathsmith
