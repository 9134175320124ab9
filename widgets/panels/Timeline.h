#pragma once

#include "widgets/editor/Editor.h"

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
    Timeline(Editor &editor, const QList<QAction *> &actions);

private:
    void follow();

    Editor &m_editor;
    QSlider *m_slider;
    QLabel *m_position;
    QComboBox *m_speed;
    QLabel *m_sentence;
};

QString speedText(const Player::Speed &speed);

} // namespace pathsmith
