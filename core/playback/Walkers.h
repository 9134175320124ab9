#pragma once

#include "core/base/Random.h"
#include "core/base/Worker.h"
#include "core/paint/Scene.h"
#include "core/playback/LineWalkers.h"

#include <QElapsedTimer>
#include <QTimer>

namespace pathsmith {

/// Figures that walk a route. They all go down one cost field for each leg, so a walker re-plans by
/// looking at its neighbours, and their number costs nothing. On a large map such a field would
/// take seconds, so they go along the path on show, and step over to it by the shortest way when it
/// moves.
class Walkers : public QObject {
    Q_OBJECT

public:
    static constexpr std::size_t mostWalkers = 200;

    Walkers();

    /// Walks this route from now on. Walkers on the same shape stay where they are. Nothing stops
    /// the walk.
    /// `shown` is its answer, which a large map waits for.
    void setProblem(std::optional<Problem> problem, std::shared_ptr<const ShownSearch> shown = {});

    std::vector<WalkerMark> marks() const;
    /// Whether the walkers still go by an older map than the latest.
    bool isPlanning() const { return m_worker.isBusy(); }
    int arrivals() const { return m_arrivals; }

    /// Moves on as if `seconds` had passed. The timer calls this.
    void advance(double seconds);

signals:
    void moved();
    void failed(const QString &message);

private:
    struct Plan {
        GraphPtr graph;
        std::vector<CellId> stops;
        std::vector<std::vector<double>>
            fields; ///< To the end of each leg. Each is empty on a large map.
        std::vector<double> legCosts = {};
        /// For each leg, the next cell along the path on show. Among equally cheap ways, walkers
        /// take that.
        std::vector<std::unordered_map<CellId, CellId>> onwards;
    };

    struct Walker {
        CellId from;
        CellId to;       ///< The same as `from` while it stands.
        double done = 0; ///< How much of the move is behind it.
        std::size_t leg = 0;
        QPointF sway;                  ///< Keeps walkers on one cell from hiding each other.
        std::optional<Link> link = {}; ///< The one that it is on.
    };

    static Plan makePlan(const Problem &problem, Progress &progress);
    static Plan planAlong(const Solution &solution, const std::vector<Walker> &walkers,
                          const Progress &progress);
    static bool isOnLines(const Problem &problem)
    {
        return problem.map.shape->isAnyAngle(problem.settings.movement);
    }
    void replan();
    void adopt(Plan plan);
    bool chooseMove(Walker &walker, const Plan &plan, const Map &map) const;
    void walk(Walker &walker, double budget, const Plan &plan, const Map &map) const;

    std::optional<Problem> m_problem;
    std::shared_ptr<const ShownSearch> m_shown; ///< Until a plan is made of it.
    std::weak_ptr<const ShownSearch> m_lastShown;
    double m_untilReplan = 0;
    std::optional<Plan> m_plan;
    bool m_planIsBehind = false;
    std::vector<Walker> m_walkers;
    LineWalkers m_onLines;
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
