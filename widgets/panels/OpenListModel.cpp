#include "widgets/panels/OpenListModel.h"

namespace pathsmith {

OpenListModel::OpenListModel(const LiveSearch &live, const ViewSettings &viewSettings,
                             QObject *parent)
    : QAbstractTableModel(parent), m_live(live), m_viewSettings(viewSettings)
{
    connect(&live, &LiveSearch::viewChanged, this, &OpenListModel::refresh);
}

void OpenListModel::setWanted(bool wanted)
{
    m_wanted = wanted;
    refresh();
}

void OpenListModel::hideOrder(bool hidden)
{
    if (std::exchange(m_hidesOrder, hidden) == hidden)
        return;
    m_search.reset();
    refresh();
}

void OpenListModel::setCells(std::vector<OpenItem> cells, std::optional<Step> step)
{
    beginResetModel();
    m_cells = std::move(cells);
    m_step = step;
    endResetModel();
}

void OpenListModel::refresh()
{
    const auto &shown = m_live.session().search();
    const auto search = m_wanted && shown && shown->solution.trace ? shown : nullptr;
    if (!search || search != m_search.lock()) {
        m_worker.cancel();
        m_search = search;
        if (m_step)
            setCells({}, std::nullopt);
    }
    // During playback a job is left to finish, or none ever would.
    const Step step = m_live.step();
    if (!search || m_worker.isBusy() || step == m_step)
        return;
    const Solution &solution = search->solution;
    m_shape = solution.graph().map().shape;
    m_decimals = NumberStyle().on(solution.graph()).decimals;
    m_worker.run(
        [trace = solution.trace, step, hidesOrder = m_hidesOrder](Progress &progress) {
            std::vector<OpenItem> cells = trace->openList(step, progress);
            if (hidesOrder)
                std::ranges::stable_sort(cells, {}, &OpenItem::cell);
            return cells;
        },
        [this, step](std::vector<OpenItem> cells) {
            setCells(std::move(cells), step);
            refresh();
        });
}

QVariant OpenListModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    if (role == Qt::TextAlignmentRole)
        return headerData(index.column(), Qt::Horizontal, role);
    if (role != Qt::DisplayRole)
        return {};
    const OpenItem &open = m_cells[std::size_t(index.row())];
    if (index.column() > 0)
        return NumberStyle{m_viewSettings.options().numbers.timesTen, m_decimals}.terms(
            open.g, open.h, open.f)[index.column() - 1];
    if (open.cell == noCell) {
        const QPointF middle = open.span.center();
        return (open.span.isNull() ? tr("%1, %2") : tr("%1, %2 (edge)"))
            .arg(shortNumber(middle.x(), 3), shortNumber(middle.y(), 3));
    }
    const QString name = m_shape->cellName(open.cell);
    return open.direction == Direction::Forward ? name : tr("%1 ←").arg(name);
}

QVariant OpenListModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return int(Qt::AlignVCenter | (section == 0 ? Qt::AlignLeft : Qt::AlignRight));
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Cell"), tr("g"), tr("h"), tr("f")}.value(section);
}

} // namespace pathsmith
