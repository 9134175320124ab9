#pragma once

#include "widgets/controls/Icons.h"

#include <QAction>
#include <QEvent>
#include <QMenu>

#include <functional>

namespace pathsmith {

struct ActionSpec {
    QString name; ///< The object's name, and its icon's where there is one of that name.
    QString text;
    QString tip;
    QList<QKeySequence> keys = {};
};

/// Is sent to an action before its command runs. A window that is still at work on an earlier
/// command accepts the event, and calls `retry` once that is done.
class CommandEvent : public QEvent {
public:
    static constexpr Type kind = Type(User + 1);

    explicit CommandEvent(std::function<void()> later) : QEvent(kind), retry(std::move(later))
    {
        ignore();
    }

    std::function<void()> retry;
};

/// An action with its tooltip, shortcuts and icon.
QAction *makeAction(QObject *parent, const ActionSpec &spec, std::function<void()> run);

/// The platform's keys for a standard command, or `fallback` where it has none.
QList<QKeySequence> standardKeys(QKeySequence::StandardKey key, const QKeySequence &fallback = {});

/// A menu that shows its actions' tooltips.
class Menu : public QMenu {
    Q_OBJECT

public:
    Menu(const QString &title, QWidget *parent) : QMenu(title, parent) { setToolTipsVisible(true); }

    QAction *add(const ActionSpec &spec, std::function<void()> run);
    /// A checkable action. `set` is called only when the user changes it.
    QAction *addToggle(const ActionSpec &spec, const std::function<void(bool)> &set);
    Menu *addSubmenu(const QString &title);
};

} // namespace pathsmith
