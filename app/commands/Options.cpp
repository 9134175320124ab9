#include "app/commands/Options.h"

#include "core/map/Settings.h"

namespace pathsmith {

QList<QCommandLineOption> settingOptions()
{
    QList<QCommandLineOption> options;
    for (const SettingInfo &info : settingInfos()) {
        QStringList keys;
        for (const Choice &choice : info.choices)
            keys << choice.key;
        const QString values = keys.isEmpty()
                                   ? tr("From %1 to %2.").arg(info.minimum).arg(info.maximum)
                                   : tr("One of: %1.").arg(keys.join(u", "));
        options.emplace_back(info.flag, tr(info.explanation) + u' ' + values,
                             keys.isEmpty() ? "number" : "name");
    }
    options.emplace_back("unit", tr("Walk every route as this unit. An empty name is no unit."),
                         "name");
    options.emplace_back("cost",
                         tr("Set a terrain's cost to a number, or to \"blocked\". The terrain is a "
                            "symbol, a name, or a token of the file. May be repeated."),
                         "terrain=cost");
    return options;
}

QList<QCommandLineOption> levelOptions()
{
    return {
        {"rule",
         tr("Give the cells of a level that a selector selects a cost, or \"blocked\", as in "
            "layer:Water=5. May be repeated; the last that selects a cell wins."),
         "selector=cost"},
        {"level", tr("Take this level of an LDtk project, not its first."), "name"},
        {"world",
         tr("Take all levels of an LDtk project, or a Tiled map and all that its doors lead to.")},
        {"borders",
         tr("In a world, whether levels that touch can be walked between: open or closed."),
         "name"},
        {"cell-size", tr("How many pixels of a picture make one cell; 1 unless given."), "pixels"},
        {"metres", tr("On a ROS map, take places and --agent-radius in metres, in its frame.")},
        {"up",
         tr("A mesh file's vertical axis: y, unless the ground plainly lies the other way, or z."),
         "axis"},
        {"join",
         tr("Join a mesh's borders that lie within this distance; 0 for none. Unless given, it "
            "suits the mesh's size."),
         "distance"},
    };
}

QCommandLineOption goalsOption()
{
    return {"goals",
            tr("A place, an object's name, a selector such as class:Chest, terrain:NAME, or "
               "\"objects\" for all but the walls. May be repeated."),
            "entry"};
}

QCommandLineOption besideOption()
{
    return {"beside", tr("A target is also reached from a cell next to it.")};
}

QList<QCommandLineOption> stopOptions()
{
    return {
        {"from", tr("Start here, or at the level's object of this name."), "x,y"},
        {"via", tr("Pass through here. May be repeated."), "x,y"},
        {"to", tr("End here."), "x,y"},
        goalsOption(),
        {"need", tr("Go to the cheapest target with \"any\", or try each with \"all\"."), "name"},
        besideOption(),
    };
}

QList<QCommandLineOption> routeOptions()
{
    const QCommandLineOption route("route", tr("Take this route of the project, not its first."),
                                   "name");
    return QList{route} + stopOptions()
           + QList<QCommandLineOption>{
               {"nearest", tr("If the goal cannot be reached, go to the nearest cell that can.")},
               {"smooth", tr("Straighten the path into a line.")},
           };
}

QCommandLineOption jsonOption()
{
    return {"json", tr("Print the result as one JSON object.")};
}

} // namespace pathsmith
