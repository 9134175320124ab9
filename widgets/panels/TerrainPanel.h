#pragma once

#include "core/live/SearchSetup.h"
#include "widgets/controls/Actions.h"
#include "widgets/editor/Brush.h"
#include "widgets/editor/Jobs.h"
#include "widgets/panels/SidebarPanel.h"

namespace pathsmith {

class TerrainList;

/// Chooses the terrain to paint with, and edits the list of them.
class TerrainPanel : public SidebarPanel {
    Q_OBJECT

public:
    TerrainPanel(Document &document, SearchSetup &setup, Brush &brush, Jobs &jobs,
                 Messages &messages);

    /// The commands on terrains, for the menu bar too.
    Menu *menu() const { return m_menu; }

signals:
    /// A command needs the panel in sight.
    void showRequested();
    /// Its least width has changed.
    void widthChanged();
    /// A unit's name has been double-clicked.
    void unitEditWanted();
    /// A name or a cost is no longer being typed.
    void typingEnded();

private:
    void addActions();
    void refresh();
    void add();
    void remove();
    void move(int from, int to);
    /// Changes the terrains' numbers, which rewrites every cell.
    void renumber(const QString &text, const std::function<void(Project &)> &change);
    void editInPlace(int column);

    Document &m_document;
    Brush &m_brush;
    Jobs &m_jobs;
    TerrainList *m_list;
    Menu *m_menu;
    QAction *m_add = nullptr;
    QAction *m_remove = nullptr;
    QAction *m_blocked = nullptr;
    QAction *m_up = nullptr;
    QAction *m_down = nullptr;
};

} // namespace pathsmith
