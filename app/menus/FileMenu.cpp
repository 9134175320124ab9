#include "app/files/Samples.h"
#include "app/menus/ExportMenu.h"
#include "app/menus/Menus.h"
#include "widgets/look/Controls.h"

#include <QApplication>
#include <QDir>
#include <QMainWindow>

namespace pathsmith {

namespace {

void addRecentFiles(Menu *menu, ProjectFiles &files)
{
    Menu *recent = menu->addSubmenu(tr("Open &Recent"));
    recent->setObjectName("recentMenu");
    QObject::connect(recent, &QMenu::aboutToShow, recent, [recent, &files] {
        recent->clear();
        const QStringList paths = ProjectFiles::recentFiles();
        for (const QString &path : paths)
            recent->add({"recentFile", plainMenuText(QFileInfo(path).fileName()),
                         plainToolTip(QDir::toNativeSeparators(path))},
                        [&files, path] { files.open(path); });
        recent->addSeparator();
        recent
            ->add({"clearRecent", tr("&Clear the List"), tr("Forget the recent files")},
                  ProjectFiles::clearRecentFiles)
            ->setEnabled(!paths.isEmpty());
    });
}

} // namespace

Menu *makeFileMenu(const MenuContext &context)
{
    ProjectFiles &files = context.files;
    auto *menu = new Menu(tr("&File"), &context.window);
    menu->add({"new", tr("&New…"), tr("Make a new map"), standardKeys(QKeySequence::New)},
              [&files] { files.createNew(); });
    menu->add({"newFromClipboard", tr("New from Clip&board…"),
               tr("Make a map of a grid copied from a spreadsheet or a text")},
              [&files] { files.createFromClipboard(); });
    menu->add({"newWindow",
               tr("New &Window"),
               tr("Open another window"),
               {Qt::CTRL | Qt::SHIFT | Qt::Key_N}},
              [&files] { emit files.anotherWindowWanted({}); });
    menu->addSeparator();
    menu->add({"open", tr("&Open…"), tr("Open a project, or a map in any other format"),
               standardKeys(QKeySequence::Open)},
              [&files] { files.chooseAndOpen(false); });
    addRecentFiles(menu, files);
    Menu *sampleMenu = menu->addSubmenu(tr("Sam&ples"));
    for (const Sample &sample : samples())
        sampleMenu->add({sample.key, sample.title, sample.lesson},
                        [&files, sample] { files.openSample(sample); });
    menu->add({"import", tr("&Import…"), tr("Open a map, and review what its tiles become first")},
              [&files] { files.chooseAndOpen(true); });
    menu->addSeparator();
    menu->add({"save", tr("&Save"), tr("Save the project"), standardKeys(QKeySequence::Save)},
              [&files] { files.save(); });
    menu->add({"saveAs", tr("Save &As…"), tr("Save the project under another name"),
               standardKeys(QKeySequence::SaveAs, Qt::CTRL | Qt::SHIFT | Qt::Key_S)},
              [&files] { files.saveAs(); });
    menu->addMenu(new ExportMenu(context.editor, files, menu));
    menu->addSeparator();
    menu->add({"closeWindow", tr("&Close Window"), tr("Close this window"),
               standardKeys(QKeySequence::Close, Qt::CTRL | Qt::Key_W)},
              [&window = context.window] { window.close(); });
    menu->add({"quit", tr("&Quit"), tr("Close every window"),
               standardKeys(QKeySequence::Quit, Qt::CTRL | Qt::Key_Q)},
              QApplication::closeAllWindows)
        ->setMenuRole(QAction::QuitRole);
    return menu;
}

} // namespace pathsmith
