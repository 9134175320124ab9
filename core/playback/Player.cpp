#include "core/playback/Player.h"

namespace pathsmith {

namespace {

constexpr auto allSpeeds = std::to_array<Player::Speed>(
    {{1, 0}, {4, 0}, {10, 0}, {20, 0}, {200, 0}, {2000, 0}, {0, 20}, {0, 5}, {0, 1}});
constexpr int defaultSpeed = 7;
constexpr double secondsForPath = 0.6;
constexpr double secondsToEase = 0.3;
/// At more steps a second than this, the eye cannot follow one, and none eases in.
constexpr double fastestEased = 25;

} // namespace

std::span<const Player::Speed> Player::speeds()
{
    return allSpeeds;
}

Player::Player() : m_speed(defaultSpeed)
{
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.setInterval(8);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        const double seconds = double(m_clock.nsecsElapsed()) / 1e9;
        m_clock.start();
        advance(seconds);
    });
}

void Player::setStepCount(Step count)
{
    m_count = count;
    m_stopAt.reset();
    m_awaitsSteps = false;
    if (std::exchange(m_wantsSteps, false))
        restart();
    else if (isPlaying() && m_position < count)
        emit changed();
    else
        stopAt(m_waitsAtStart ? 0 : count, 0);
}

void Player::awaitSteps()
{
    m_count = 0;
    m_awaitsSteps = true;
    m_wantsSteps = m_wantsSteps || isPlaying();
    stopAt(0, 0);
}

void Player::playWhenReady()
{
    if (m_count > 0)
        restart();
    else
        m_wantsSteps = true;
}

void Player::waitAtStart()
{
    seek(0);
    m_waitsAtStart = true;
}

void Player::stopWaiting()
{
    if (std::exchange(m_waitsAtStart, false))
        stopAt(m_count, 0);
}

void Player::setSpeedIndex(int index)
{
    m_speed = std::clamp(index, 0, int(allSpeeds.size()) - 1);
    emit changed();
}

void Player::play()
{
    m_waitsAtStart = false;
    emit operated();
    if (m_count == 0) {
        m_wantsSteps = m_awaitsSteps;
        emit changed();
        return;
    }
    if (step() == m_count) {
        m_position = 0;
        m_pathShown = 0;
    }
    m_part = 0;
    m_isPlaying = true;
    m_clock.start();
    m_timer.start();
    emit changed();
}

void Player::pause()
{
    m_wantsSteps = false;
    stopAt(step(), 0);
}

void Player::togglePlaying()
{
    if (isPlaying() || m_wantsSteps)
        pause();
    else
        play();
}

void Player::restart()
{
    seek(0);
    play();
}

void Player::seekPart(qint64 step, int part)
{
    const bool isNext = step == this->step() + 1 && step <= m_count && part == 0 && m_part == 0;
    m_waitsAtStart = false;
    emit operated();
    stopAt(step, part);
    if (isNext && m_moves) {
        m_stepShown = 0;
        m_pathShown = 0;
        m_clock.start();
        m_timer.start();
    }
}

void Player::stopAt(qint64 step, int part)
{
    m_part = part;
    m_isPlaying = false;
    m_stepShown = 1;
    m_timer.stop();
    m_stopAt.reset();
    m_position = double(std::clamp<qint64>(step, 0, m_count));
    m_pathShown = this->step() == m_count ? 1 : 0;
    emit changed();
}

void Player::runTo(Step step)
{
    if (step <= this->step())
        seek(0);
    play();
    m_stopAt = step;
}

void Player::advance(double seconds)
{
    const Speed &speed = allSpeeds[m_speed];
    const double rate =
        speed.seconds > 0 ? std::max(1.0, m_count / speed.seconds) : speed.stepsPerSecond;
    const Step before = step();
    if (m_isPlaying && m_breakpoint > before && m_breakpoint < m_stopAt.value_or(m_count))
        m_stopAt = m_breakpoint;
    const bool wasEasing = m_stepShown < 1;
    m_stepShown = std::min(
        1.0, m_stepShown + seconds * std::max(1 / secondsToEase, m_isPlaying ? 1.2 * rate : 0));
    if (before == m_count)
        m_pathShown += m_moves ? seconds / secondsForPath : 1;
    else if (m_isPlaying)
        m_position = std::min<double>(m_position + rate * seconds, m_stopAt.value_or(m_count));
    if (step() != before)
        m_stepShown = m_moves && rate <= fastestEased ? 0 : 1;

    const bool isShown = step() == m_count ? m_pathShown >= 1 : !m_isPlaying && m_stepShown >= 1;
    if (isShown || m_stopAt == step())
        stopAt(step(), m_part);
    else if (step() != before || step() == m_count || wasEasing)
        emit changed();
}

} // namespace pathsmith
