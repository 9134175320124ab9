#include "app/files/LevelKeeper.h"
#include "app/menus/Menus.h"
#include "core/document/Edit.h"

namespace pathsmith {

Menu *makeLevelMenu(QWidget &window, Document &document, Workspace &workspace, LevelKeeper &keeper)
{
    auto *menu = new Menu(tr("L&evel"), &window);
    menu->setObjectName("levelMenu");
    QAction *write = menu->add(
        {"writeCosts",
         tr("&Write Costs onto the Level"),
         tr("Add or replace a hidden layer of costs in the Tiled map, and change nothing else"),
         {Qt::CTRL | Qt::SHIFT | Qt::Key_E}},
        [&keeper] { keeper.writeCosts(); });
    QAction *copy =
        menu->add({"copyLevel", tr("&Copy the Level to a Folder…"),
                   tr("Write this sample's level where Tiled can open it, and link to that copy")},
                  [&keeper] { keeper.copyOut(); });
    menu->addSeparator();
    addOption(menu, workspace,
              {"spots", tr("Show &Named Objects"),
               tr("Mark the objects to which a route's end can be tied")},
              [](WorkspaceOptions &options) -> bool & { return options.view.spots; });
    addOption(menu, workspace,
              {"paintedCells", tr("Show &Painted Cells"),
               tr("Mark the cells that were painted over the level")},
              [](WorkspaceOptions &options) -> bool & { return options.view.paintedCells; });
    menu->add(
        {"erasePaint", tr("&Erase All Painted Cells"),
         tr("Go back to what the rules make of the level")},
        [&document] {
            Edit(document, tr("Erase painted cells")).erase(document.shape().allCells()).commit();
        });
    menu->addSeparator();
    menu->add(
        {"reloadLevel", tr("&Reload"), tr("Read the level again now"), {Qt::CTRL | Qt::Key_R}},
        [&keeper] { keeper.follower().reload(); });
    menu->add(
        {"findLevel", tr("&Find the Level…"), tr("Link to the level's file, where it has moved")},
        [&keeper] { keeper.find(); });
    menu->add({"unlinkLevel", tr("&Unlink"),
               tr("Keep the map as it is, without the level, its art or its rules")},
              [&document] { document.edit(tr("Unlink"), dropLink); });

    const QList<QAction *> actions = menu->actions();
    const auto update = [=, &document, &keeper] {
        const bool isLinked = document.project().link.has_value();
        menu->menuAction()->setVisible(isLinked);
        for (QAction *action : actions)
            action->setEnabled(isLinked);
        write->setEnabled(keeper.canWriteCosts());
        copy->setVisible(keeper.isBuiltIn());
    };
    QObject::connect(&document, &Document::changed, menu, [update](const Change &change) {
        if (change.link)
            update();
    });
    update();
    return menu;
}

} // namespace pathsmith
