#include "core/solution/Solution.h"

#include "core/search/TargetTally.h"

namespace pathsmith {

QString missedTargetsText(qint64 missed, qint64 targets)
{
    return countText(targets, tr("%2 of %1 target cannot be reached"),
                     tr("%2 of %1 targets cannot be reached"))
        .arg(countText(missed));
}

void Solution::endAtMissedTarget()
{
    const Shape &shape = graph().shape();
    const CellId from = stops[stops.size() - 2];
    goal = from;
    end = shape.placeOf(from);
    double least = std::numeric_limits<double>::infinity();
    for (const std::uint32_t index :
         result.missedTargets.empty() ? TargetTally(*targets).awaited() : result.missedTargets) {
        const Target &missed = targets->all[index];
        if (missed.cells.isEmpty())
            continue;
        if (const double distance = norm(shape.centre(missed.firstCell()) - shape.centre(from));
            distance < least) {
            least = distance;
            goal = missed.firstCell();
            end = missed.placeOn(shape);
        }
    }
    stops.back() = goal;
}

QString Solution::outcome() const
{
    if (targets && targets->all.empty())
        return targets->fault;
    if (targets && result.status == Status::NoPath && !result.missedTargets.empty())
        return tr("There is no path: %1.")
            .arg(missedTargetsText(std::ssize(result.missedTargets), std::ssize(targets->all)));
    if (targets && result.status == Status::Found)
        return result.path.size() == 1 && !graph().isAnyAngle() ? tr("The start is at the target.")
                                                                : QString();
    if (result.status == Status::Found)
        return result.path.size() == 1 && !graph().isAnyAngle()
                   ? tr("The start and the goal are the same cell.")
                   : QString();
    const CellId cell = stops[std::min(result.failedStop, stops.size() - 1)];
    QString text = tr(choiceOf(result.status).explanation);
    if (result.status == Status::NoPath && result.failedStop + 1 < stops.size()) {
        text = (graph().isOpen(cell) ? tr("There is no path: via point %1 cannot be reached.")
                                     : tr("There is no path: via point %1 is blocked."))
                   .arg(result.failedStop);
    }
    if (graph().isAnyAngle() && result.status == Status::Partial)
        text = tr("The goal cannot be reached. The line ends at the nearest point.");
    const bool isBlockedEnd =
        result.status == Status::StartBlocked || result.status == Status::GoalBlocked;
    if ((graph().isAnyAngle() ? isBlockedEnd : !graph().isOpen(cell))
        && !graph().map().isBlocked(cell))
        text += u' ' + tr("It is too near a wall for the agent's radius.");
    return text;
}

} // namespace pathsmith
