#include "app/menus/Menus.h"
#include "core/base/Limits.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Decision.h"
#include "widgets/dialogs/UnitLinkDialogs.h"
#include "widgets/parts/ResultText.h"

namespace pathsmith {
namespace {

void addUnit(QWidget &window, Document &document, SearchSetup &setup)
{
    const std::optional<Unit> unit = askForUnit(&window, document.project(), nullptr);
    if (!unit)
        return;
    document.edit(tr("Add unit"), [&](Project &project) { project.units.push_back(*unit); });
    setup.chooseUnit(setup.activeSide(), unit->name);
}

void editUnit(QWidget &window, Document &document, SearchSetup &setup)
{
    const QString name = setup.unit(setup.activeSide());
    const std::optional<Unit> unit =
        askForUnit(&window, document.project(), findUnit(document.project().units, name));
    if (!unit)
        return;
    document.edit(tr("Edit unit"), [&](Project &project) {
        renameUnit(project, name, unit->name);
        *std::ranges::find(project.units, unit->name, &Unit::name) = *unit;
    });
    setup.chooseUnit(setup.activeSide(), unit->name);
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

Menu *makeUnitMenu(QWidget &window, SharedActions &shared, Document &document, SearchSetup &setup)
{
    auto *menu = new Menu(tr("&Units"), &window);
    menu->setObjectName("unitMenu");
    const auto shown = [&setup] { return setup.unit(setup.activeSide()); };
    QAction *add = shared.addUnit = menu->add(
        {"addUnit", tr("&Add Unit…"),
         tr("Add a kind of walker with costs of its own, such as a boat or a key holder")},
        [&] { addUnit(window, document, setup); });
    const QList<QAction *> needUnit = {
        shared.editUnit = menu->add({"editUnit", tr("&Name and Size…"),
                                     tr("Change the name or the radius of the unit on show")},
                                    [&] { editUnit(window, document, setup); }),
        menu->add({"removeUnit", tr("Re&move Unit"), tr("Remove the unit on show")},
                  [&window, &document, shown] { askToRemoveUnit(window, document, shown()); }),
    };
    menu->addSeparator();
    QAction *next = menu->add(
        {"nextUnit",
         tr("&Show the Next Unit"),
         tr("See the map and the route as the next unit does"),
         {Qt::SHIFT | Qt::Key_U}},
        [&setup] {
            setup.chooseUnit(setup.activeSide(),
                             unitAfter(setup.project().units, setup.unit(setup.activeSide())));
        });
    QAction *give = menu->add({"giveUnit", tr("&Give the Route This Unit"),
                               tr("Test the chosen route for the unit on show from now on")},
                              [&document, &setup, shown] {
                                  document.edit(tr("Change the route's unit"),
                                                [&, name = shown()](Project &project) {
                                                    project.routes[setup.routeIndex()].unit = name;
                                                });
                                  setup.chooseUnit(setup.activeSide(), shown());
                              });
    callNowAndOn(menu, setup, &SearchSetup::changed, [=, &setup] {
        add->setEnabled(std::ssize(setup.project().units) < limits::units);
        for (QAction *action : needUnit + QList{next, give})
            action->setVisible(!setup.project().units.empty());
        give->setEnabled(setup.route() && setup.route()->unit != shown());
        for (QAction *action : needUnit)
            action->setEnabled(!shown().isEmpty());
    });
    return menu;
}

Menu *makeLinkMenu(QWidget &window, SharedActions &shared, Document &document, Toolbox &toolbox)
{
    auto *menu = new Menu(tr("Lin&ks"), &window);
    menu->setObjectName("linkMenu");
    LinkTool &tool = toolbox.tool<LinkTool>();
    QAction *edit = shared.editLink = menu->add(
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
    const auto update = [=, &tool, &document] {
        menu->menuAction()->setVisible(!document.map().links.isEmpty());
        edit->setEnabled(tool.selected() >= 0);
        remove->setEnabled(tool.selected() >= 0);
    };
    callNowAndOn(menu, toolbox, &Toolbox::changed, update);
    return menu;
}

} // namespace pathsmith
