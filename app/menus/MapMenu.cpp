#include "app/menus/Menus.h"
#include "widgets/dialogs/GeneratorDialog.h"
#include "widgets/dialogs/ReshapeDialogs.h"

#include <QMainWindow>

namespace pathsmith {

namespace {

void reshape(const MenuContext &context, const QString &text, const Reshaper &reshaper)
{
    Editor &editor = context.editor;
    Reshaped result;
    editor.document().commit();
    if (!reshaper
        || !editor.runJob(text + u'…', [&, project = editor.project()](Progress &progress) {
               result = reshaper(project, progress);
           }))
        return;
    editor.document().replace(text, std::move(result.project));
    editor.document().commit();
    context.camera.fit();
    if (!result.note.isEmpty())
        emit editor.noted(result.note);
}

/// The project keeps its terrains and routes. The chosen route moves to ends that can be walked.
Reshaper askForContents(Editor &editor)
{
    GeneratorDialog dialog(editor.map().shape, editor.window());
    if (dialog.exec() != QDialog::Accepted)
        return {};
    return [make = dialog.maker(), chosen = editor.workspace().routeIndex()](Project project,
                                                                             Progress &progress) {
        const Project made = make(progress);
        project.map.cells = made.map.cells;
        adoptTerrains(made.map.terrains, project.map.terrains, project.map.cells);
        if (project.routes.empty())
            project.routes = made.routes;
        else
            project.routes[chosen].stops = made.routes.at(0).stops;
        return Reshaped{std::move(project), {}};
    };
}

} // namespace

Menu *makeMapMenu(const MenuContext &context, const QList<QMenu *> &submenus)
{
    Editor &editor = context.editor;
    auto *menu = new Menu(tr("&Map"), &context.window);
    menu->add({"generate",
               tr("&Generate…"),
               tr("Fill the map with a maze, caves, rooms or terrain"),
               {Qt::CTRL | Qt::SHIFT | Qt::Key_G}},
              [context] { reshape(context, tr("Generate"), askForContents(context.editor)); });
    menu->add({"clear", tr("C&lear"), tr("Make every cell plain ground")}, [&editor] {
        editor.document().commit();
        editor.document().paint(tr("Clear"), editor.shape().allCells(),
                                groundTerrain(editor.map().terrains));
        editor.document().commit();
    });
    menu->addSeparator();
    QAction *resize =
        menu->add({"resize", tr("Re&size…"), tr("Add or remove columns and rows")}, [context] {
            reshape(context, tr("Resize"), askForSize(&context.window, context.editor.project()));
        });
    QAction *crop =
        menu->add({"crop", tr("&Crop to Selection"), tr("Cut the map down to the selected cells")},
                  [context] {
                      reshape(context, tr("Crop"),
                              [selection = context.editor.selection()](const Project &project,
                                                                       Progress &progress) {
                                  return cropped(project, selection, progress);
                              });
                  });
    menu->add({"convert", tr("Con&vert Shape…"),
               tr("Redraw the map in squares, triangles or hexagons, or as a mesh")},
              [context] {
                  reshape(context, tr("Convert shape"),
                          askForShape(&context.window, context.editor.project()));
              });
    menu->addSeparator();
    for (QMenu *submenu : submenus)
        menu->addMenu(submenu);
    // A new shape drops the selection, so this follows both.
    follow(menu, editor, &Editor::selectionChanged, [=, &editor] {
        resize->setEnabled(editor.shape().grid() != nullptr);
        crop->setEnabled(!editor.selection().isEmpty());
    });
    return menu;
}

} // namespace pathsmith
