#pragma once

#include "core/base/Random.h"
#include "core/base/Worker.h"
#include "core/paint/Scene.h"
#include "core/playback/WalkPlan.h"

#include <QElapsedTimer>
#include <QTimer>

namespace pathsmith {

/// Figures that walk the path on show. After an edit they stand for a moment, until each has a new
/// way from where it is.
class Walkers : public QObject {
    Q_OBJECT

public:
    static constexpr std::size_t mostWalkers = 200;

    Walkers();

    /// Walks this problem from now on, once `answer` is not null. No problem stops the walk.
    void setProblem(const std::optional<Problem> &problem,
                    std::shared_ptr<const DrawableSearch> answer);

    std::vector<WalkerMark> marks() const;
    bool isPlanning() const { return m_worker.isBusy(); }
    int arrivals() const { return m_arrivals; }

    /// Moves on as if `seconds` had passed. The timer calls this.
    void advance(double seconds);

signals:
    void moved();
    void failed(const QString &message);

private:
    void setPace(const Solution &solution);
    /// Returns whether it has arrived.
    bool walk(Walker &walker, double budget) const;

    ShapePtr m_shape;
    std::weak_ptr<const DrawableSearch> m_answer;
    GraphPtr m_graph; ///< Null while the walkers wait for a plan.
    WalkPlan m_plan;
    std::optional<double> m_startHeight;
    double m_costPerSecond = 0;
    double m_interval = 0; ///< Seconds between departures.
    double m_untilNext = 0;
    int m_arrivals = 0;
    Random m_random{1};
    QTimer m_timer;
    QElapsedTimer m_clock;
    Worker m_worker{std::bind_front(&Walkers::failed, this)};
};

} // namespace pathsmith
