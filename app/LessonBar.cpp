#include "app/LessonBar.h"

#include "widgets/controls/Controls.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pathsmith {

LessonBar::LessonBar(const Document &document, ProjectOpener &opener, SearchSetup &setup,
                     Player &player, AnswerCheck &check, WindowLayout &layout)
    : m_opener(opener), m_setup(setup), m_player(player), m_check(check), m_layout(layout),
      m_title(plainLabel({}, "heading")), m_text(wrappingLabel({})),
      m_back(new QPushButton(tr("Back"))), m_next(new QPushButton(tr("Next")))
{
    setObjectName("lessonBar");
    m_text->setObjectName("lessonText");
    m_back->setObjectName("lessonBack");
    m_next->setObjectName("lessonNext");
    m_back->setToolTip(tr("Go to the lesson before"));
    m_next->setToolTip(tr("Go to the next lesson"));
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_text->setAlignment(Qt::AlignTop);
    auto *top = new QHBoxLayout;
    top->setSpacing(6);
    top->addWidget(m_title, 1);
    for (QPushButton *button : {m_back, m_next}) {
        button->setFocusPolicy(Qt::TabFocus);
        top->addWidget(button);
    }
    top->addWidget(actionButton(
        makeAction(this, {"close", tr("Close"), tr("End the lesson")}, [this] { end(); })));
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins(16, 6, 8, 6);
    column->setSpacing(2);
    column->addLayout(top);
    column->addWidget(m_text);
    setLarge(false);
    hide();

    connect(m_back, &QPushButton::clicked, this, [this] { open(*m_lesson - 1); });
    connect(m_next, &QPushButton::clicked, this, [this] { open(*m_lesson + 1); });
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.replaced) {
            end();
        } else if (m_lesson && change.touchesProject()
                   && std::exchange(m_stage, Stage::MapChanged) != Stage::MapChanged) {
            m_player.stopWaiting();
            refresh();
        }
    });
    connect(&player, &Player::changed, this, [this] {
        if (isAsking() && m_player.step() > 0 && m_player.step() == m_player.stepCount()) {
            m_stage = Stage::Answer;
            if (const char *output = lessons()[*m_lesson].output)
                m_check.checkText(output);
            refresh();
        }
    });
}

Menu *LessonBar::makeMenu(QWidget &window)
{
    auto *menu = new Menu(tr("&Lessons"), &window);
    for (std::size_t index = 0; const Lesson &lesson : lessons()) {
        menu->add(
            {QStringLiteral("lesson-") + lesson.key, lesson.title, plainToolTip(lesson.question)},
            [this, index] { open(index); });
        ++index;
    }
    return menu;
}

void LessonBar::setLarge(bool large)
{
    setStyleSheet(large ? "QLabel { font-size: 18pt; }" : "");
    // With room for either, the map does not move when the answer takes the question's place.
    m_text->ensurePolished();
    m_text->setMinimumHeight(2 * m_text->fontMetrics().lineSpacing() + 2);
}

void LessonBar::open(std::size_t lesson)
{
    m_opener.openSample({lessons()[lesson].sample, lessons()[lesson].title, {}},
                        [this, lesson] { begin(lesson); });
}

void LessonBar::begin(std::size_t lesson)
{
    const std::optional<Strategy> &rival = lessons()[lesson].rival;
    m_layout.choose(Layout::Explain);
    m_layout.showPlainly();
    m_layout.setStepping(false);
    if (!rival && !lessons()[lesson].output)
        m_layout.askForSteps();
    if (rival) {
        m_setup.change([](SearchOptions &options) { options.compare = true; });
        m_setup.setSettings(Side::B, {m_setup.project().settings.movement, *rival}, {});
    }
    m_player.waitAtStart();
    m_lesson = lesson;
    m_stage = Stage::Question;
    refresh();
}

void LessonBar::end()
{
    if (!std::exchange(m_lesson, std::nullopt))
        return;
    m_player.stopWaiting();
    refresh();
}

void LessonBar::refresh()
{
    if (m_lesson) {
        const Lesson &lesson = lessons()[*m_lesson];
        m_title->setText(
            tr("Lesson %1 of %2: %3").arg(*m_lesson + 1).arg(lessons().size()).arg(lesson.title));
        const std::array texts = {lesson.question, tr("Answer: %1").arg(lesson.answer),
                                  tr("You have changed the lesson, so its answer may no longer "
                                     "hold. Help > Lessons opens it afresh.")};
        m_text->setText(texts[std::size_t(m_stage)]);
        m_back->setEnabled(*m_lesson > 0);
        m_next->setEnabled(*m_lesson + 1 < lessons().size());
    }
    setVisible(isRunning());
    emit changed();
}

} // namespace pathsmith
