#pragma once

#include "widgets/editor/Editor.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace pathsmith {

/// One cell as of the current step: its terrain, its numbers, the best way to it and its history.
class CellInspector : public QWidget {
    Q_OBJECT

public:
    explicit CellInspector(Editor &editor);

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
    void tracePath(const std::shared_ptr<const ShownSearch> &search, CellId cell, Step step);

    Editor &m_editor;
    Subject m_shown;
    QWidget *m_cards;
    std::array<QLabel *, 3> m_values = {};
    QLabel *m_terrain;
    QLabel *m_history;
    QPushButton *m_runTo;
    Worker m_worker{std::bind_front(&Editor::failed, &m_editor)};
};

} // namespace pathsmith
