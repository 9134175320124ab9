#include "app/menus/Menus.h"

namespace pathsmith {

QAction *addOption(Menu *menu, Workspace &workspace, const ActionSpec &spec,
                   const std::function<bool &(WorkspaceOptions &)> &option)
{
    QAction *action = menu->addToggle(spec, [&workspace, option](bool on) {
        workspace.changeOptions([&](WorkspaceOptions &options) { option(options) = on; });
    });
    follow(menu, workspace, &Workspace::optionsChanged, [action, &workspace, option] {
        WorkspaceOptions options = workspace.options();
        action->setChecked(option(options));
    });
    return action;
}

} // namespace pathsmith
