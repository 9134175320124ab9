#include "widgets/panels/RouteModel.h"

#include "widgets/controls/Controls.h"

namespace pathsmith {

RouteModel::RouteModel(const SearchSetup &setup, const LiveSearch &live,
                       const ViewSettings &viewSettings, QObject *parent)
    : QAbstractListModel(parent), m_setup(setup), m_live(live), m_viewSettings(viewSettings)
{
    refresh();
}

void RouteModel::refresh()
{
    const int count = int(m_setup.project().routes.size());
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
    if (row >= m_setup.project().routes.size())
        return {};
    const Route &route = m_setup.project().routes[row];
    const RouteMonitor::Entry *entry = m_live.routeMonitor().entry(row);
    switch (role) {
    case Qt::DisplayRole:
        return route.title(row);
    case Qt::DecorationRole:
        if (!m_viewSettings.options().allRoutes)
            return {};
        if (row == m_setup.routeIndex())
            return QColor(ink::path);
        return route.color.isValid() ? route.color : routeColor(row);
    case SummaryRole:
    case Qt::AccessibleDescriptionRole: {
        // A near miss must not look like a match.
        const auto looksLike = [&](std::optional<double> bound) {
            return bound
                   && m_viewSettings.options().numbers.total(*bound)
                          == m_viewSettings.options().numbers.total(*entry->check.cost);
        };
        const bool close = entry && entry->check.cost && !entry->check.passed()
                           && (looksLike(route.expect.minCost) || looksLike(route.expect.maxCost));
        const NumberStyle number = m_viewSettings.options().numbers;
        QStringList parts = {QStringLiteral("…"),
                             describe(route.expect, close ? 8 : 4, number.timesTen ? 10 : 1)};
        if (!entry && m_live.routeMonitor().hasFailed())
            parts[0] = tr("not checked");
        if (entry)
            parts[0] =
                entry->check.cost ? number.total(*entry->check.cost, close ? 8 : 4) : tr("no path");
        if (entry && entry->check.cost && route.expect.reachable == false)
            parts[1] = tr("must be unreachable");
        if (entry && !entry->check.cost && route.expect.reachable == false && entry->check.passed())
            parts = {tr("no path, as it should be")};
        if (entry && !entry->check.cost && route.expect.reachable == true)
            parts[1] = tr("must be reachable");
        if (entry && !entry->check.passed() && !entry->check.details.isEmpty())
            parts = {tr("%1 not reached").arg(countText(entry->check.details.size()))};
        else if (entry && !entry->check.passed() && !route.hasGoalStop()
                 && route.expect.reachable != false && !route.expect.minCost
                 && !route.expect.maxCost)
            parts = {entry->check.failure};
        parts.prepend(route.unit.simplified());
        parts.removeAll(QString());
        return parts.join(u" · ");
    }
    case VerdictRole:
        if (entry && !entry->check.passed())
            return int(Verdict::Failed);
        if (route.expect.isEmpty() || (!entry && m_live.routeMonitor().hasFailed()))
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
