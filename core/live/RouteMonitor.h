#pragma once

#include "core/base/Worker.h"
#include "core/check/RouteChecker.h"
#include "core/paint/Scene.h"

namespace pathsmith {

/// Checks all of a project's routes in the background, a batch at a time.
class RouteMonitor : public QObject {
    Q_OBJECT

public:
    struct Entry {
        RouteCheck check; ///< Without its path.
        /// Only where paths were asked for: the path, or the stops where there is none.
        std::shared_ptr<const Polyline> centres;
    };

    enum class Paths : std::uint8_t { Drop, Keep };

    /// Forgets every result.
    void clear();

    /// Checks the route `first`, and then the rest. `known` is a solution for that route on this
    /// project, or null; it saves a search where it is optimal.
    void check(const Project &project, std::size_t first, const Solution *known, Paths paths);

    /// Null until that route has been checked.
    const Entry *entry(std::size_t route) const;
    /// Whether the routes that have no entry yet will not get one.
    bool hasFailed() const { return m_failed; }
    bool isBusy() const { return m_worker.isBusy(); }

signals:
    void changed();
    void failed(const QString &message);

private:
    struct Job;

    void runBatch(const std::shared_ptr<Job> &job);
    void giveUp(const QString &cause);

    std::vector<std::optional<Entry>> m_entries;
    bool m_failed = false;
    /// It remembers the last answers. Only jobs use it, one at a time.
    std::shared_ptr<RouteChecker> m_checker = std::make_shared<RouteChecker>();
    Worker m_worker{std::bind_front(&RouteMonitor::giveUp, this)};
};

} // namespace pathsmith
