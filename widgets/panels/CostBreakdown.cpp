#include "widgets/panels/CostBreakdown.h"

#include "core/paint/Colors.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Theme.h"

#include <QPainter>
#include <QPainterPath>

namespace pathsmith {

namespace {

constexpr int barHeight = 12;
constexpr int rowHeight = 21;
constexpr int tableTop = barHeight + 6;
constexpr std::size_t mostRows = 12;

/// When another path would be cheaper, such as "cost < 0.8 or > 2.8".
QString rangeText(const TerrainShare &share)
{
    const QString from = shortNumber(share.stableFrom.value_or(0), 3);
    const QString to = shortNumber(share.stableTo.value_or(0), 3);
    if (share.stableFrom && share.stableTo)
        return tr("cost < %1 or > %2").arg(from, to);
    if (share.stableFrom || share.stableTo)
        return share.stableFrom ? tr("cost < %1").arg(from) : tr("cost > %1").arg(to);
    return tr("never");
}

} // namespace

CostBreakdown::CostBreakdown()
{
    setObjectName("costBreakdown");
    setAccessibleName(tr("Cost by terrain"));
    setToolTip(plainToolTip(tr("What each terrain adds to the cost, and how far its own cost can "
                               "go before another path is cheaper.")));
}

void CostBreakdown::showAnalysis(const CostAnalysis &analysis, bool withRanges,
                                 const Terrains &terrains, NumberStyle number)
{
    std::vector<TerrainShare> shares = analysis.shares;
    if (shares.size() > mostRows) {
        std::ranges::stable_sort(shares, std::greater(), &TerrainShare::cost);
        shares.resize(mostRows);
    }
    m_rows.clear();
    QStringList spoken;
    for (const TerrainShare &share : shares) {
        const Terrain &terrain = terrains[share.terrain];
        m_rows.push_back({terrain.color, terrain.title(), share.cost,
                          withRanges && analysis.hasRanges ? rangeText(share) : QString()});
    }
    if (analysis.linkCost > 0)
        m_rows.push_back({QColor(ink::link), tr("Links"), analysis.linkCost, {}});
    for (Row &row : m_rows) {
        row.costText = number.total(*row.cost);
        spoken << QStringList{row.name, row.costText, row.range}.join(u' ');
    }
    m_rangeHeading = analysis.better ? tr("Cheapest changes if") : tr("Path changes if");
    if (!withRanges)
        m_rangeHeading.clear();
    setAccessibleDescription(spoken.join(u"; "));
    setFixedHeight(tableTop + rowHeight * int(m_rows.size() + 1));
    update();
}

void CostBreakdown::showPending()
{
    for (Row &row : m_rows) {
        row.cost.reset();
        row.range.clear();
    }
    setAccessibleDescription({});
    update();
}

void CostBreakdown::paintBar(QPainter &painter) const
{
    const QRectF bar(0.5, 0.5, width() - 1, barHeight - 1);
    QPainterPath rounded;
    rounded.addRoundedRect(bar, 3, 3);
    double total = 0;
    for (const Row &row : m_rows)
        total += row.cost.value_or(0);
    painter.save();
    painter.setClipPath(rounded);
    double left = bar.left();
    for (const Row &row : m_rows) {
        const double part = total > 0 ? bar.width() * row.cost.value_or(0) / total : 0;
        painter.fillRect(QRectF(std::exchange(left, left + part), bar.top(), part, bar.height()),
                         row.color);
    }
    painter.restore();
    painter.strokePath(rounded, QColor(120, 125, 130, 110));
}

void CostBreakdown::paintEvent(QPaintEvent * /*event*/)
{
    const ThemeColors colors = ThemeColors::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintBar(painter);

    const int costRight = width() - 120;
    const auto draw = [&](int line, int left, int right, Qt::Alignment side, const QString &text,
                          const QColor &color) {
        painter.setPen(color);
        painter.drawText(QRect(left, tableTop + line * rowHeight, right - left, rowHeight),
                         int(side | Qt::AlignVCenter) | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, right - left));
    };
    for (int line = 1; const Row &row : m_rows) {
        painter.setPen(QColor(120, 125, 130, 110));
        painter.setBrush(row.color);
        painter.drawRoundedRect(QRectF(0.5, tableTop + line * rowHeight + 5.5, 11, 11), 3, 3);
        const QString cost = row.cost ? row.costText : QString();
        draw(line, 20, costRight - fontMetrics().horizontalAdvance(cost) - 6, Qt::AlignLeft,
             row.name, colors.text);
        draw(line, 20, costRight, Qt::AlignRight, cost, colors.text);
        draw(line++, costRight + 6, width(), Qt::AlignRight, row.range, colors.muted);
    }
    QFont smaller = font();
    smaller.setPointSizeF(smaller.pointSizeF() * 0.88);
    painter.setFont(smaller);
    draw(0, 0, costRight, Qt::AlignRight, tr("Adds"), colors.muted);
    draw(0, costRight + 6, width(), Qt::AlignRight, m_rangeHeading, colors.muted);
}

} // namespace pathsmith
