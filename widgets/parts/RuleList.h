#pragma once

#include "widgets/controls/Actions.h"
#include "widgets/parts/RuleModel.h"

#include <QListView>

namespace pathsmith {

/// A level's rules, for the Rules panel and the import preview alike. Pointing at one lights up its
/// cells.
class RuleList : public QListView {
    Q_OBJECT

public:
    static constexpr int rowHeight = 44;

    explicit RuleList(RuleEdits &edits);

    /// The commands on rules.
    Menu *menu() const { return m_menu; }
    /// Those of them that get a button.
    const QList<QAction *> &buttons() const { return m_buttons; }

signals:
    /// A command needs the list in sight.
    void showRequested();

protected:
    bool viewportEvent(QEvent *event) override;

private:
    void addCommands();
    void refresh();
    void moveBy(int rows);
    std::size_t chosen() const { return std::size_t(currentIndex().row()); }

    RuleEdits &m_edits;
    RuleModel *m_model;
    Menu *m_menu;
    QList<QAction *> m_buttons;
    /// Each command, and when it applies.
    std::vector<std::pair<QAction *, std::function<bool()>>> m_conditions;
};

} // namespace pathsmith
