#pragma once

#include "app/layout/WindowLayout.h"
#include "app/menus/SharedActions.h"
#include "widgets/canvas/CanvasArea.h"
#include "widgets/controls/Actions.h"
#include "widgets/panels/Timeline.h"

#include <QMainWindow>

namespace pathsmith {

/// Fills the screen with only the map, the legend, the timeline and the story, in large type, and
/// lets a presenter's clicker step through the search.
class Presentation : public QObject {
    Q_OBJECT

public:
    Presentation(QMainWindow &window, Menu &viewMenu, const SharedActions &shared,
                 WindowLayout &layout, CanvasArea &canvas, Timeline &timeline);

signals:
    void toggled(bool on);

private:
    void present(bool on);

    QMainWindow &m_window;
    const SharedActions &m_shared;
    WindowLayout &m_layout;
    CanvasArea &m_canvas;
    Timeline &m_timeline;
    QAction *m_action;
    std::map<QAction *, QList<QKeySequence>> m_usualKeys;
};

} // namespace pathsmith
