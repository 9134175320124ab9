#pragma once

#include "app/files/ProjectFiles.h"
#include "widgets/look/Actions.h"
#include "widgets/tools/Toolbox.h"

class QMainWindow;
class QToolBar;

namespace pathsmith {

/// What the menus act on.
struct MenuContext {
    QMainWindow &window;
    Editor &editor;
    Camera &camera;
    Toolbox &toolbox;
    ProjectFiles &files;
};

// Each makes one menu, as a child of the window. Its actions are found by their object names.
Menu *makeFileMenu(const MenuContext &context);
Menu *makeEditMenu(const MenuContext &context);
Menu *makeMapMenu(const MenuContext &context, const QList<QMenu *> &submenus);
Menu *makeToolsMenu(const MenuContext &context);
Menu *makeSearchMenu(const MenuContext &context);
Menu *makeViewMenu(const MenuContext &context);
Menu *makeHelpMenu(const MenuContext &context);

/// The toolbar, made of the menus' actions.
QToolBar *makeToolBar(const MenuContext &context);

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
