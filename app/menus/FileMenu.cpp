#include "app/files/RecentFiles.h"
#include "app/files/Samples.h"
#include "app/menus/Menus.h"
#include "widgets/controls/Controls.h"

#include <QDir>
#include <QMainWindow>

namespace pathsmith {

namespace {

void addRecentFiles(Menu *menu, ProjectOpener &opener)
{
    Menu *recent = menu->addSubmenu(tr("Open &Recent"));
    recent->setObjectName("recentMenu");
    QObject::connect(recent, &QMenu::aboutToShow, recent, [recent, &opener] {
        recent->clear();
        const QStringList paths = recentFiles();
        for (const QString &path : paths)
            recent->add({"recentFile", plainMenuText(QFileInfo(path).fileName()),
                         plainToolTip(QDir::toNativeSeparators(path))},
                        [&opener, path] { opener.open(path); });
        recent->addSeparator();
        recent
            ->add({"clearRecent", tr("&Clear the List"), tr("Forget the recent files")},
                  clearRecentFiles)
            ->setEnabled(!paths.isEmpty());
    });
}

} // namespace

Menu *makeFileMenu(QWidget &window, SharedActions &shared, ProjectOpener &opener,
                   ProjectSaver &saver, Menu *exports, const std::function<void()> &openWindow,
                   const std::function<void()> &quit)
{

    auto *menu = new Menu(tr("&File"), &window);
    menu->add({"new", tr("&New…"), tr("Make a new map"), standardKeys(QKeySequence::New)},
              [&opener] { opener.createNew(); });
    menu->add({"newFromClipboard", tr("New from Clip&board…"),
               tr("Make a map of a grid copied from a spreadsheet or a text")},
              [&opener] { opener.createFromClipboard(); });
    menu->add({"newWindow",
               tr("New &Window"),
               tr("Open another window"),
               {Qt::CTRL | Qt::SHIFT | Qt::Key_N}},
              openWindow);
    menu->addSeparator();
    shared.open =
        menu->add({"open", tr("&Open…"), tr("Open a project, or a map in any other format"),
                   standardKeys(QKeySequence::Open)},
                  [&opener] { opener.chooseAndOpen(ProjectOpener::Review::IfInDoubt); });
    menu->add({"openFolder", tr("Open &Folder…"),
               tr("Open all the levels of a game as one world, and check its doors")},
              [&opener] { opener.chooseAndOpenFolder(); });
    addRecentFiles(menu, opener);
    Menu *sampleMenu = menu->addSubmenu(tr("Sam&ples"));
    for (const Sample &sample : samples())
        sampleMenu->add({sample.key, sample.title, sample.lesson},
                        [&opener, sample] { opener.openSample(sample); });
    menu->add({"import", tr("&Import…"), tr("Open a map, and review what its tiles become first")},
              [&opener] { opener.chooseAndOpen(ProjectOpener::Review::Always); });
    menu->addSeparator();
    shared.save =
        menu->add({"save", tr("&Save"), tr("Save the project"), standardKeys(QKeySequence::Save)},
                  [&saver] { saver.save(); });
    menu->add({"saveAs", tr("Save &As…"), tr("Save the project under another name"),
               standardKeys(QKeySequence::SaveAs, Qt::CTRL | Qt::SHIFT | Qt::Key_S)},
              [&saver] { saver.saveAs(); });
    menu->addMenu(exports);
    menu->addSeparator();
    menu->add({"closeWindow", tr("&Close Window"), tr("Close this window"),
               standardKeys(QKeySequence::Close, Qt::CTRL | Qt::Key_W)},
              [&window] { window.close(); });
    menu->add({"quit", tr("&Quit"), tr("Close every window"),
               standardKeys(QKeySequence::Quit, Qt::CTRL | Qt::Key_Q)},
              quit)
        ->setMenuRole(QAction::QuitRole);
    return menu;
}

} // namespace pathsmith
