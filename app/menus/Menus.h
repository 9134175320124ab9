#pragma once

#include "app/files/LinkedLevelCommands.h"
#include "app/files/ProjectOpener.h"
#include "app/layout/WindowLayout.h"
#include "app/menus/SharedActions.h"
#include "core/live/AnswerCheck.h"
#include "widgets/controls/Actions.h"
#include "widgets/tools/Toolbox.h"

class QMainWindow;
class QToolBar;

namespace pathsmith {

// Each makes one menu, as a child of the window.

Menu *makeFileMenu(QWidget &window, SharedActions &shared, ProjectOpener &opener,
                   ProjectSaver &saver, Menu *exports, const std::function<void()> &openWindow,
                   const std::function<void()> &quit);
Menu *makeEditMenu(QWidget &window, SharedActions &shared, Document &document,
                   const SearchSetup &setup, const LiveSearch &live, Toolbox &toolbox, Jobs &jobs,
                   AnswerCheck &answer, Messages &messages);
Menu *makeMapMenu(QWidget &window, Document &document, const SearchSetup &setup, Camera &camera,
                  Jobs &jobs, Messages &messages);
/// It shows only while the project is linked.
Menu *makeLevelMenu(QWidget &window, SharedActions &shared, Document &document,
                    ViewSettings &viewSettings, LinkedLevelCommands &commands);
Menu *makeUnitMenu(QWidget &window, SharedActions &shared, Document &document, SearchSetup &setup);
Menu *makeLinkMenu(QWidget &window, SharedActions &shared, Document &document, Toolbox &toolbox);
Menu *makeToolsMenu(QWidget &window, SharedActions &shared, const Document &document, Brush &brush,
                    Toolbox &toolbox);
Menu *makeKeyCursorMenu(QWidget &window, Toolbox &toolbox);
Menu *makeSearchMenu(QWidget &window, SharedActions &shared, Document &document, SearchSetup &setup,
                     LiveSearch &live, ViewSettings &viewSettings, Player &player,
                     InspectedCell &inspection, AnswerCheck &answer, Toolbox &toolbox);
Menu *makeViewMenu(QWidget &window, const Document &document, ViewSettings &viewSettings,
                   Camera &camera);
Menu *makeHelpMenu(QMainWindow &window, const Document &document, Camera &camera,
                   Messages &messages, Menu *lessons);

/// Adds the action that puts a tool in hand.
void addTool(Menu *menu, SharedActions &shared, const Document &document, Toolbox &toolbox,
             Tool &tool);

/// The toolbar, made of the actions in the window's menus.
QToolBar *makeToolBar(QWidget &window, SharedActions &shared, const Document &document,
                      ViewSettings &viewSettings, Brush &brush, const Toolbox &toolbox,
                      const WindowLayout &layout);

/// Calls `update` now, and whenever `signal` is emitted for as long as `owner` lives.
template <class Sender, class Signal, class Update>
void callNowAndOn(QObject *owner, const Sender &sender, Signal signal, const Update &update)
{
    QObject::connect(&sender, signal, owner, update);
    update();
}

/// A checkable action for one switch of a SearchSetup or of ViewSettings.
template <class Owner, class Switch>
QAction *addOption(Menu *menu, Owner &owner, const ActionSpec &spec, Switch option)
{
    QAction *action = menu->addToggle(spec, [&owner, option](bool on) {
        owner.change([&](auto &options) { std::invoke(option, options) = on; });
    });
    callNowAndOn(menu, owner, &Owner::changed, [action, &owner, option] {
        auto options = owner.options();
        action->setChecked(std::invoke(option, options));
    });
    return action;
}

} // namespace pathsmith
