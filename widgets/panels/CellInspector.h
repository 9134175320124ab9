#pragma once

#include "widgets/editor/InspectedCell.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace pathsmith {

/// One cell as of the current step: its terrain, its numbers and its history.
class CellInspector : public QWidget {
    Q_OBJECT

public:
    CellInspector(const SearchSetup &setup, const LiveSearch &live,
                  const ViewSettings &viewSettings, Player &player, InspectedCell &inspection);

private:
    /// What is on show. While it stays the same, there is nothing to do.
    struct Subject {
        std::weak_ptr<const DrawableSearch> search;
        CellId cell = noCell;
        Step step = 0;
    };

    QWidget *makeCard(std::size_t index, const QString &caption);
    void refreshIfMoved();
    void refresh();
    void showNumbers(const DrawableSearch *search, CellId cell, Step step);
    void showHistory(const DrawableSearch *search, CellId cell, Step step);

    const SearchSetup &m_setup;
    const LiveSearch &m_live;
    const ViewSettings &m_viewSettings;
    const InspectedCell &m_inspection;
    std::optional<Subject> m_shown;
    QWidget *m_cards;
    std::array<QLabel *, 3> m_values = {};
    QLabel *m_terrain;
    QLabel *m_history;
    QPushButton *m_runTo;
};

} // namespace pathsmith
