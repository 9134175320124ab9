#include "app/Lessons.h"

namespace pathsmith {

const std::vector<Lesson> &lessons()
{
    static const std::vector<Lesson> all = {
        {"numbers", tr("g, h and f"), "three-numbers",
         tr("g is the cost from the start, h a guess at the rest, and f their sum. Step with the "
            "right arrow key. How does A* choose among the amber cells?"),
         tr("A* always explores the open cell with the lowest f. The swamp is on the straight way, "
            "but its cost "
            "raises g, and so f, until going round looks better.")},
        {"dijkstra", tr("Dijkstra against A*"), "heuristic-trap",
         tr("A* guesses the cost still to go, and Dijkstra does not. Which explores more cells, "
            "and "
            "do their paths cost the same? Press Space to watch."),
         tr("Both find a path of the same cost, but A* explores far fewer cells."),
         Strategy{.algorithm = Algorithm::Dijkstra}},
        {"weight", tr("A Little Weight"), "heuristic-trap",
         tr("Side B multiplies its guess by 1.1. What does it gain, and what does it lose? Press "
            "Space to watch."),
         tr("With a weight of 1.1, side B explores less, and settles for a path that costs more."),
         Strategy{.weight = 1.1}},
        {"squared", tr("A Heuristic That Goes Wrong"), "valley-road",
         tr("Side B leaves the square root out of the distance, to save time. Does that do any "
            "harm? Press Space to watch."),
         tr("Without the square root, the guess is far too high, so side B rushes at the goal "
            "through forest and water. The "
            "overlay Heuristic's error shows where the guess is wrong."),
         Strategy{.heuristic = Heuristic::Squared}},
        {"ties", tr("Ties on Open Ground"), "open-ground",
         tr("Among cells of equal f, side A takes the one with the larger g, and side B the "
            "oldest. "
            "Does it matter? Press Space to watch."),
         tr("Many cells have the same f here, so the tie-break decides how many are explored."),
         Strategy{.tieBreak = TieBreak::Fifo}},
        {"stop", tr("Stopping Too Soon"), "early-stop",
         tr("Side B stops as soon as it sees the goal. Is its path still the cheapest? Press Space "
            "to watch."),
         tr("Side B pays more. The first way to the goal that turns up is not always the best, so "
            "side A goes on "
            "until the goal has the lowest f."),
         Strategy{.stop = Stop::Seen}},
        {"reopen", tr("Never Reopening"), "second-look",
         tr("Both sides have a weight of 2, but B never looks at an explored cell again. What does "
            "it miss? Press Space to watch."),
         tr("A cheaper way to an explored cell turns up later. Side A takes it, and side B keeps "
            "the way that costs more."),
         Strategy{.weight = 2, .reopen = Reopen::No}},
        {"answer", tr("Finding a Bug"), "first-steps",
         tr("A program printed the path (1,3) (2,2) (2,1) (3,0) (4,1) (5,1) (6,1) (7,2). What is "
            "wrong with "
            "it? Press Space to watch the right search."),
         tr("It slips diagonally past the wall. Search > Check My Answer tells you the same about "
            "what your own program prints."),
         std::nullopt, "1,3 2,2 2,1 3,0 4,1 5,1 6,1 7,2"},
    };
    return all;
}

} // namespace pathsmith
