#include "core/solution/Solution.h"

namespace pathsmith {

QString Solution::outcome() const
{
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
