#pragma once

#include "core/document/Document.h"

#include <QAbstractTableModel>

namespace pathsmith {

/// A document's terrains. Each change made through it is an undo step.
class TerrainModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, Cost, ColumnCount };

    TerrainModel(Document &document, QObject *parent);

    const Terrain &terrainAt(int row) const { return m_terrains[std::size_t(row)]; }
    void setTokens(const QMultiHash<QString, TerrainId> &tokens) { m_tokens = tokens; }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_terrains.size());
    }
    int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex &index, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

signals:
    /// What was typed is not a cost.
    void rejected(const QString &message);

private:
    void follow();
    void setCost(int row, const QString &text);

    QString nameWithTokens(int row) const;

    Document &m_document;
    QMultiHash<QString, TerrainId> m_tokens;
    Terrains m_terrains; ///< As the views last heard of them.
};

} // namespace pathsmith
