#include "app/menus/Menus.h"
#include "core/geometry/DetachedFencesAndLinks.h"
#include "widgets/dialogs/GeneratorDialog.h"
#include "widgets/dialogs/ReshapeDialogs.h"

#include <QMainWindow>

namespace pathsmith {

namespace {

/// The project keeps its terrains and routes. The chosen route moves to ends that can be walked.
ProjectEdit askForContents(QWidget &window, const SearchSetup &setup)
{
    GeneratorDialog dialog(setup.project().map.shape, &window);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    return
        [make = dialog.maker(), chosen = setup.routeIndex()](Project project, Progress &progress) {
            const Project made = make(progress);
            project.map.shape = made.map.shape;
            project.map.cells = made.map.cells;
            adoptTerrains(made.map.terrains, project.map.terrains, project.map.cells);
            if (project.routes.empty())
                project.routes = made.routes;
            else if (Route &route = project.routes.at(chosen); route.hasGoalStop())
                route.stops = made.routes.at(0).stops;
            else
                route.stops = {made.routes.at(0).stops.front()};
            const QString loss =
                lossText(project.map.fences.count(*project.map.shape), project.map.links.size());
            removeFencesAndLinks(project.map, project.map.shape->allCells());
            return EditResult{std::move(project), {}, loss};
        };
}

} // namespace

Menu *makeMapMenu(QWidget &window, Document &document, const SearchSetup &setup, Camera &camera,
                  Jobs &jobs, Messages &messages)
{
    const auto reshape = [&](const QString &text, const ProjectEdit &projectEdit) {
        // Such an edit replaces the whole map, so the guard has nothing to hold it against.
        if (projectEdit)
            jobs.edit(text, projectEdit, [&camera] { camera.fit(); }, Edit::Guarding::Exempt);
    };
    auto *menu = new Menu(tr("&Map"), &window);
    menu->setObjectName("mapMenu");
    menu->add({"generate",
               tr("&Generate…"),
               tr("Fill the map with a maze, caves, rooms or terrain"),
               {Qt::CTRL | Qt::SHIFT | Qt::Key_G}},
              [&, reshape] { reshape(tr("Generate"), askForContents(window, setup)); });
    menu->add({"clear", tr("C&lear"), tr("Make every cell plain ground, with no fences or links")},
              [&document, &messages] {
                  Edit(document, tr("Clear"))
                      .paint(document.shape().allCells(), groundTerrain(document.map().terrains))
                      .modify([](Project &project) {
                          removeFencesAndLinks(project.map, project.map.shape->allCells());
                      })
                      .commit();
                  if (document.project().source)
                      messages.note(tr("Ground is now painted over the whole level. Undo, or Map > "
                                       "Level > Erase All Painted Cells, brings it back."));
              });
    menu->addSeparator();
    QAction *resize =
        menu->add({"resize", tr("Re&size…"), tr("Add or remove columns and rows")}, [&, reshape] {
            reshape(tr("Resize"), askForSize(&window, document.snapshot()));
        });
    QAction *crop =
        menu->add({"crop", tr("&Crop to Selection"), tr("Cut the map down to the selected cells")},
                  [&, reshape] {
                      reshape(tr("Crop"), [selection = document.selection()](const Project &project,
                                                                             Progress &progress) {
                          return cropped(project, selection, progress);
                      });
                  });
    menu->add(
        {"convert", tr("Con&vert Shape…"),
         tr("Redraw the map in squares, triangles, hexagons or diamonds, or as a mesh")},
        [&, reshape] { reshape(tr("Convert shape"), askForShape(&window, document.snapshot())); });
    menu->addSeparator();

    callNowAndOn(menu, document, &Document::changed, [=, &document] {
        resize->setVisible(document.shape().grid() != nullptr);
        crop->setEnabled(!document.selection().isEmpty());
    });
    return menu;
}

} // namespace pathsmith
