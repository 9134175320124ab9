#include "app/FileOpenEvents.h"

#include "app/MainWindow.h"

#include <QApplication>
#include <QFileOpenEvent>

namespace pathsmith {

FileOpenEvents::FileOpenEvents()
{
    QApplication::instance()->installEventFilter(this);
}

bool FileOpenEvents::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() != QEvent::FileOpen)
        return false;
    MainWindow *window = nullptr;
    for (QWidget *widget : QApplication::topLevelWidgets()) {
        auto *each = qobject_cast<MainWindow *>(widget);
        if (each && each->isVisible() && (!window || each->isActiveWindow()))
            window = each;
    }
    // A window that is asking a question must keep the document that it asks about.
    if (!window || QApplication::activeModalWidget())
        window = MainWindow::openAnother();
    window->open(static_cast<QFileOpenEvent *>(event)->file());
    return true;
}

} // namespace pathsmith
