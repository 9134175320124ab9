#pragma once

#include "core/explain/CostAnalysis.h"
#include "core/solution/NumberStyle.h"

#include <QWidget>

namespace pathsmith {

/// A path's cost by terrain, as a bar and a table, with the range of each cost that keeps the path.
class CostBreakdown : public QWidget {
    Q_OBJECT

public:
    CostBreakdown();

    void showAnalysis(const CostAnalysis &analysis, bool withRanges, const Terrains &terrains,
                      NumberStyle number);
    /// Blanks the figures but keeps the rows, so that the panel does not jump while a search runs.
    void showPending();

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    struct Row {
        QColor color;
        QString name;
        std::optional<double> cost;
        QString range;
        QString costText = {};
    };

    void paintBar(QPainter &painter) const;

    std::vector<Row> m_rows;
    QString m_rangeHeading;
};

} // namespace pathsmith
