#include "widgets/panels/OpenListModel.h"

namespace pathsmith {

OpenListModel::OpenListModel(Workspace &workspace, QObject *parent)
    : QAbstractTableModel(parent), m_workspace(workspace)
{
    connect(&workspace, &Workspace::viewChanged, this, &OpenListModel::refresh);
}

void OpenListModel::setWanted(bool wanted)
{
    m_wanted = wanted;
    refresh();
}

void OpenListModel::setCells(std::vector<OpenCell> cells, std::optional<Step> step)
{
    beginResetModel();
    m_cells = std::move(cells);
    m_step = step;
    endResetModel();
}

void OpenListModel::refresh()
{
    const auto &shown = m_workspace.session().search();
    const auto search = m_wanted && shown && shown->hasCells() ? shown : nullptr;
    if (!search || search != m_search.lock()) {
        m_worker.cancel();
        m_search = search;
        if (m_step)
            setCells({}, std::nullopt);
    }
    // During playback a job is left to finish, or none ever would.
    const Step step = m_workspace.step(m_workspace.activeSide());
    if (!search || m_worker.isBusy() || step == m_step)
        return;
    const Solution &solution = search->solution;
    m_shape = solution.graph().map().shape;
    m_decimals = NumberStyle().on(solution.graph()).decimals;
    m_worker.run(
        [prepared = solution.prepared, strategy = solution.strategy, stops = solution.stops,
         step](Progress &progress) {
            return Pathfinder(prepared.graph, strategy, progress, prepared.landmarks)
                .openListAt(stops, step, progress);
        },
        [this, step](std::vector<OpenCell> cells) {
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
    const OpenCell &open = m_cells[std::size_t(index.row())];
    if (index.column() > 0)
        return NumberStyle{m_workspace.options().view.numbers.timesTen, m_decimals}.terms(
            open.g, open.h, open.f)[index.column() - 1];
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
