#include "core/map/Settings.h"

#include <array>

namespace pathsmith {

template <> std::span<const Choice> choices<Diagonal>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"never", "No diagonals", "Moves only to cells that share an edge."},
        {"clear", "No corner cutting",
         "Also moves diagonally, but never past the corner of a wall."},
        {"one-side", "Corner cutting", "Also moves diagonally past a wall, but not between two."},
        {"always", "Between walls too", "Also moves diagonally past a wall, and even between two."},
    });
    return all;
}

template <> std::span<const Choice> choices<StepCost>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"enter", "Cell entered", "A move costs its length times the cost of the cell it enters."},
        {"average", "Mean of both",
         "A move costs its length times the mean cost of its two cells."},
    });
    return all;
}

template <> std::span<const Choice> choices<Travel>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"centres", "Through centres",
         "Moves from the centre of one triangle to that of the next."},
        {"any-angle", "Any angle",
         "Moves in straight lines anywhere on open triangles, and turns at corners."},
    });
    return all;
}

template <> std::span<const Choice> choices<Algorithm>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"astar", "A*", "Takes the lowest f: the cost so far plus the estimate to go."},
        {"dijkstra", "Dijkstra", "Takes the lowest cost so far, and spreads in every direction."},
        {"greedy", "Greedy best-first", "Takes whatever looks nearest the goal, at any cost."},
        {"bfs", "Breadth-first", "Takes the fewest moves from the start, and ignores costs."},
        {"bidirectional", "Bidirectional",
         "Searches from both ends in turn, with a shared estimate."},
        {"jps", "Jump point search", "A* that leaps along straight runs of equal squares."},
        {"dfs", "Depth-first", "Takes the cell that it found last, and ignores costs."},
    });
    return all;
}

template <> std::span<const Choice> choices<Heuristic>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"auto", "Automatic", "The exact distance on open ground, for this shape and these moves."},
        {"zero", "Zero", "No estimate at all, which turns A* into Dijkstra."},
        {"manhattan", "Manhattan", "The distance across plus the distance down."},
        {"euclidean", "Euclidean", "The straight-line distance."},
        {"octile", "Octile", "Diagonal moves as far as they help, then straight ones."},
        {"chebyshev", "Chebyshev", "The larger of the distances across and down."},
        {"squared", "Squared", "The straight-line distance squared: a common mistake."},
        {"landmarks", "Landmarks", "Bounds from true costs to a few far cells, worked out first."},
    });
    return all;
}

template <> std::span<const Choice> choices<TieBreak>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"larger-g", "Larger g", "Among equal f, takes the cell that has come furthest."},
        {"fifo", "First in", "Among equal f, takes the cell that has waited longest."},
        {"straight", "Straight",
         "Among equal f, takes the cell nearest the line from start to goal."},
    });
    return all;
}

template <> std::span<const Choice> choices<Reopen>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"yes", "Yes", "An explored cell is opened again when a cheaper way to it turns up."},
        {"no", "No", "An explored cell is never looked at again, as in much textbook code."},
    });
    return all;
}

template <> std::span<const Choice> choices<Stop>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"taken", "Goal is taken", "The search ends when the goal is taken from the open list."},
        {"seen", "Goal is seen",
         "The search ends as soon as the goal enters the open list: a common mistake."},
    });
    return all;
}

std::span<const SettingInfo> settingInfos()
{
    static const auto all = std::to_array<SettingInfo>({
        {Setting::Diagonal, "movement", "diagonal", "diagonal", "Moves",
         "When a move may pass a corner.", choices<Diagonal>()},
        {Setting::DiagonalCost,
         "movement",
         "diagonalCost",
         "diagonal-cost",
         "Diagonal",
         "The length of a diagonal move on squares. 1.4 is the textbook 10 and 14.",
         {},
         1,
         2},
        {Setting::StepCost, "movement", "stepCost", "step-cost", "Step cost",
         "Whose cost a move pays.", choices<StepCost>()},
        {Setting::AgentRadius,
         "movement",
         "agentRadius",
         "agent-radius",
         "Agent radius",
         "How far to keep from walls: in cells, unless the map is a mesh or is measured in metres.",
         {},
         0,
         1000},
        {Setting::Algorithm, "search", "algorithm", "algorithm", "Algorithm",
         "Which cell is taken next.", choices<Algorithm>()},
        {Setting::Heuristic, "search", "heuristic", "heuristic", "Heuristic",
         "How the cost still to go is estimated.", choices<Heuristic>()},
        {Setting::Weight,
         "search",
         "weight",
         "weight",
         "Weight",
         "f = g + weight × h. Above 1, the search hurries and may pay for it.",
         {},
         0,
         100},
        {Setting::TieBreak, "search", "tieBreak", "tie-break", "Ties",
         "Which cell is taken among equal f.", choices<TieBreak>()},
        {Setting::Travel, "movement", "travel", "travel", "Travel",
         "Where a path may run on a mesh.", choices<Travel>(), 0, 0, 2},
        {Setting::Reopen, "search", "reopen", "reopen", "Reopen",
         "Whether an explored cell may be opened again.", choices<Reopen>(), 0, 0, 2},
        {Setting::Stop, "search", "stop", "stop", "Stop when", "When the search ends.",
         choices<Stop>(), 0, 0, 2},
    });
    return all;
}

QVariant settingValue(const Settings &settings, Setting setting)
{
    const auto &[movement, search] = settings;
    switch (setting) {
    case Setting::Diagonal:
        return movement.diagonal ? QVariant(keyOf(*movement.diagonal)) : QVariant();
    case Setting::DiagonalCost:
        return movement.diagonalCost;
    case Setting::StepCost:
        return keyOf(movement.stepCost);
    case Setting::AgentRadius:
        return movement.agentRadius;
    case Setting::Algorithm:
        return keyOf(search.algorithm);
    case Setting::Heuristic:
        return keyOf(search.heuristic);
    case Setting::Weight:
        return search.weight;
    case Setting::TieBreak:
        return keyOf(search.tieBreak);
    case Setting::Travel:
        return keyOf(movement.travel);
    case Setting::Reopen:
        return keyOf(search.reopen);
    case Setting::Stop:
        return keyOf(search.stop);
    }
    return {};
}

void assignSetting(Settings &settings, Setting setting, const QString &text)
{
    const auto number = [&] {
        const SettingInfo &info = settingInfos()[std::size_t(setting)];
        const std::optional<double> value = parseNumber(text);
        if (!value || *value < info.minimum || *value > info.maximum) {
            throw Error(
                tr("%1 is not a number from %2 to %3.")
                    .arg(quoted(text), exactNumber(info.minimum), exactNumber(info.maximum)));
        }
        return *value;
    };
    auto &[movement, search] = settings;
    switch (setting) {
    case Setting::Diagonal:
        movement.diagonal = parseChoice<Diagonal>(text);
        break;
    case Setting::DiagonalCost:
        movement.diagonalCost = number();
        break;
    case Setting::StepCost:
        movement.stepCost = parseChoice<StepCost>(text);
        break;
    case Setting::AgentRadius:
        movement.agentRadius = number();
        break;
    case Setting::Algorithm:
        search.algorithm = parseChoice<Algorithm>(text);
        break;
    case Setting::Heuristic:
        search.heuristic = parseChoice<Heuristic>(text);
        break;
    case Setting::Weight:
        search.weight = number();
        break;
    case Setting::TieBreak:
        search.tieBreak = parseChoice<TieBreak>(text);
        break;
    case Setting::Travel:
        movement.travel = parseChoice<Travel>(text);
        break;
    case Setting::Reopen:
        search.reopen = parseChoice<Reopen>(text);
        break;
    case Setting::Stop:
        search.stop = parseChoice<Stop>(text);
        break;
    }
}

} // namespace pathsmith
