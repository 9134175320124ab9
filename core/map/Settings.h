#pragma once

#include "core/base/Choice.h"

#include <QVariant>

#include <cstdint>
#include <numbers>
#include <optional>

namespace pathsmith {

enum class Diagonal : std::uint8_t { Never, Clear, OneSide, Always };
enum class StepCost : std::uint8_t { Enter, Average };
enum class Travel : std::uint8_t { Centres, AnyAngle };
enum class Algorithm : std::uint8_t {
    AStar,
    Dijkstra,
    Greedy,
    BreadthFirst,
    Bidirectional,
    JumpPoint,
    DepthFirst
};
enum class Heuristic : std::uint8_t {
    Auto,
    Zero,
    Manhattan,
    Euclidean,
    Octile,
    Chebyshev,
    Squared,
    Landmarks
};
enum class TieBreak : std::uint8_t { LargerG, Fifo, Straight };
enum class Reopen : std::uint8_t { Yes, No };
enum class Stop : std::uint8_t { Taken, Seen };

template <> std::span<const Choice> choices<Diagonal>();
template <> std::span<const Choice> choices<StepCost>();
template <> std::span<const Choice> choices<Travel>();
template <> std::span<const Choice> choices<Algorithm>();
template <> std::span<const Choice> choices<Heuristic>();
template <> std::span<const Choice> choices<TieBreak>();
template <> std::span<const Choice> choices<Reopen>();
template <> std::span<const Choice> choices<Stop>();

inline bool countsMoves(Algorithm algorithm)
{
    return algorithm == Algorithm::BreadthFirst || algorithm == Algorithm::DepthFirst;
}

/// Which moves exist and what they cost.
struct Movement {
    std::optional<Diagonal> diagonal; ///< Unset: the shape's own default.
    double diagonalCost = std::numbers::sqrt2;
    StepCost stepCost = StepCost::Enter;
    double agentRadius = 0;
    Travel travel = Travel::Centres;

    bool operator==(const Movement &) const = default;
};

/// How the cheapest way is looked for.
struct Strategy {
    Algorithm algorithm = Algorithm::AStar;
    Heuristic heuristic = Heuristic::Auto;
    double weight = 1;
    TieBreak tieBreak = TieBreak::LargerG;
    Reopen reopen = Reopen::Yes;
    Stop stop = Stop::Taken;

    /// Whether g is a number of moves, and the order is that in which cells are found.
    bool countsMoves() const { return pathsmith::countsMoves(algorithm); }
    bool usesHeuristic() const { return algorithm != Algorithm::Dijkstra && !countsMoves(); }
    bool reopens() const { return reopen == Reopen::Yes && algorithm != Algorithm::DepthFirst; }
    bool usesWeight() const { return usesHeuristic() && algorithm != Algorithm::Greedy; }

    bool operator==(const Strategy &) const = default;
};

struct Settings {
    Movement movement;
    Strategy search;

    bool operator==(const Settings &) const = default;
};

/// Each setting by name, so that the file, the flags and the panel all serve the same list.
enum class Setting : std::uint8_t {
    Diagonal,
    DiagonalCost,
    StepCost,
    AgentRadius,
    Algorithm,
    Heuristic,
    Weight,
    TieBreak,
    Travel,
    Reopen,
    Stop
};

struct SettingInfo {
    Setting setting;
    const char *section; ///< Its object in a project file.
    const char *key;
    const char *flag;
    const char *label;
    const char *explanation;
    std::span<const Choice> choices; ///< Empty for a number.
    double minimum = 0;
    double maximum = 0;
    int version = 1; ///< Of the first project file that can hold another value than the default.
};

/// In the order of Setting.
std::span<const SettingInfo> settingInfos();

/// A choice's key, a number, or nothing where the setting is left to the shape.
QVariant settingValue(const Settings &settings, Setting setting);

/// Sets a value from its text in a file or flag. Throws an Error that says what is allowed.
void assignSetting(Settings &settings, Setting setting, const QString &text);

} // namespace pathsmith
