#pragma once

#include "core/document/Document.h"

#include <QAbstractTableModel>

namespace pathsmith {

/// A document's terrains, with a column of costs for each unit. Each change made through it is an
/// undo step.
class TerrainModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, Cost, FirstUnit };

    TerrainModel(Document &document, QObject *parent);

    const Terrain &terrainAt(int row) const { return m_terrains[std::size_t(row)]; }
    void setTokens(const QMultiHash<QString, TerrainId> &tokens) { m_tokens = tokens; }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_terrains.size());
    }
    int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : FirstUnit + int(m_units.size());
    }
    /// Null for the terrains' own columns.
    const Unit *unitAt(int column) const
    {
        return column < FirstUnit ? nullptr : &m_units[std::size_t(column - FirstUnit)];
    }
    /// Whether a cell only repeats the terrain's own cost.
    bool isInherited(const QModelIndex &index) const
    {
        return unitAt(index.column())
               && !unitAt(index.column())->costs.contains(terrainAt(index.row()).symbol);
    }
    /// Gives the terrain or the unit of a cell a cost, which is unset for blocked.
    static void assignCost(Project &project, const QModelIndex &index, std::optional<double> cost);
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

signals:
    /// What was typed is not a cost.
    void rejected(const QString &message);

private:
    void refresh();
    void setCost(const QModelIndex &index, const QString &text);

    QString nameWithTokens(int row) const;

    Document &m_document;
    QMultiHash<QString, TerrainId> m_tokens;
    Terrains m_terrains; ///< As the views last heard of them.
    Units m_units;
};

} // namespace pathsmith
