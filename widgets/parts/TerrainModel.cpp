#include "widgets/parts/TerrainModel.h"

#include "core/base/Limits.h"
#include "widgets/controls/Controls.h"

namespace pathsmith {

TerrainModel::TerrainModel(Document &document, QObject *parent)
    : QAbstractTableModel(parent), m_document(document), m_terrains(document.map().terrains),
      m_units(document.project().units)
{
    connect(&document, &Document::changed, this, &TerrainModel::refresh);
}

void TerrainModel::refresh()
{
    const Terrains &terrains = m_document.map().terrains;
    const Units &units = m_document.project().units;
    if (terrains.size() != m_terrains.size() || units.size() != m_units.size()) {
        beginResetModel();
        m_terrains = terrains;
        m_units = units;
        endResetModel();
    } else if (terrains != m_terrains || units != m_units) {
        m_terrains = terrains;
        m_units = units;
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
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
    const Terrain terrain = seenBy(unitAt(index.column()), m_terrains[index.row()]);
    const bool isName = index.column() == Name;
    switch (role) {
    case Qt::DisplayRole:
        if (isName)
            return nameWithTokens(index.row());
        if (terrain.blocked)
            return tr("blocked");
        return m_units.empty() ? tr("cost %1").arg(shortNumber(terrain.cost))
                               : shortNumber(terrain.cost);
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
        if (const Unit *unit = unitAt(index.column()))
            return plainToolTip(tr("What %1 costs for %2. Double-click and type a "
                                   "number or \"blocked\", or nothing for the terrain's own cost.")
                                    .arg(terrain.title(), unit->name));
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
    else if (index.column() >= Cost)
        setCost(index, value.toString().trimmed());
    else if (value != data(index, Qt::EditRole))
        m_document.edit(tr("Rename terrain"), [&](Project &project) {
            project.map.terrains[row].name = value.toString().trimmed();
        });
    return true;
}

QVariant TerrainModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section == Name || section >= columnCount())
        return {};
    const Unit *unit = unitAt(section);
    if (role == Qt::ToolTipRole)
        return plainToolTip(
            unit ? tr("Click to see the map as %1 does. Double-click to change this unit.")
                       .arg(unit->name)
                 : tr("Click to see the map by the terrains' own costs."));
    if (role == Qt::DisplayRole)
        return unit ? unit->name.simplified() : tr("Cost");
    return {};
}

void TerrainModel::assignCost(Project &project, const QModelIndex &index,
                              std::optional<double> cost)
{
    Terrain &terrain = project.map.terrains[index.row()];
    if (index.column() >= FirstUnit) {
        project.units[index.column() - FirstUnit].costs[terrain.symbol] = cost;
        return;
    }
    terrain.blocked = !cost;
    terrain.cost = cost.value_or(terrain.cost);
}

void TerrainModel::setCost(const QModelIndex &index, const QString &text)
{
    if (isInherited(index) && text == data(index, Qt::EditRole))
        return;
    if (index.column() >= FirstUnit && text.isEmpty()) {
        m_document.edit(tr("Change cost"), [&](Project &project) {
            project.units[index.column() - FirstUnit].costs.erase(terrainAt(index.row()).symbol);
        });
        return;
    }
    const std::optional<double> cost = parseTypedNumber(text);
    const bool blocks =
        !text.isEmpty()
        && (tr("blocked").startsWith(text, Qt::CaseInsensitive) || text.toLower() == u"x");
    if (!blocks && (!cost || *cost < limits::minCost || *cost > limits::maxCost)) {
        emit rejected(
            tr("%1 is not a cost. Type a number from %2 to %3, or \"blocked\".")
                .arg(quoted(text), shortNumber(limits::minCost), shortNumber(limits::maxCost)));
        return;
    }
    m_document.edit(tr("Change cost"), [&](Project &project) { assignCost(project, index, cost); });
}

Qt::ItemFlags TerrainModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index)
           | (index.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace pathsmith
