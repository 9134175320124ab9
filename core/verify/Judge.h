#pragma once

#include "core/search/Landmarks.h"
#include "core/verify/Answer.h"

namespace pathsmith {

enum class FaultKind : std::uint8_t {
    OffMap,
    Wall,
    Fence,
    Corner,
    Jump,
    Ends,
    NotOpen,
    NotLeast,
    Again,
    StoppedEarly,
    WentOn
};
template <> std::span<const Choice> choices<FaultKind>();

/// The first thing that is wrong with an answer.
struct AnswerFault {
    FaultKind kind;
    std::size_t index; ///< Among the answer's cells.
    QPoint position;   ///< The column and the row, which may be off the map.
    QString sentence;
};

struct PathJudgement {
    std::optional<AnswerFault> fault;
    std::vector<CellId> cells; ///< From the start, as far as they are on the map.
    double cost = 0;           ///< Only where there is no fault.
};

/// Whether a path can be walked from the first of the stops to the last, through the others. It may
/// leave out its start.
PathJudgement judgePath(const Graph &graph, std::span<const CellId> stops,
                        std::span<const QPoint> positions);

struct OrderJudgement {
    std::optional<AnswerFault> fault;
    QString wrongNumber = {}; ///< Tells of the first g, h or f that is not ours.
};

/// Whether the strategy could have taken these cells in this order, under some way of breaking
/// ties. `numbers` is empty, or has an item for each position.
OrderJudgement judgeOrder(const Graph &graph, const Strategy &strategy, CellId start, CellId goal,
                          std::span<const QPoint> positions,
                          std::span<const Answer::Numbers> numbers,
                          const std::shared_ptr<const Landmarks> &landmarks,
                          const Progress &progress);

/// Whether two costs are the same but for the rounding of `float`.
inline bool isSameCost(double a, double b)
{
    return std::abs(a - b) <= 1e-6 * std::max(a, b);
}

} // namespace pathsmith
