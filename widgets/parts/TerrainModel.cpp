#include "widgets/parts/TerrainModel.h"

#include "core/base/Limits.h"
#include "widgets/look/Controls.h"

namespace pathsmith {

TerrainModel::TerrainModel(Document &document, QObject *parent)
    : QAbstractTableModel(parent), m_document(document), m_terrains(document.map().terrains)
{
    connect(&document, &Document::changed, this, &TerrainModel::follow);
}

void TerrainModel::follow()
{
    const Terrains &terrains = m_document.map().terrains;
    if (terrains.size() != m_terrains.size()) {
        beginResetModel();
        m_terrains = terrains;
        endResetModel();
    } else if (terrains != m_terrains) {
        m_terrains = terrains;
        emit dataChanged(index(0, 0), index(rowCount() - 1, Cost));
    }
}

QString TerrainModel::nameWithTokens(int row) const
{
    QString title = m_terrains[row].title();
    QStringList tokens = m_tokens.keys(TerrainId(row));
    tokens.removeAll(QString());
    if (std::ranges::all_of(tokens, [&](const QString &token) {
            return title.endsWith(token, Qt::CaseInsensitive);
        }))
        return title;
    std::ranges::sort(tokens, {},
                      [](const QString &token) { return std::pair(token.size(), token); });
    return tr("%1, from %2").arg(title, tokens.join(u", "));
}

QVariant TerrainModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Terrain &terrain = m_terrains[index.row()];
    const bool isName = index.column() == Name;
    switch (role) {
    case Qt::DisplayRole:
        if (isName)
            return nameWithTokens(index.row());
        return terrain.blocked ? tr("blocked") : tr("× %1").arg(shortNumber(terrain.cost, 6));
    case Qt::EditRole:
        if (isName)
            return terrain.title();
        return terrain.blocked ? tr("blocked")
                               : exactNumber(terrain.cost).replace(u'.', QLocale().decimalPoint());
    case Qt::DecorationRole:
        return isName ? terrain.color : QVariant();
    case Qt::ToolTipRole:
        if (isName)
            return plainToolTip(tr("%1, written %2. Double-click the name or the colour to change "
                                   "it; drag to reorder.")
                                    .arg(terrain.title(), quoted(terrain.symbolText())));
        return plainToolTip(tr(
            "Drag sideways to change the cost, or double-click and type a number or \"blocked\"."));
    default:
        return {};
    }
}

bool TerrainModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (!index.isValid() || (role != Qt::EditRole && role != Qt::DecorationRole))
        return false;
    const int row = index.row();
    if (role == Qt::DecorationRole)
        m_document.edit(tr("Recolour terrain"), [&](Project &project) {
            project.map.terrains[row].color = value.value<QColor>().rgb();
        });
    else if (index.column() == Cost)
        setCost(row, value.toString().trimmed());
    else if (value != data(index, Qt::EditRole))
        m_document.edit(tr("Rename terrain"), [&](Project &project) {
            project.map.terrains[row].name = value.toString().trimmed();
        });
    return true;
}

void TerrainModel::setCost(int row, const QString &text)
{
    const std::optional<double> cost = parseTypedNumber(text);
    const bool blocks = !text.isEmpty() && tr("blocked").startsWith(text, Qt::CaseInsensitive);
    if (!blocks && (!cost || *cost < limits::minCost || *cost > limits::maxCost)) {
        emit rejected(
            tr("%1 is not a cost. Type a number from %2 to %3, or \"blocked\".")
                .arg(quoted(text), shortNumber(limits::minCost), shortNumber(limits::maxCost)));
        return;
    }
    m_document.edit(tr("Change cost"), [&](Project &project) {
        Terrain &terrain = project.map.terrains[row];
        terrain.blocked = blocks;
        terrain.cost = cost.value_or(terrain.cost);
    });
}

Qt::ItemFlags TerrainModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index)
           | (index.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace pathsmith
