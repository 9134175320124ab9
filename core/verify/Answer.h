#pragma once

#include "core/base/Progress.h"
#include "core/map/Map.h"

#include <QPointF>

namespace pathsmith {

enum class AnswerKind : std::uint8_t { Path, Explored };
enum class PairOrder : std::uint8_t { Xy, Yx };
template <> std::span<const Choice> choices<AnswerKind>();
template <> std::span<const Choice> choices<PairOrder>();

/// What another program printed, before it is known what its pairs mean.
struct Answer {
    enum class Form : std::uint8_t {
        Pairs,
        Positions, ///< Columns and rows from 0, as a drawing of the map gives them.
        Directions ///< Each pair is a step across and down.
    };
    /// g, h and f. One that is not given is not a number.
    using Numbers = std::array<double, 3>;

    Form form = Form::Pairs;
    std::vector<QPointF> pairs = {};
    std::vector<Numbers> numbers = {}; ///< One for each pair, or none at all.
    // Each is set where the text itself says so.
    std::optional<AnswerKind> kind = {};
    std::optional<PairOrder> order = {};
    /// Every pair of the text, in case those that were taken for chatter belong to the answer.
    /// Empty where there are no others.
    std::vector<QPointF> allPairs = {};
};

/// Whether an output is such as "No path found" or "None".
bool saysNoPath(const QByteArray &bytes);
/// The cost that an output gives, if it gives exactly one.
std::optional<double> printedCost(const QByteArray &bytes);

/// Finds the cells in a program's output. Where it lists both a path and the cells explored,
/// `wanted` chooses. A drawing of the map can be read only with the route's `ends`, which may be
/// empty. Throws an Error that says what was found, and shows a form that works.
Answer readAnswer(const QByteArray &bytes, const Map &map, std::span<const CellId> ends,
                  std::optional<AnswerKind> wanted, const Progress &progress);

} // namespace pathsmith
