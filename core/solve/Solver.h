#pragma once

#include "core/solution/Reach.h"
#include "core/solution/Solution.h"

namespace pathsmith {

/// Answers queries on one graph with one strategy, one at a time. It prepares once, and reuses its
/// memory from query to query.
class Solver {
public:
    /// A path's length as benchmark scenarios publish it, and the work that it took.
    struct Measurement {
        std::optional<double> length; ///< Unset where there is no path.
        std::uint64_t expanded;
        double milliseconds;
    };

    Solver() = default;
    Solver(const Solver &) = delete;
    Solver &operator=(const Solver &) = delete;
    virtual ~Solver() = default;

    Solution solve(const Query &query, Progress &progress);
    /// What can be reached from `start`, at a cost of at most `budget`. It is one flood, whatever
    /// the strategy.
    virtual Reach reach(const Place &start, TargetsPtr targets, std::optional<double> budget,
                        Progress &progress) = 0;

    /// Only the search, for benchmarks.
    virtual Measurement measure(const Place &start, const Place &goal, Progress &progress) = 0;

    /// For each list of stops, whether there is any path through it.
    virtual std::vector<bool> connects(const std::vector<std::vector<Place>> &routes,
                                       Progress &progress) = 0;

    /// Prepares further, if so many queries would repay that.
    virtual void prepareFor(std::size_t /*queries*/, const Progress & /*progress*/) {}

    virtual PreparedData prepared() const = 0;

    /// Says where another algorithm runs than the one that was asked for; otherwise empty.
    virtual QString note() const = 0;

private:
    /// The query has a plain goal. With `targets`, the path goes to those instead.
    virtual Solution findPath(const Query &query, const TargetsPtr &targets,
                              Progress &progress) = 0;
};

/// The one place where the solver is chosen. It takes from `earlier` whatever still holds.
std::unique_ptr<Solver> makeSolver(GraphPtr graph, const Strategy &strategy, Progress &progress,
                                   const PreparedData &earlier = {});

Solution solve(const Problem &problem, Progress &progress, const PreparedData &earlier = {});

} // namespace pathsmith
