#pragma once

#include "core/level/UnusedSelectors.h"
#include "widgets/editor/RuleEdits.h"

#include <QListWidget>

namespace pathsmith {

/// What lies on a level's open cells and has no rule, the likeliest walls first. A click or Enter
/// blocks one, and its cross or Delete dismisses it. Pointing at one lights up its cells.
class UnusedList : public QListWidget {
    Q_OBJECT

public:
    explicit UnusedList(RuleEdits &edits);

    /// A new widget with this list under its heading, which hides while the list is empty.
    QWidget *withHeading();

signals:
    void filled();

protected:
    bool event(QEvent *event) override;
    bool viewportEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    void findUnused();
    void fill(const std::vector<UnusedSelector> &unused);

    RuleEdits &m_edits;
    std::vector<UnusedSelector> m_unused;
    bool m_isSecondClick = false;
    Worker m_worker{[this](const QString & /*message*/) { fill({}); }};
};

} // namespace pathsmith
