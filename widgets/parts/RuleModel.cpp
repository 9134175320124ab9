#include "widgets/parts/RuleModel.h"

#include "core/level/AvailableSelectors.h"
#include "core/paint/Colors.h"
#include "widgets/controls/Controls.h"
#include "widgets/parts/RuleMenus.h"

namespace pathsmith {

RuleModel::RuleModel(RuleEdits &edits, QObject *parent) : QAbstractListModel(parent), m_edits(edits)
{
    connect(&edits.document(), &Document::changed, this, [this](const Change &change) {
        if (change.source || change.terrains)
            refresh();
    });
    refresh();
}

void RuleModel::refresh()
{
    const Project &project = m_edits.document().project();
    std::vector<Row> rows;
    for (std::size_t index = 0; project.source && index < project.source->rules.size(); ++index) {
        const Rule &rule = project.source->rules[index];
        const Terrain terrain =
            rule.linkCost ? Terrain::open(0, tr("Cost %1").arg(shortNumber(*rule.linkCost)), 1,
                                          QColor(ink::link))
                          : project.map.terrains[rule.terrain];
        QStringList summary(terrain.title().simplified());
        if (index < project.source->counts.size()) {
            const qint64 made = project.source->made[index];
            if (project.source->counts[index] > 0 || made == 0)
                summary << cellsText(project.source->counts[index]);
            if (made > 0)
                summary << madeText(rule, made);
        }
        rows.push_back({rule, terrain, summary.join(u" · ")});
    }
    if (rows.size() != m_rows.size()) {
        beginResetModel();
        m_rows = std::move(rows);
        endResetModel();
    } else if (!rows.empty()) {
        m_rows = std::move(rows);
        emit dataChanged(index(0), index(rowCount() - 1));
    }
}

QVariant RuleModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Row &row = m_rows[std::size_t(index.row())];
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return row.rule.selector;
    case summaryRole:
        return row.summary;
    case Qt::DecorationRole:
        if (!row.icon)
            row.icon = m_edits.level() ? ruleIcon(*m_edits.level(), row.rule.selector) : QIcon();
        return *row.icon;
    case Qt::ToolTipRole:
        return plainToolTip(
            (row.rule.proposedAs.isEmpty() ? tr("%1, a rule of your own.")
                                           : tr("%1, proposed from what the level says."))
                .arg(row.rule.selector)
            + tr(" The count is of the cells that no later rule takes. Double-click to type "
                 "another selector; right-click for another terrain."));
    default:
        return {};
    }
}

bool RuleModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (!index.isValid() || role != Qt::EditRole)
        return false;
    if (value != data(index, role))
        m_edits.setSelector(std::size_t(index.row()), value.toString());
    return true;
}

Qt::ItemFlags RuleModel::flags(const QModelIndex &index) const
{
    return QAbstractListModel::flags(index)
           | (index.isValid() && m_edits.level() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace pathsmith
