#include "app/FocusKeeper.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>

namespace pathsmith {

FocusKeeper::FocusKeeper(QWidget &map) : QObject(&map), m_map(map)
{
    QApplication::instance()->installEventFilter(this);
}

bool FocusKeeper::eventFilter(QObject *watched, QEvent *event)
{
    const QEvent::Type type = event->type();
    if (type != QEvent::KeyPress && type != QEvent::MouseButtonPress
        && type != QEvent::MouseButtonRelease && type != QEvent::FocusIn)
        return false;
    const auto *widget = qobject_cast<QWidget *>(watched);
    if (!widget || widget->window() != m_map.window())
        return false;
    const bool isNumberBox = qobject_cast<const QAbstractSpinBox *>(widget) != nullptr;
    if (type == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent *>(event)->key();
        m_isTabbing = key == Qt::Key_Tab || key == Qt::Key_Backtab;
    } else if (type == QEvent::FocusIn) {
        // Qt also tabs on by itself, from a control that has been hidden or disabled.
        if (isNumberBox && !m_isTabbing
            && static_cast<QFocusEvent *>(event)->reason() == Qt::TabFocusReason)
            QMetaObject::invokeMethod(&m_map, qOverload<>(&QWidget::setFocus),
                                      Qt::QueuedConnection);
    } else {
        m_isTabbing = false;
        // A number box itself gets only the clicks on its arrows, which repeat until the release.
        if (!qobject_cast<const QLineEdit *>(widget)
            && !m_map.isAncestorOf(QApplication::focusWidget())
            && isNumberBox == (type == QEvent::MouseButtonRelease))
            m_map.setFocus();
    }
    return false;
}

} // namespace pathsmith
