#include "widgets/panels/RouteModel.h"

#include "widgets/look/Controls.h"

namespace pathsmith {

RouteModel::RouteModel(Workspace &workspace, QObject *parent)
    : QAbstractListModel(parent), m_workspace(workspace)
{
    refresh();
}

void RouteModel::refresh()
{
    const int count = int(m_workspace.project().routes.size());
    if (count != m_count) {
        beginResetModel();
        m_count = count;
        endResetModel();
    } else if (count > 0) {
        emit dataChanged(index(0), index(count - 1));
    }
}

QVariant RouteModel::data(const QModelIndex &index, int role) const
{
    const auto row = std::size_t(index.row());
    if (row >= m_workspace.project().routes.size())
        return {};
    const Route &route = m_workspace.project().routes[row];
    const RouteMonitor::Entry *entry = m_workspace.routeMonitor().entry(row);
    switch (role) {
    case Qt::DisplayRole:
        return route.title(row);
    case Qt::DecorationRole:
        if (!m_workspace.options().allRoutes)
            return {};
        if (row == m_workspace.routeIndex())
            return QColor(ink::path);
        return route.color.isValid() ? route.color : routeColor(row);
    case SummaryRole:
    case Qt::AccessibleDescriptionRole: {
        // A near miss must not look like a match.
        const auto looksLike = [&](std::optional<double> bound) {
            return bound
                   && m_workspace.options().view.numbers.total(*bound)
                          == m_workspace.options().view.numbers.total(*entry->check.cost);
        };
        const bool close = entry && entry->check.cost && !entry->check.passed()
                           && (looksLike(route.expect.minCost) || looksLike(route.expect.maxCost));
        const NumberStyle number = m_workspace.options().view.numbers;
        QStringList parts = {QStringLiteral("…"),
                             describe(route.expect, close ? 8 : 5, number.timesTen ? 10 : 1)};
        if (!entry && m_workspace.routeMonitor().hasFailed())
            parts[0] = tr("not checked");
        if (entry)
            parts[0] =
                entry->check.cost ? number.total(*entry->check.cost, close ? 8 : 4) : tr("no path");
        if (entry && entry->check.cost && route.expect.reachable == false)
            parts[1] = tr("must be unreachable");
        if (entry && !entry->check.cost && route.expect.reachable == true)
            parts[1] = tr("must be reachable");
        parts.prepend(route.unit.simplified());
        parts.removeAll(QString());
        return parts.join(u" · ");
    }
    case VerdictRole:
        if (entry && !entry->check.passed())
            return int(Verdict::Failed);
        if (route.expect.isEmpty() || (!entry && m_workspace.routeMonitor().hasFailed()))
            return int(Verdict::Unchecked);
        if (!entry)
            return int(Verdict::Pending);
        return int(Verdict::Passed);
    case Qt::ToolTipRole:
        if (entry && !entry->check.passed())
            return plainToolTip(tr("%1 fails: %2.").arg(route.title(row), entry->check.failure));
        return plainToolTip(tr("%1. Double-click to name it, or to set what is expected of it.")
                                .arg(route.title(row)));
    default:
        return {};
    }
}

} // namespace pathsmith
