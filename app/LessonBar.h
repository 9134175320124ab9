#pragma once

#include "app/Lessons.h"
#include "app/files/ProjectOpener.h"
#include "app/layout/WindowLayout.h"
#include "core/live/AnswerCheck.h"
#include "widgets/controls/Actions.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace pathsmith {

/// Runs the lessons. Above the map, it asks a lesson's question, and gives the answer once the
/// search has come to its end.
class LessonBar : public QFrame {
    Q_OBJECT

public:
    LessonBar(const Document &document, ProjectOpener &opener, SearchSetup &setup, Player &player,
              AnswerCheck &check, WindowLayout &layout);

    /// Has an entry for each lesson.
    Menu *makeMenu(QWidget &window);

    bool isRunning() const { return m_lesson.has_value(); }
    /// Whether a lesson has yet to give its answer.
    bool isAsking() const { return m_lesson && m_stage == Stage::Question; }
    /// For the back of a room.
    void setLarge(bool large);

signals:
    void changed();

private:
    enum class Stage : std::uint8_t { Question, Answer, MapChanged };

    void open(std::size_t lesson);
    void begin(std::size_t lesson);
    void end();
    void refresh();

    ProjectOpener &m_opener;
    SearchSetup &m_setup;
    Player &m_player;
    AnswerCheck &m_check;
    WindowLayout &m_layout;
    std::optional<std::size_t> m_lesson;
    Stage m_stage = Stage::Question;
    QLabel *m_title;
    QLabel *m_text;
    QPushButton *m_back;
    QPushButton *m_next;
};

} // namespace pathsmith
