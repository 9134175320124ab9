#include "widgets/panels/TargetModel.h"

#include "core/map/LevelAreas.h"
#include "core/paint/ReachMarks.h"
#include "widgets/controls/Controls.h"

namespace pathsmith {

void TargetModel::refresh()
{
    const std::shared_ptr<const DrawableReach> &latest = m_session.reach();
    const Project &project = m_setup.project();
    std::vector<Finding> findings = findingsOf(project, latest && latest->shape == project.map.shape
                                                            ? latest->levels
                                                            : std::span<const LevelReach>());
    const bool resets = int(findings.size() + (latest ? latest->order.size() : 0)) != rowCount();
    if (resets)
        beginResetModel();
    m_reach = latest;
    m_findings = std::move(findings);
    if (resets)
        endResetModel();
    else if (rowCount() > 0)
        emit dataChanged(index(0), index(rowCount() - 1));
}

std::optional<std::uint32_t> TargetModel::targetAt(const QModelIndex &index) const
{
    if (!index.isValid() || findingAt(index))
        return std::nullopt;
    return m_reach->order[std::size_t(index.row()) - m_findings.size()];
}

const Finding *TargetModel::findingAt(const QModelIndex &index) const
{
    return std::size_t(index.row()) < m_findings.size() ? &m_findings[std::size_t(index.row())]
                                                        : nullptr;
}

QModelIndex TargetModel::indexOfTarget(std::uint32_t target) const
{
    return index(int(std::ssize(m_findings)
                     + (std::ranges::find(m_reach->order, target) - m_reach->order.begin())));
}

QVariant TargetModel::dataOf(const Finding &finding, int role)
{
    switch (role) {
    case Qt::DisplayRole:
        return finding.title.simplified();
    case OutcomeRole:
    case Qt::AccessibleDescriptionRole:
        return finding.isIntended ? tr("intended") : finding.outcome;
    case MarkRole:
        return int(finding.isIntended
                       ? TargetMark::Intended
                       : (finding.fails() ? TargetMark::Broken : TargetMark::Unreached));
    case IsCurrentRole:
        return true;
    case Qt::ToolTipRole:
        return plainToolTip(finding.sentence);
    default:
        return {};
    }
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
    if (const Finding *finding = findingAt(index))
        return dataOf(*finding, role);
    const std::uint32_t target = *targetAt(index);
    const Target &own = m_reach->target(target);
    switch (role) {
    case Qt::DisplayRole:
        // Patches of one terrain differ only in their places.
        return own.place || !own.objectId.isEmpty()
                   ? atLevel(own.name.simplified(), own.objectLevel)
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
