#pragma once

#include "widgets/editor/RuleEdits.h"

#include <QAbstractListModel>
#include <QIcon>

namespace pathsmith {

/// The rules of a document's level. A row's text is its selector, and can be typed over.
class RuleModel : public QAbstractListModel {
    Q_OBJECT

public:
    /// Such as "Wall · 120 cells".
    static constexpr int summaryRole = Qt::UserRole;

    RuleModel(RuleEdits &edits, QObject *parent);

    const Terrain &terrainAt(int row) const { return m_rows[std::size_t(row)].terrain; }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_rows.size());
    }
    QVariant data(const QModelIndex &index, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

private:
    struct Row {
        Rule rule;
        Terrain terrain;
        QString summary;
        mutable std::optional<QIcon> icon = {}; ///< Made when it is first seen.
    };

    void refresh();

    RuleEdits &m_edits;
    std::vector<Row> m_rows;
};

} // namespace pathsmith
