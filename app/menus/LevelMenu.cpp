#include "app/files/LinkedLevelCommands.h"
#include "app/menus/Menus.h"
#include "core/document/Edit.h"
#include "core/level/world/World.h"

namespace pathsmith {

Menu *makeLevelMenu(QWidget &window, SharedActions &shared, Document &document,
                    ViewSettings &viewSettings, LinkedLevelCommands &commands)
{
    auto *menu = new Menu(tr("L&evel"), &window);
    menu->setObjectName("levelMenu");
    QAction *write = menu->add({"writeCosts",
                                tr("&Write Costs onto the Level"),
                                tr("Add or replace a hidden layer of costs in the Tiled map, with "
                                   "a small image beside it"),
                                {Qt::CTRL | Qt::SHIFT | Qt::Key_E}},
                               [&commands] { commands.writeCosts(); });
    QAction *writeOnSave = menu->addToggle(
        {"writeCostsOnSave", tr("Write Costs at Each &Save"),
         tr("Renew the level's layer of costs now, and whenever this project is saved")},
        [&commands](bool on) { commands.setWritesCostsOnSave(on); });
    shared.writeCostsOnSave = writeOnSave;
    shared.writeCosts = write;
    QAction *copy =
        menu->add({"copyLevel", tr("&Copy the Level to a Folder…"),
                   tr("Write this sample's level where Tiled can open it, and link to that copy")},
                  [&commands] { commands.copyOut(); });
    menu->addSeparator();
    QAction *borders = menu->addToggle(
        {"openBorders", tr("Open &Borders"),
         tr("Let levels that touch in their editor be walked between, and not only by doors")},
        [&commands](bool on) { commands.setBorders(on ? Borders::Open : Borders::Closed); });
    addOption(menu, viewSettings,
              {"spots", tr("Show &Named Objects"),
               tr("Mark the objects to which a route's end can be tied")},
              &ViewOptions::namedObjects);
    addOption(menu, viewSettings,
              {"paintedCells", tr("Show &Painted Cells"),
               tr("Mark the cells that were painted over the level")},
              &ViewOptions::paintedCells);
    menu->add(
        {"erasePaint", tr("&Erase All Painted Cells"),
         tr("Go back to what the rules make of the level")},
        [&document] {
            Edit(document, tr("Erase painted cells")).erase(document.shape().allCells()).commit();
        });
    menu->addSeparator();
    menu->add(
        {"reloadLevel", tr("&Reload"), tr("Read the level again now"), {Qt::CTRL | Qt::Key_R}},
        [&commands] { commands.watcher().reload(); });
    shared.findLevel = menu->add(
        {"findLevel", tr("&Find the Level…"), tr("Link to the level's file, where it has moved")},
        [&commands] { commands.find(); });
    menu->add({"unlinkLevel", tr("&Unlink"),
               tr("Keep the map as it is, without the level, its art or its rules")},
              [&document] { document.edit(tr("Unlink"), unlinkLevel); });

    const QList<QAction *> actions = menu->actions();
    const auto update = [=, &document, &commands] {
        const bool isLinked = document.project().source.has_value();
        menu->menuAction()->setVisible(isLinked);
        for (QAction *action : actions)
            action->setEnabled(isLinked);
        write->setEnabled(commands.canWriteCosts());
        writeOnSave->setEnabled(commands.canWriteCosts());
        writeOnSave->setChecked(isLinked && document.project().source->writesCostsOnSave);
        const Level *level = isLinked ? document.project().source->level.get() : nullptr;
        borders->setVisible(level && level->world && level->world->hasEditorPlaces);
        borders->setChecked(level && level->world && level->world->hasOpenBorders);
        copy->setVisible(commands.isBuiltIn());
    };
    QObject::connect(&document, &Document::changed, menu, [update](const Change &change) {
        if (change.source)
            update();
    });
    update();
    return menu;
}

} // namespace pathsmith
