#include "app/Presentation.h"

#include <QMenuBar>
#include <QStatusBar>
#include <QToolBar>

namespace pathsmith {

Presentation::Presentation(QMainWindow &window, Menu &viewMenu, const SharedActions &shared,
                           WindowLayout &layout, CanvasArea &canvas, Timeline &timeline)
    : QObject(&canvas), m_window(window), m_shared(shared), m_layout(layout), m_canvas(canvas),
      m_timeline(timeline),
      m_action(viewMenu.addToggle({"present",
                                   tr("Pr&esentation"),
                                   tr("Fill the screen with the map and its story, in large type"),
                                   {Qt::Key_F11}},
                                  [this](bool on) { present(on); }))
{
    // The menus' keys must go on working while their bar is hidden.
    window.addActions(window.menuBar()->actions());
    connect(shared.cancel, &QAction::triggered, this, [this] {
        if (m_action->isChecked())
            m_action->trigger();
    });
}

void Presentation::present(bool on)
{
    for (QWidget *bar : std::initializer_list<QWidget *>{
             m_window.menuBar(), m_window.findChild<QToolBar *>(), m_window.statusBar()})
        bar->setVisible(!on);
    m_layout.setBare(on);
    m_canvas.setLarge(on);
    m_timeline.setLarge(on);
    m_window.setWindowState(m_window.windowState().setFlag(Qt::WindowFullScreen, on));
    m_canvas.setFocus();
    emit toggled(on);

    for (const auto &[action, keys] : std::exchange(m_usualKeys, {}))
        action->setShortcuts(keys);
    if (!on)
        return;
    // What the buttons of clickers send.
    using Keys = QList<QKeySequence>;
    for (const auto &[action, more] :
         {std::pair(m_shared.searchAgain, Keys()),
          {m_shared.forward, {Qt::Key_PageDown, Qt::Key_Down}},
          {m_shared.back, {Qt::Key_PageUp, Qt::Key_Up}},
          {m_shared.play, {Qt::Key_F5, Qt::SHIFT | Qt::Key_F5, Qt::Key_Period}}}) {
        m_usualKeys[action] = action->shortcuts();
        action->setShortcuts(more.isEmpty() ? Keys() : action->shortcuts() + more);
    }
}

} // namespace pathsmith
