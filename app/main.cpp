#include "app/FileOpenEvents.h"
#include "app/MainWindow.h"
#include "app/commands/CommandLine.h"

#include <QApplication>
#include <QLoggingCategory>
#include <QTimer>

#include <csignal>

using namespace pathsmith;

namespace {

int runEditor(int &argc, char **argv)
{
    const QApplication application(argc, argv);
    QApplication::setWindowIcon(QIcon(QStringLiteral(":/icons/pathsmith.svg")));
    QApplication::setDesktopFileName(QStringLiteral("pathsmith"));
    const FileOpenEvents fileOpenEvents;
    MainWindow *window = MainWindow::openAnother();
    QTimer::singleShot(0, window, [window] {
        window->begin(QApplication::arguments().value(1), MainWindow::LastProject::Reopen);
    });
    const int status = QApplication::exec();
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return status;
}

} // namespace

int main(int argc, char **argv)
{
    QCoreApplication::setOrganizationName(QStringLiteral("Pathsmith"));
    QCoreApplication::setApplicationName(QStringLiteral("Pathsmith"));
    QCoreApplication::setApplicationVersion(QStringLiteral(PATHSMITH_VERSION));
    // The image decoders' remarks on colour profiles and damage would pass for our own notes.
    QLoggingCategory::setFilterRules(QStringLiteral("qt.gui.imageio*=false"));
#ifdef SIGXFSZ
    // Past a quota, a write should fail and be reported, not end the program.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    return wantsEditor(argc, argv) ? runEditor(argc, argv) : runCommandLine(argc, argv);
}
