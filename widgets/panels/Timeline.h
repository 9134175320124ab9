#pragma once

#include "core/live/LiveSearch.h"

#include <QFrame>

class QComboBox;
class QLabel;
class QSlider;

namespace pathsmith {

/// The playback buttons, the slider over all steps, the speed, and a sentence on the current step.
class Timeline : public QFrame {
    Q_OBJECT

public:
    /// The buttons stand for `actions`, in order. The one named "play" is the large one.
    Timeline(const SearchSetup &setup, const LiveSearch &live, const ViewSettings &viewSettings,
             Player &player, const QList<QAction *> &actions);

    /// Shows or hides the sentence.
    void showStory(bool shown);
    /// For the back of a room.
    void setLarge(bool large);

private:
    void refresh();

    const SearchSetup &m_setup;
    const LiveSearch &m_live;
    const ViewSettings &m_viewSettings;
    const Player &m_player;
    QSlider *m_slider;
    QLabel *m_position;
    QComboBox *m_speed;
    QLabel *m_sentence;
};

QString speedText(const Player::Speed &speed);

} // namespace pathsmith
