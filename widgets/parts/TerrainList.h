#pragma once

#include "widgets/parts/TerrainModel.h"

#include <QTableView>

namespace pathsmith {

/// The terrains with their colours and costs, each edited in place. A cost can be dragged sideways,
/// and a name up or down.
class TerrainList : public QTableView {
    Q_OBJECT

public:
    static constexpr int rowHeight = 30;
    static constexpr int headerHeight = 26;

    explicit TerrainList(Document &document);

    TerrainModel &terrains() const { return *m_model; }
    void chooseColor(int row);
    /// Underlines a unit's column.
    void markUnit(const QString &name);
    /// The least width, and the height, that show so many rows.
    QSize sizeFor(int rows) const;
    /// Adds to each name what its file called it, where that differs.
    void showTokens(const QMultiHash<QString, TerrainId> &tokens) { m_model->setTokens(tokens); }

signals:
    void moveRequested(int from, int to);

protected:
    bool viewportEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;

private:
    /// More units than fit in this are scrolled to.
    static constexpr int widest = 360;

    void sizeColumns();
    Terrain shownAt(const QModelIndex &index) const;
    void dragCost(double distance);
    void endDrag();

    Document &m_document;
    TerrainModel *m_model;
    QPersistentModelIndex m_pressed;
    QPointF m_pressPoint;
    double m_costAtPress = 1;
    bool m_dragging = false;
    Edit m_costEdit;
    QString m_unit;
    int m_neededWidth = 0;
};

} // namespace pathsmith
