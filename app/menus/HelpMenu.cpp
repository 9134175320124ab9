#include "app/menus/Menus.h"
#include "core/map/LevelAreas.h"
#include "widgets/dialogs/CommandSearch.h"
#include "widgets/dialogs/ManualWindow.h"
#include "widgets/dialogs/ShortcutsDialog.h"

#include <QApplication>
#include <QMainWindow>

namespace pathsmith {

namespace {

void findCommand(QMainWindow &window, const Document &document, Camera &camera)
{
    QObject owner;
    QList<QAction *> levels;
    const ShapePtr shape = document.map().shape;
    for (std::size_t index = 0; shape->levels() && index < shape->levels()->all().size(); ++index) {
        const QString &name = shape->levels()->all()[index].name;
        levels << new QAction(&owner);
        levels.back()->setData(name);
        QObject::connect(levels.back(), &QAction::triggered,
                         [&] { camera.showLevel(document.shape(), name); });
    }
    CommandSearch search(*window.menuBar(), levels, &window);
    if (search.exec() == QDialog::Accepted && search.chosen())
        search.chosen()->trigger();
}

} // namespace

Menu *makeHelpMenu(QMainWindow &window, const Document &document, Camera &camera,
                   Messages &messages, Menu *lessons)
{
    auto *menu = new Menu(tr("&Help"), &window);
    const auto manual = std::make_shared<std::optional<ManualWindow>>();
    const auto showManual = [manual](const QString &page) {
        (*manual ? **manual : manual->emplace()).showPage(page);
    };
    menu->add({"findCommand",
               tr("&Find a Command…"),
               tr("Search all the menus"),
               {Qt::CTRL | Qt::SHIFT | Qt::Key_P}},
              [&] { findCommand(window, document, camera); });
    menu->addSeparator();
    menu->add({"manualGuide", tr("User &Guide"), tr("Read how to paint, search and test a level")},
              [showManual] { showManual("guide.md"); });
    menu->add({"manualTour", tr("A &Tour of A*"), tr("Read the lessons")},
              [showManual] { showManual("tour.md"); });
    menu->addMenu(lessons);
    menu->add(
        {"shortcuts", tr("&Shortcuts"), tr("List the keys and the mouse's gestures"), {Qt::Key_F1}},
        [&window] {
            auto *dialog = window.findChild<ShortcutsDialog *>();
            if (!dialog)
                dialog = new ShortcutsDialog(*window.menuBar(), &window);
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            dialog->show();
            dialog->raise();
        });
    menu->add({"about", tr("&About Pathsmith"), tr("Show the version and the licence")},
              [&messages] {
                  messages.note(tr("Pathsmith %1, on Qt %2. Paint a weighted map and watch A* "
                                   "cross it. Free under the MIT licence.")
                                    .arg(QApplication::applicationVersion(), qVersion()));
              })
        ->setMenuRole(QAction::AboutRole);
    return menu;
}

} // namespace pathsmith
