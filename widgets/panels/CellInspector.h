#pragma once

#include "widgets/editor/Inspection.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace pathsmith {

/// One cell as of the current step: its terrain, its numbers and its history.
class CellInspector : public QWidget {
    Q_OBJECT

public:
    CellInspector(const Workspace &workspace, Player &player, Inspection &inspection);

private:
    /// What is on show. While it stays the same, there is nothing to do.
    struct Subject {
        std::weak_ptr<const ShownSearch> search;
        CellId cell = noCell;
        Step step = 0;
    };

    QWidget *makeCard(std::size_t index, const QString &caption);
    void follow(bool always);
    void showNumbers(const ShownSearch *search, CellId cell, Step step);
    void showHistory(const ShownSearch *search, CellId cell, Step step);

    const Workspace &m_workspace;
    const Inspection &m_inspection;
    Subject m_shown;
    QWidget *m_cards;
    std::array<QLabel *, 3> m_values = {};
    QLabel *m_terrain;
    QLabel *m_history;
    QPushButton *m_runTo;
};

} // namespace pathsmith
