#include "widgets/panels/TargetModel.h"

#include "core/paint/ReachMarks.h"
#include "widgets/controls/Controls.h"

namespace pathsmith {

void TargetModel::refresh()
{
    const std::shared_ptr<const DrawableReach> &latest = m_session.reach();
    if (const int count = latest ? int(latest->order.size()) : 0; count != rowCount()) {
        beginResetModel();
        m_reach = latest;
        endResetModel();
        return;
    }
    m_reach = latest;
    if (rowCount() > 0)
        emit dataChanged(index(0), index(rowCount() - 1));
}

QModelIndex TargetModel::indexOfTarget(std::uint32_t target) const
{
    return index(int(std::ranges::find(m_reach->order, target) - m_reach->order.begin()));
}

QString TargetModel::outcomeOf(std::uint32_t target) const
{
    const Reach::Outcome &outcome = m_reach->reach.outcomes[target];
    if (outcome.cost) {
        const QString cost = m_viewSettings.options().numbers.total(*outcome.cost);
        return outcome.returns ? cost : tr("%1, no way back").arg(cost);
    }
    if (m_reach->budget)
        return tr("out of range");
    return m_reach->target(target).isIntended ? tr("intended") : tr("not reached");
}

QString TargetModel::placeOf(std::uint32_t target) const
{
    const Project &project = m_setup.project();
    const CellId cell = m_reach->target(target).firstCell();
    return m_reach->shape->isSameAs(*project.map.shape) ? placeInEditor(project, cell) : QString();
}

QVariant TargetModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || index.row() >= rowCount())
        return {};
    const std::uint32_t target = targetAt(index.row());
    const Target &own = m_reach->target(target);
    switch (role) {
    case Qt::DisplayRole:
        // Patches of one terrain differ only in their places.
        return own.place || !own.objectId.isEmpty()
                   ? own.name.simplified()
                   : tr("%1 at %2").arg(own.name.simplified(), placeOf(target));
    case OutcomeRole:
    case Qt::AccessibleDescriptionRole:
        return outcomeOf(target);
    case MarkRole:
        return int(targetMarkOf(*m_reach, target));
    case IsCurrentRole:
        return m_session.isCurrent();
    case Qt::ToolTipRole:
        return plainToolTip(
            tr("%1, at %2: %3").arg(titleOf(own), placeOf(target), outcomeOf(target)));
    default:
        return {};
    }
}

} // namespace pathsmith
