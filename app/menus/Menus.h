#pragma once

#include "app/WindowLayout.h"
#include "app/files/LevelKeeper.h"
#include "app/files/ProjectOpener.h"
#include "widgets/look/Actions.h"
#include "widgets/tools/Toolbox.h"

class QMainWindow;
class QToolBar;

namespace pathsmith {

// Each makes one menu, as a child of the window. Its actions are found by their object names.

Menu *makeFileMenu(QWidget &window, ProjectOpener &opener, ProjectSaver &saver, Menu *exports,
                   const std::function<void()> &openWindow, const std::function<void()> &quit);
Menu *makeEditMenu(QWidget &window, Document &document, const Workspace &workspace,
                   Toolbox &toolbox, Jobs &jobs, Messages &messages);
Menu *makeMapMenu(QWidget &window, Document &document, const Workspace &workspace, Camera &camera,
                  Jobs &jobs, Messages &messages);
/// It shows only while the project is linked.
Menu *makeLevelMenu(QWidget &window, Document &document, Workspace &workspace, LevelKeeper &keeper);
Menu *makeUnitMenu(QWidget &window, Document &document, Workspace &workspace);
Menu *makeLinkMenu(QWidget &window, Document &document, Toolbox &toolbox);
Menu *makeToolsMenu(QWidget &window, const Document &document, Brush &brush, Toolbox &toolbox);
Menu *makeSearchMenu(QWidget &window, Document &document, Workspace &workspace, Player &player,
                     Inspection &inspection, Toolbox &toolbox);
Menu *makeViewMenu(QWidget &window, Workspace &workspace, Camera &camera);
Menu *makeLessonMenu(QWidget &window, ProjectOpener &opener, Workspace &workspace,
                     WindowLayout &layout, Messages &messages);
Menu *makeHelpMenu(QMainWindow &window, Messages &messages, Menu *lessons);

/// The toolbar, made of the actions in the window's menus. The action named "terrainChoice" holds
/// a box of terrains.
QToolBar *makeToolBar(QWidget &window, const Document &document, Workspace &workspace, Brush &brush,
                      const Toolbox &toolbox);

/// A checkable action that follows one of the workspace's switches.
QAction *addOption(Menu *menu, Workspace &workspace, const ActionSpec &spec,
                   const std::function<bool &(WorkspaceOptions &)> &option);

/// Calls `update` now, and whenever `signal` is emitted for as long as `owner` lives.
template <class Sender, class Signal, class Update>
void follow(QObject *owner, const Sender &sender, Signal signal, const Update &update)
{
    QObject::connect(&sender, signal, owner, update);
    update();
}

} // namespace pathsmith
