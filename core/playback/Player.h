#pragma once

#include "core/search/CellRecord.h"

#include <QElapsedTimer>
#include <QTimer>

namespace pathsmith {

/// The position in a search's playback. After the last step, the path draws itself.
class Player : public QObject {
    Q_OBJECT

public:
    /// Either a number of steps a second, or the seconds for the whole search.
    struct Speed {
        double stepsPerSecond = 0;
        double seconds = 0;
    };
    /// The speeds on offer.
    static std::span<const Speed> speeds();

    Player();

    Step step() const { return Step(m_position); }
    /// How far into the next step it is, as in a PlaybackPosition.
    int part() const { return m_part; }
    Step stepCount() const { return m_count; }
    double pathShown() const { return m_pathShown; }
    /// How far the changes of the current step have eased in, from 0 to 1.
    double stepShown() const { return m_stepShown; }
    bool isPlaying() const { return m_isPlaying; }
    int speedIndex() const { return m_speed; }

    /// For a new search. Playing goes on from the same step; otherwise the result is shown.
    void setStepCount(Step count);
    /// Says that there is a search whose steps have not been recorded. Playing then asks for them,
    /// and begins once they have come.
    void awaitSteps();
    bool canPlay() const { return m_count > 0 || m_awaitsSteps; }
    bool wantsSteps() const { return m_wantsSteps; }
    void setSpeedIndex(int index);
    /// Without motion, each step and the path appear at once.
    void setMotion(bool moves) { m_moves = moves; }
    /// Plays from the start, now or as soon as a search has come.
    void playWhenReady();
    /// Playing pauses each time that it comes to this step.
    void setBreakpoint(std::optional<Step> step) { m_breakpoint = step; }
    /// Goes to step 0, and stays there for any new search until it is played or moved.
    void waitAtStart();
    /// Goes to the end, if it is still waiting there.
    void stopWaiting();

    /// Plays from here, or from the start if this is the end.
    void play();
    void pause();
    void togglePlaying();
    void restart();
    /// Pauses at a step. The last one shows the whole path.
    void seek(qint64 step) { seekPart(step, 0); }
    void seekPart(qint64 step, int part);
    /// Plays as far as a step, from the start if it has been passed.
    void runTo(Step step);

    /// Moves on as if `seconds` had passed. The timer calls this.
    void advance(double seconds);

signals:
    void changed();
    /// It has been told to play, or to go to a step.
    void operated();

private:
    void stopAt(qint64 step, int part);

    Step m_count = 0;
    double m_position = 0;
    int m_part = 0;
    bool m_awaitsSteps = false;
    bool m_wantsSteps = false;
    bool m_waitsAtStart = false;
    bool m_isPlaying = false;
    bool m_moves = true;
    double m_pathShown = 1;
    double m_stepShown = 1;
    std::optional<Step> m_stopAt;
    std::optional<Step> m_breakpoint;
    int m_speed;
    QTimer m_timer;
    QElapsedTimer m_clock;
};

} // namespace pathsmith
