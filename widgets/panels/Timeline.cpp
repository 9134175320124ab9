#include "widgets/panels/Timeline.h"

#include "widgets/controls/Controls.h"

#include <QBoxLayout>
#include <QSlider>

namespace pathsmith {

QString speedText(const Player::Speed &speed)
{
    if (speed.seconds > 0)
        return tr("All in %1 s").arg(speed.seconds);
    return countText(qint64(speed.stepsPerSecond), tr("%1 step / s"), tr("%1 steps / s"));
}

Timeline::Timeline(const SearchSetup &setup, const LiveSearch &live,
                   const ViewSettings &viewSettings, Player &player,
                   const QList<QAction *> &actions)
    : m_setup(setup), m_live(live), m_viewSettings(viewSettings), m_player(player),
      m_slider(new QSlider(Qt::Horizontal)), m_position(plainLabel({}, "muted")),
      m_speed(choiceBox({}, tr("Playback speed"))), m_sentence(wrappingLabel({}))
{
    setObjectName("timeline");
    m_slider->setObjectName("stepSlider");
    m_slider->setAccessibleName(tr("Step"));
    m_slider->setToolTip(tr("Drag to any step of the search"));
    m_slider->setFocusPolicy(Qt::TabFocus);
    m_speed->setObjectName("speed");
    m_position->setObjectName("stepText");
    m_sentence->setObjectName("stepSentence");
    for (const Player::Speed &speed : Player::speeds())
        m_speed->addItem(speedText(speed));

    auto *row = new QHBoxLayout;
    row->setSpacing(4);
    for (QAction *action : actions) {
        QToolButton *button = actionButton(action, 18);
        button->setObjectName(action->objectName() + QStringLiteral("Button"));
        row->addWidget(button);
    }
    row->addSpacing(10);
    row->addWidget(m_slider, 1);
    row->addSpacing(8);
    row->addWidget(m_position);
    row->addSpacing(4);
    row->addWidget(m_speed);
    // With fixed sizes, new text on each frame does not lay the window out again.
    m_sentence->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_sentence->setContentsMargins(8, 0, 0, 0);
    m_sentence->setAlignment(Qt::AlignTop);
    setLarge(false);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 8, 14, 7);
    layout->setSpacing(4);
    layout->addLayout(row);
    layout->addWidget(m_sentence);

    connect(m_slider, &QSlider::valueChanged, &player, &Player::seek);
    connect(m_speed, &QComboBox::activated, &player, &Player::setSpeedIndex);
    connect(&live, &LiveSearch::viewChanged, this, &Timeline::refresh);
    refresh();
}

void Timeline::showStory(bool shown)
{
    m_sentence->setVisible(shown);
}

void Timeline::setLarge(bool large)
{
    setStyleSheet(large ? "QLabel { font-size: 18pt; } QLabel#stepSentence { font-size: 24pt; } "
                          "QComboBox { font-size: 14pt; }"
                        : "");
    m_sentence->ensurePolished();
    m_sentence->setFixedHeight(m_sentence->fontMetrics().lineSpacing() * (large ? 3 : 2));
    refresh();
}

void Timeline::refresh()
{

    const auto &search = m_live.session().search();
    const QSignalBlocker blocker(m_slider);
    m_slider->setEnabled(m_player.stepCount() > 0);
    m_slider->setMaximum(int(m_player.stepCount()));
    m_slider->setPageStep(std::max(1, m_slider->maximum() / 10));
    m_slider->setValue(int(m_player.step()));
    m_speed->setCurrentIndex(m_player.speedIndex());

    const QString count = countText(m_player.stepCount());
    const bool hasSteps = search && search->solution.trace;
    // A step that is under way is counted.
    const Step step = m_player.step() + (m_player.part() > 0 ? 1 : 0);
    const QString waiting = m_player.wantsSteps() ? tr("Recording…") : QString();
    m_position->setText(hasSteps ? tr("Step %1 of %2").arg(countText(step), count) : waiting);
    const QString widest(count.size(), u'0');
    const QFontMetrics metrics = m_position->fontMetrics();
    m_position->setFixedWidth(
        std::max(metrics.horizontalAdvance(tr("Step %1 of %2").arg(widest, widest)),
                 metrics.horizontalAdvance(waiting)));
    QString sentence = hasSteps ? search->solution.trace->story(m_live.position(),
                                                                m_viewSettings.options().numbers)
                                : QString();
    if (const Side side = m_setup.activeSide(); hasSteps && m_setup.options().compare) {
        const QString name = side == Side::A ? tr("A") : tr("B");
        sentence.prepend(m_live.step(side) < m_player.step()
                             ? tr("%1 ended at step %2. ").arg(name, countText(m_live.step(side)))
                             : name + QStringLiteral(": "));
    }
    if (search && !hasSteps)
        sentence = m_live.session().isBusy() ? tr("The search is being recorded…")
                                             : tr("Press Play to watch the search.");
    const int lines = m_sentence->height() / m_sentence->fontMetrics().lineSpacing();
    m_sentence->setText(m_sentence->fontMetrics().elidedText(
        sentence, Qt::ElideRight,
        std::max(lines, 1) * std::max(m_sentence->width() * 9 / 10, 400)));
    m_sentence->setToolTip(plainToolTip(sentence));
}

} // namespace pathsmith
