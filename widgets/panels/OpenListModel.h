#pragma once

#include "core/live/LiveSearch.h"

#include <QAbstractTableModel>

namespace pathsmith {

/// The open list as of the current step, in the order in which its cells would be taken. It is
/// worked out in the background, and only while it is wanted.
class OpenListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    OpenListModel(const LiveSearch &live, const ViewSettings &viewSettings, QObject *parent);

    void setWanted(bool wanted);
    /// Lists the cells as they lie on the map, so that the first row does not tell which is next.
    void hideOrder(bool hidden);
    /// Catches up with the player.
    void refresh();
    /// The step that the rows are for; nothing while there are none to show.
    std::optional<Step> step() const { return m_step; }
    CellId cellAt(int row) const { return m_cells[std::size_t(row)].cell; }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_cells.size());
    }
    int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : 4;
    }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void failed(const QString &message);

private:
    void setCells(std::vector<OpenItem> cells, std::optional<Step> step);

    const LiveSearch &m_live;
    const ViewSettings &m_viewSettings;
    bool m_wanted = false;
    bool m_hidesOrder = false;
    std::weak_ptr<const DrawableSearch> m_search; ///< The one that the rows and the job are for.
    ShapePtr m_shape;
    int m_decimals = 1;
    std::optional<Step> m_step;
    std::vector<OpenItem> m_cells;
    Worker m_worker{std::bind_front(&OpenListModel::failed, this)};
};

} // namespace pathsmith
