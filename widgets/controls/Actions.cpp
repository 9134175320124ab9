#include "widgets/controls/Actions.h"

#include "widgets/controls/Controls.h"

#include <QCoreApplication>
#include <QFile>
#include <QPointer>

namespace pathsmith {

namespace {

/// Runs a command after whatever the user has already typed or asked for.
void runInTurn(QAction &action, const std::function<void()> &run)
{
    finishTyping();
    CommandEvent event([action = QPointer(&action), run] {
        if (action && action->isEnabled())
            run();
    });
    QCoreApplication::sendEvent(&action, &event);
    if (!event.isAccepted())
        run();
}

} // namespace

QAction *makeAction(QObject *parent, const ActionSpec &spec, std::function<void()> run)
{
    auto *action = new QAction(spec.text, parent);
    action->setObjectName(spec.name);
    action->setShortcuts(spec.keys);
    const QString key = action->shortcut().toString(QKeySequence::NativeText);
    action->setToolTip(key.isEmpty() ? spec.tip : QStringLiteral("%1 (%2)").arg(spec.tip, key));
    action->setIconVisibleInMenu(false);
    if (QFile::exists(QStringLiteral(":/icons/%1.svg").arg(spec.name)))
        action->setIcon(themedIcon(spec.name));
    if (run)
        QObject::connect(action, &QAction::triggered, parent,
                         [action, run = std::move(run)] { runInTurn(*action, run); });
    return action;
}

QAction *Menu::add(const ActionSpec &spec, std::function<void()> run)
{
    QAction *action = makeAction(this, spec, std::move(run));
    addAction(action);
    return action;
}

QAction *Menu::addToggle(const ActionSpec &spec, const std::function<void(bool)> &set)
{
    QAction *action = add(spec, {});
    action->setCheckable(true);
    connect(action, &QAction::triggered, this,
            [action, set](bool on) { runInTurn(*action, [set, on] { set(on); }); });
    return action;
}

QList<QKeySequence> standardKeys(QKeySequence::StandardKey key, const QKeySequence &fallback)
{
    QList<QKeySequence> keys = QKeySequence::keyBindings(key);
    if (!fallback.isEmpty()) {
        keys.removeAll(fallback);
        keys.prepend(fallback);
    }
    return keys;
}

Menu *Menu::addSubmenu(const QString &title)
{
    auto *menu = new Menu(title, this);
    addMenu(menu);
    return menu;
}

} // namespace pathsmith
