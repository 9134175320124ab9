#include "app/menus/Menus.h"
#include "core/base/Limits.h"
#include "widgets/dialogs/TrafficDialogs.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Decision.h"
#include "widgets/parts/ResultText.h"

namespace pathsmith {
namespace {

void addUnit(QWidget &window, Document &document, Workspace &workspace)
{
    const std::optional<Unit> unit = askForUnit(&window, document.project(), nullptr);
    if (!unit)
        return;
    document.edit(tr("Add unit"), [&](Project &project) { project.units.push_back(*unit); });
    workspace.chooseUnit(workspace.activeSide(), unit->name);
}

void editUnit(QWidget &window, Document &document, Workspace &workspace)
{
    const QString name = workspace.unit(workspace.activeSide());
    const std::optional<Unit> unit =
        askForUnit(&window, document.project(), findUnit(document.project().units, name));
    if (!unit)
        return;
    document.edit(tr("Edit unit"), [&](Project &project) {
        renameUnit(project, name, unit->name);
        *std::ranges::find(project.units, unit->name, &Unit::name) = *unit;
    });
    workspace.chooseUnit(workspace.activeSide(), unit->name);
}

void askToRemoveUnit(QWidget &window, Document &document, const QString &name)
{
    const Project &project = document.project();
    QStringList losses;
    if (const qint64 routes = std::ranges::count(project.routes, name, &Route::unit); routes > 0)
        losses << countText(routes, tr("%1 route will have no unit."),
                            tr("%1 routes will have no unit."));
    if (const qint64 links = std::ranges::count(project.map.links, QStringList(name), &Link::units);
        links > 0)
        losses << tr("Nobody will be able to take %1.").arg(linksText(links));
    if (acceptsLoss(&window, tr("Remove unit"), losses.join(u' ')))
        document.edit(tr("Remove unit"), [&](Project &next) { removeUnit(next, name); });
}

} // namespace

Menu *makeUnitMenu(QWidget &window, Document &document, Workspace &workspace)
{
    auto *menu = new Menu(tr("&Units"), &window);
    menu->setObjectName("unitMenu");
    const auto shown = [&workspace] { return workspace.unit(workspace.activeSide()); };
    QAction *add = menu->add(
        {"addUnit", tr("&Add Unit…"),
         tr("Add a kind of walker with costs of its own, such as a boat or a key holder")},
        [&] { addUnit(window, document, workspace); });
    const QList<QAction *> needUnit = {
        menu->add({"editUnit", tr("&Name and Size…"),
                   tr("Change the name or the radius of the unit on show")},
                  [&] { editUnit(window, document, workspace); }),
        menu->add({"removeUnit", tr("Re&move Unit"), tr("Remove the unit on show")},
                  [&window, &document, shown] { askToRemoveUnit(window, document, shown()); }),
    };
    menu->addSeparator();
    QAction *next =
        menu->add({"nextUnit",
                   tr("&Show the Next Unit"),
                   tr("See the map and the route as the next unit does"),
                   {Qt::SHIFT | Qt::Key_U}},
                  [&workspace] {
                      workspace.chooseUnit(workspace.activeSide(),
                                           unitAfter(workspace.project().units,
                                                     workspace.unit(workspace.activeSide())));
                  });
    QAction *give = menu->add(
        {"giveUnit", tr("&Give the Route This Unit"),
         tr("Test the chosen route for the unit on show from now on")},
        [&document, &workspace, shown] {
            document.edit(tr("Change the route's unit"), [&, name = shown()](Project &project) {
                project.routes[workspace.routeIndex()].unit = name;
            });
            workspace.chooseUnit(workspace.activeSide(), shown());
        });
    follow(menu, workspace, &Workspace::settingsChanged, [=, &workspace] {
        add->setEnabled(std::ssize(workspace.project().units) < limits::units);
        next->setEnabled(!workspace.project().units.empty());
        give->setEnabled(workspace.route() && workspace.route()->unit != shown());
        for (QAction *action : needUnit)
            action->setEnabled(!shown().isEmpty());
    });
    return menu;
}

Menu *makeLinkMenu(QWidget &window, Document &document, Toolbox &toolbox)
{
    auto *menu = new Menu(tr("Lin&ks"), &window);
    menu->setObjectName("linkMenu");
    LinkTool &tool = toolbox.linkTool();
    QAction *edit = menu->add(
        {"editLink", tr("&Edit Link…"),
         tr("Set the selected link's name, cost, direction and units")},
        [&] {
            const qsizetype index = tool.selected();
            if (const std::optional<Link> link = askForLink(&window, document.project(), index))
                document.edit(tr("Edit link"),
                              [&](Project &project) { project.map.links[index] = *link; });
        });
    QAction *remove = menu->add({"removeLink", tr("&Delete Link"), tr("Delete the selected link")},
                                [&tool] { tool.removeSelected(); });
    QObject::connect(&toolbox, &Toolbox::linkEditWanted, edit, &QAction::trigger,
                     Qt::QueuedConnection);
    const auto update = [=, &tool, &document] {
        menu->menuAction()->setVisible(!document.map().links.isEmpty());
        edit->setEnabled(tool.selected() >= 0);
        remove->setEnabled(tool.selected() >= 0);
    };
    follow(menu, toolbox, &Toolbox::changed, update);
    return menu;
}

} // namespace pathsmith
