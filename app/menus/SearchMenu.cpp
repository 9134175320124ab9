#include "app/files/AnswerInput.h"
#include "app/menus/Menus.h"
#include "widgets/panels/Timeline.h"
#include "widgets/tools/PredictTool.h"

#include <QMainWindow>

namespace pathsmith {

namespace {

/// Esc drops one thing at a time, the most recent kind first.
void cancelSomething(Document &document, LiveSearch &live, Player &player,
                     InspectedCell &inspection, Toolbox &toolbox)
{
    if (toolbox.cancel())
        return;
    if (player.isPlaying() || player.wantsSteps()) {
        player.pause();
    } else if (live.session(Side::A).progress() || live.session(Side::B).progress()) {
        live.session(Side::A).cancel();
        live.session(Side::B).cancel();
    } else if (!document.selection().isEmpty()) {
        document.select({});
    } else {
        toolbox.hideKeyCursor();
        inspection.pin(noCell);
        live.session().cancel();
    }
}

void addPlayback(Menu *menu, Menu *steps, SharedActions &shared, LiveSearch &live, Player &player)
{
    QAction *play = shared.play = menu->add(
        {"play", tr("&Play"), tr("Watch how the path is found, or pause"), {Qt::Key_Space}},
        [&player] { player.togglePlaying(); });
    const QList<QAction *> backwards = {
        steps->add({"first", tr("&First Step"), tr("Go to before the first step"), {Qt::Key_Home}},
                   [&player] { player.seek(0); }),
        shared.back = steps->add(
            {"back", tr("Step &Back"), tr("One step back"), {Qt::Key_Left}},
            [&player] { player.seek(qint64(player.step()) - (player.part() > 0 ? 0 : 1)); }),
        shared.finerBack = steps->add({"finerBack",
                                       tr("&Previous Neighbour"),
                                       tr("Go back by one neighbour within a step"),
                                       {Qt::SHIFT | Qt::Key_Left}},
                                      [&live] { live.stepFinely(-1); }),
    };
    const QList<QAction *> forwards = {
        shared.finerForward = steps->add({"finerForward",
                                          tr("&Next Neighbour"),
                                          tr("Go through a step one neighbour at a time"),
                                          {Qt::SHIFT | Qt::Key_Right}},
                                         [&live] { live.stepFinely(1); }),
        shared.forward =
            steps->add({"forward", tr("Step For&ward"), tr("One step forward"), {Qt::Key_Right}},
                       [&player] { player.seek(player.step() + 1); }),
        steps->add({"last", tr("&Last Step"), tr("Go to the result"), {Qt::Key_End}},
                   [&player] { player.seek(player.stepCount()); }),
    };
    QAction *restart =
        menu->add({"restart", tr("&Restart"), tr("Play from the beginning"), {Qt::Key_R}},
                  [&player] { player.restart(); });
    const std::array icons = {themedIcon("play", Qt::white), themedIcon("pause", Qt::white)};
    callNowAndOn(menu, player, &Player::changed, [=, &player] {
        if (const QIcon &icon = icons[player.isPlaying() || player.wantsSteps() ? 1 : 0];
            icon.cacheKey() != play->icon().cacheKey())
            play->setIcon(icon);
        play->setText(player.isPlaying() ? tr("&Pause") : tr("&Play"));
        for (QAction *action : {play, restart})
            action->setEnabled(player.canPlay());
        for (QAction *action : backwards)
            action->setEnabled(player.step() > 0 || player.part() > 0 || player.isPlaying());
        for (QAction *action : forwards)
            action->setEnabled(player.step() < player.stepCount() || player.isPlaying());
    });

    menu->addMenu(steps);
    Menu *speeds = menu->addSubmenu(tr("Spee&d"));
    for (int index = 0; const Player::Speed &speed : Player::speeds()) {
        QAction *action = speeds->addToggle(
            {QStringLiteral("speed%1").arg(index), speedText(speed), tr("Play at this speed")},
            [&player, index](bool /*on*/) { player.setSpeedIndex(index); });
        callNowAndOn(menu, player, &Player::changed, [action, &player, index] {
            action->setChecked(player.speedIndex() == index);
        });
        ++index;
    }
}

} // namespace

Menu *makeSearchMenu(QWidget &window, SharedActions &shared, Document &document, SearchSetup &setup,
                     LiveSearch &live, ViewSettings &viewSettings, Player &player,
                     InspectedCell &inspection, AnswerCheck &answer, Toolbox &toolbox)
{
    auto *menu = new Menu(tr("&Search"), &window);
    auto *steps = new Menu(tr("S&tep"), menu);
    addPlayback(menu, steps, shared, live, player);
    addTool(menu, shared, document, toolbox, toolbox.tool<PredictTool>());
    steps->addSeparator();
    QAction *pin = steps->add({"pin",
                               tr("P&in or Unpin the Cell"),
                               tr("Keep the cell under the pointer in the inspector"),
                               {Qt::Key_K}},
                              [&inspection] { inspection.togglePin(inspection.hovered()); });
    QAction *runTo = steps->add({"runTo",
                                 tr("Run to This &Cell"),
                                 tr("Play until the inspected cell is explored"),
                                 {Qt::Key_T}},
                                [&inspection] { inspection.runToCell(); });
    callNowAndOn(menu, inspection, &InspectedCell::cellChanged, [pin, runTo, &inspection] {
        for (QAction *action : {pin, runTo})
            action->setEnabled(inspection.cell() != noCell);
    });
    menu->addSeparator();
    QAction *smooth = addOption(menu, setup,
                                {"smooth", tr("&Smooth the Path"),
                                 tr("Straighten the path into a line that costs no more")},
                                &SearchOptions::smooth);
    callNowAndOn(menu, setup, &SearchSetup::changed,
                 [smooth, &document] { smooth->setVisible(!document.shape().placesArePoints()); });
    addOption(menu, setup,
              {"nearest", tr("Go as &Near as Possible"),
               tr("If the goal cannot be reached, go to the cell nearest to it")},
              &SearchOptions::nearest);
    addOption(menu, viewSettings,
              {"betterPath", tr("Draw the C&heapest Path"),
               tr("Where the path found is not the cheapest, draw that one too")},
              &ViewOptions::betterPath);
    menu->addSeparator();
    shared.compare = addOption(
        menu, setup,
        {"compare", tr("C&ompare"), tr("Run two sets of settings side by side"), {Qt::Key_C}},
        &SearchOptions::compare);
    QAction *check =
        menu->add({"checkAnswer", tr("Check &My Answer…"),
                   tr("Judge the path, or the order of search, that your own program printed")},
                  [&] { askForAnswer(window, document, answer); });
    callNowAndOn(menu, setup, &SearchSetup::changed,
                 [check, &document] { check->setVisible(document.shape().grid() != nullptr); });
    QAction *walk = shared.walk =
        addOption(menu, setup,
                  {"walk",
                   tr("Wal&k"),
                   tr("Send walkers along the route; they re-plan as you paint"),
                   {Qt::Key_W}},
                  &SearchOptions::walk);
    menu->addSeparator();
    QAction *again = shared.searchAgain = menu->add(
        {"searchAgain", tr("Search &Again"), tr("Run the search once more"), {Qt::Key_F5}},
        [&live] { live.searchAgain(); });
    callNowAndOn(menu, live, &LiveSearch::resultChanged, [walk, again, &setup] {
        walk->setEnabled(setup.route() || setup.options().walk);
        again->setEnabled(setup.route() != nullptr);
    });
    shared.cancel =
        menu->add({"cancel",
                   tr("Canc&el"),
                   tr("Drop the stroke, stop playing or searching, or deselect"),
                   {Qt::Key_Escape}},
                  [&] { cancelSomething(document, live, player, inspection, toolbox); });
    return menu;
}

} // namespace pathsmith
