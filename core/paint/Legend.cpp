#include "core/paint/Legend.h"

#include "core/paint/FenceLinkMarks.h"
#include "core/paint/Lighting.h"
#include "core/paint/ReachMarks.h"
#include "core/paint/Routes.h"
#include "core/paint/SearchMarks.h"

#include <QPainter>

namespace pathsmith {

namespace {

enum class LegendSymbol : std::uint8_t {
    None,
    Swatch,
    Dot,
    TwoSwatches,
    Ring,
    Diamond,
    Cross,
    OneWay,
    Landmark,
    Meeting,
    Target,
    Thick,
    Thin,
    Dashed,
    Dotted,
    Scale
};

struct LegendItem {
    LegendSymbol sign;
    QRgb color;
    QString text;
    QRgb (*scale)(double share) = nullptr;
    QString lead = {}; ///< Words before the sign.
    TargetMark mark = TargetMark::Sought;

    double signWidth() const
    {
        if (sign == LegendSymbol::None)
            return 0;
        if (sign == LegendSymbol::TwoSwatches)
            return 33;
        return sign == LegendSymbol::Scale ? 78 : (sign >= LegendSymbol::Thick ? 25 : 19);
    }

    double leadWidth(const QFontMetricsF &metrics) const
    {
        return lead.isEmpty() ? 0 : metrics.horizontalAdvance(lead) + 6;
    }

    double width(const QFontMetricsF &metrics) const
    {
        return leadWidth(metrics) + signWidth() + metrics.horizontalAdvance(text);
    }
};

void addLightItems(std::vector<LegendItem> &items, const Scene &scene)
{
    const Lighting lighting(scene.backdrop);
    const QRgb ground =
        lighting.toned(scene.map.terrains[groundTerrain(scene.map.terrains)].color.rgb());
    items.push_back({LegendSymbol::Swatch, lighting.dimmed(ground), tr("Not explored")});
    if (scene.overlay)
        return;
    items.push_back({LegendSymbol::Swatch, lighting.lit(ground), tr("Explored")});
    if (scene.showsFrontier() && scene.search->trace().isTwoWay())
        items.push_back({LegendSymbol::Swatch, mix(lighting.lit(ground), ink::litBackward, 64),
                         tr("Explored from the goal")});
}

void addSearchItems(std::vector<LegendItem> &items, const Scene &scene, const LevelOfDetail &detail)
{
    items.push_back(
        {scene.search->trace().isTwoWay() ? LegendSymbol::TwoSwatches : LegendSymbol::Swatch,
         ink::open, tr("Open")});
    if (!scene.isSearchOver())
        items.push_back({LegendSymbol::Ring, ink::path, tr("Current")});
    else if (!scene.search->solution.result.meetings.empty())
        items.push_back({LegendSymbol::Meeting, 0, tr("Meeting")});
    if (!scene.overlay && scene.search->trace().hasJumped())
        items.insert(items.end(),
                     {{LegendSymbol::Thin, scene.backdrop.isDark() ? ink::paper : ink::closedLink,
                       tr("Scan")},
                      {LegendSymbol::Thick, ink::jump, tr("Jump")}});
    else if (!scene.overlay && detail.links())
        items.push_back({LegendSymbol::Thin,
                         mix(ink::tree, ink::paper, scene.backdrop.isDark() ? 110 : 0),
                         tr("Came from")});
}

void addReachItems(std::vector<LegendItem> &items, const Scene &scene)
{
    const DrawableReach &reach = *scene.reach;
    const auto addMark = [&](TargetMark mark, const QString &text) {
        items.push_back({.sign = LegendSymbol::Target, .color = 0, .text = text, .mark = mark});
    };
    if (reach.hasTargets() && !scene.isSearchOver()) {
        addMark(TargetMark::Sought, tr("Target"));
    } else {
        for (const auto &[mark, text] :
             {std::pair(TargetMark::Reached, tr("Reached")),
              {TargetMark::Unreached, tr("Not reached")},
              {TargetMark::Intended, reach.budget ? tr("Too far") : tr("Intended")}}) {
            if (std::ranges::any_of(reach.order, [&, wanted = mark](std::uint32_t target) {
                    return targetMarkOf(reach, target) == wanted;
                }))
                addMark(mark, text);
        }
    }
    if (!scene.showsReach())
        return;
    const Lighting lighting(scene.backdrop);
    const QRgb ground =
        lighting.toned(scene.map.terrains[groundTerrain(scene.map.terrains)].color.rgb());
    if (!scene.isDimmed())
        items.push_back({LegendSymbol::Swatch, lighting.dimmed(ground),
                         reach.budget ? tr("Out of range") : tr("Out of reach")});
    if (reach.hasStranded)
        items.push_back({LegendSymbol::Swatch,
                         DrawableReach::tinted(ground, DrawableReach::CellReach::Stranded),
                         tr("No way back")});
    if (reach.hasTraps)
        items.push_back({LegendSymbol::Swatch,
                         DrawableReach::tinted(ground, DrawableReach::CellReach::Trap),
                         tr("Stuck")});
    if (reach.budget)
        items.push_back({LegendSymbol::Thin,
                         mix(ink::range, ink::paper, scene.backdrop.isDark() ? 110 : 0),
                         tr("Equal cost")});
    if (barrierShown(scene))
        items.push_back({LegendSymbol::Swatch, ink::barrier, tr("In the way")});
}

void addOverlayItems(std::vector<LegendItem> &items, const Overlay &overlay, NumberStyle numbers)
{
    for (const ColorScale &ramp : overlay.ramps)
        items.push_back({LegendSymbol::Scale, 0, numbers.total(ramp.high, 3), ramp.color,
                         ramp.title + QStringLiteral("   ") + numbers.total(ramp.low, 3)});
    if (!overlay.summary.isEmpty())
        items.push_back({overlay.kind == OverlayKind::ChokePoints
                             ? LegendSymbol::Diamond
                             : (overlay.kind == OverlayKind::NoReturn ? LegendSymbol::Swatch
                                                                      : LegendSymbol::None),
                         overlay.kind == OverlayKind::NoReturn ? ink::trapped : ink::alarm,
                         overlay.summary});
    if (!overlay.lines.empty())
        items.push_back({LegendSymbol::Thick, ink::focus, tr("Joined seam")});
}

std::vector<LegendItem> itemsOf(const Scene &scene, const LevelOfDetail &detail)
{
    std::vector<LegendItem> items;
    if (scene.source && scene.options.paintedCells)
        items.push_back(
            {LegendSymbol::Swatch, mix(ink::paper, ink::painted, 170), tr("Painted here")});
    if (const auto interim = std::ranges::find_if(scene.secondaryPaths, &SecondaryPath::isInterim);
        interim != scene.secondaryPaths.end())
        items.push_back({LegendSymbol::Dashed, ink::oldPath,
                         interim->kind == SecondaryPath::Kind::Old
                             ? tr("Old path")
                             : tr("A path, not yet the cheapest")});
    if (scene.overlay)
        addOverlayItems(items, *scene.overlay, scene.options.numbers);
    if (std::ranges::any_of(scene.secondaryPaths, [](const SecondaryPath &each) {
            return each.kind == SecondaryPath::Kind::Plain && !each.points->empty();
        }))
        items.push_back({LegendSymbol::Thick, ink::focus, tr("Way to this cell")});
    for (const SecondaryPath &secondary : scene.secondaryPaths) {
        if (secondary.kind == SecondaryPath::Kind::Answer && !secondary.points->empty())
            items.push_back({LegendSymbol::Thick, secondary.color.rgb(), tr("Your path")});
        if (secondary.fault)
            items.push_back({LegendSymbol::Cross, ink::alarm, tr("First fault")});
    }
    if (!scene.search)
        return items;
    if (scene.reach)
        addReachItems(items, scene);
    if (scene.isDimmed())
        addLightItems(items, scene);
    if (scene.showsFrontier())
        addSearchItems(items, scene, detail);
    if (scene.search->solution.prepared.landmarks && scene.options.overlay != OverlayKind::PathOnly)
        items.push_back({LegendSymbol::Landmark, 0, tr("Landmark")});
    if (scene.showsCones() && scene.search->solution.graph().isUniform())
        items.insert(items.end(), {{LegendSymbol::Thick, ink::open, tr("Open")},
                                   {LegendSymbol::Dot, ink::tree, tr("Turns at")}});
    if (!scene.isSearchOver() && (scene.showsFrontier() || scene.showsCones()))
        items.push_back({LegendSymbol::Thick, ink::path, tr("Best way so far")});
    if (scene.isSearchOver() && scene.search->solution.result.hasPath())
        items.push_back({LegendSymbol::Thick, ink::path, tr("Path")});
    if (scene.isSearchOver() && scene.search->solution.line && !scene.search->centres.empty())
        items.push_back(
            {LegendSymbol::Thin, mix(ink::path, ink::paper, 90), tr("Through centres")});
    if (!scene.map.fences.isEmpty())
        items.push_back({LegendSymbol::Thick, ink::fence, tr("Fence")});
    if (!scene.map.fences.isEmpty() && scene.search->solution.graph().hasOneWayFences())
        items.push_back({LegendSymbol::OneWay, ink::oneWay, tr("One way")});
    if (!scene.map.links.isEmpty())
        items.push_back({LegendSymbol::Thin, ink::link, tr("Link")});
    if (!scene.walkers.empty())
        items.push_back({LegendSymbol::Dot, ink::focus, tr("Walker")});
    if (std::ranges::count(scene.secondaryPaths, SecondaryPath::Kind::Cheapest,
                           &SecondaryPath::kind)
        > 0)
        items.push_back({LegendSymbol::Dashed, ink::betterPath, tr("Cheapest")});
    if (std::ranges::count(scene.secondaryPaths, SecondaryPath::Kind::CutRoute,
                           &SecondaryPath::kind)
        > 0)
        items.push_back({LegendSymbol::Dotted, scene.backdrop.text, tr("No path")});
    if (std::ranges::any_of(scene.secondaryPaths, &SecondaryPath::fails))
        items.push_back({LegendSymbol::Cross, ink::alarm, tr("Route fails")});
    if (scene.search->solution.graph().movement().agentRadius > 0
        && scene.map.shape->heeds(Setting::AgentRadius, scene.search->solution.graph().movement()))
        items.push_back(
            scene.search->solution.graph().isAnyAngle()
                ? LegendItem{LegendSymbol::Thin, ink::margin, tr("The radius from walls")}
                : LegendItem{LegendSymbol::Swatch, mix(ink::paper, ink::margin, 110),
                             tr("Too near a wall")});
    if (scene.showsNumbers(detail)) {
        const Strategy &strategy = scene.search->solution.strategy;
        items.push_back(
            {LegendSymbol::None, 0,
             strategy.usesWeight() && strategy.weight != 1
                 ? tr("f = g + %1 × h above, g and h below").arg(shortNumber(strategy.weight))
                 : tr("f above, g and h below")});
    }
    return items;
}

void drawSign(QPainter &painter, const LegendItem &item, QPointF left)
{
    const QColor color(item.color);
    const QRectF box(left.x(), left.y() - 6, 12, 12);
    painter.setPen(QPen(
        color.darker(item.sign == LegendSymbol::Swatch || item.sign == LegendSymbol::TwoSwatches
                         ? 125
                         : 200),
        1));
    painter.setBrush(color);
    switch (item.sign) {
    case LegendSymbol::None:
        break;
    case LegendSymbol::Swatch:
        painter.drawRoundedRect(box, 2.5, 2.5);
        break;
    case LegendSymbol::Dot:
        painter.drawEllipse(box.center(), 4.5, 4.5);
        break;
    case LegendSymbol::TwoSwatches:
        painter.drawRoundedRect(box, 2.5, 2.5);
        painter.setPen(QColor(ink::openBackward).darker(125));
        painter.setBrush(QColor(ink::openBackward));
        painter.drawEllipse(box.translated(14, 0));
        break;
    case LegendSymbol::Landmark:
        drawLandmark(painter, box.center(), 7);
        break;
    case LegendSymbol::Target:
        drawTargetMark(painter, item.mark, box.center(), 6.5);
        break;
    case LegendSymbol::Meeting:
        drawMeeting(painter, box.center(), 4.5);
        break;
    case LegendSymbol::Diamond:
        painter.drawPolygon(
            QPolygonF({left, left + QPointF(6, -6), left + QPointF(12, 0), left + QPointF(6, 6)}));
        break;
    case LegendSymbol::OneWay:
        painter.fillRect(QRectF(box.topLeft(), QSizeF(3, 12)), color);
        painter.setPen(Qt::NoPen);
        drawArrowhead(painter, left + QPointF(10, 0), {1, 0}, 8);
        break;
    case LegendSymbol::Cross:
        drawFailureMark(painter, box.center(), 7);
        break;
    case LegendSymbol::Dotted:
        painter.setPen(Qt::NoPen);
        for (const double x : {2, 9, 16})
            painter.drawEllipse(left + QPointF(x, 0), 2, 2);
        break;
    case LegendSymbol::Ring:
        painter.setPen(QPen(color, 1.6));
        painter.setBrush(QColor(ink::paper));
        painter.drawRoundedRect(grown(box, -0.5), 2, 2);
        break;
    case LegendSymbol::Thick:
    case LegendSymbol::Thin:
    case LegendSymbol::Dashed:
        painter.setPen(QPen(color, item.sign == LegendSymbol::Thin ? 1.2 : 3.5,
                            item.sign == LegendSymbol::Dashed ? Qt::DotLine : Qt::SolidLine,
                            Qt::RoundCap));
        painter.drawLine(left + QPointF(1, 0), left + QPointF(17, 0));
        break;
    case LegendSymbol::Scale: {
        QLinearGradient gradient(left, left + QPointF(72, 0));
        for (int stop = 0; stop <= 8; ++stop)
            gradient.setColorAt(stop / 8.0, item.scale(stop / 8.0));
        painter.setPen(Qt::NoPen);
        painter.setBrush(gradient);
        painter.drawRoundedRect(QRectF(left.x(), left.y() - 5, 72, 10), 3, 3);
    }
    }
}

constexpr double itemGap = 20;

struct LegendRow {
    std::vector<LegendItem> items;
    double width = -itemGap;
};

/// Fills one row after another. An item that is wider than a row is left out.
std::vector<LegendRow> rowsOf(const std::vector<LegendItem> &items, const QFontMetricsF &metrics,
                              double width)
{
    std::vector<LegendRow> rows;
    for (const LegendItem &item : items) {
        if (item.width(metrics) > width)
            continue;
        if (rows.empty() || rows.back().width + itemGap + item.width(metrics) > width)
            rows.emplace_back();
        rows.back().items.push_back(item);
        rows.back().width += itemGap + item.width(metrics);
    }
    return rows;
}

} // namespace

void paintLegend(QPainter &painter, const QRectF &area, const Scene &scene, const Viewport &view)
{
    painter.save();
    painter.fillRect(area, QColor(scene.backdrop.fill));
    painter.setRenderHint(QPainter::Antialiasing);
    QFont font = painter.font();
    font.setPixelSize(12);
    painter.setFont(font);
    const QFontMetricsF metrics(font);

    std::vector<LegendRow> rows =
        rowsOf(itemsOf(scene, LevelOfDetail(*scene.map.shape, view)), metrics, area.width() - 8);
    rows.resize(std::min<std::size_t>(rows.size(), area.height() >= legendHeight ? 2 : 1));

    constexpr double rowHeight = legendHeight / 2.0;
    double y = area.center().y() - rowHeight * (double(rows.size()) - 1) / 2;
    for (const LegendRow &row : rows) {
        double x = std::round(area.center().x() - row.width / 2);
        for (const LegendItem &item : row.items) {
            const double sign = x + item.leadWidth(metrics);
            drawSign(painter, item, {sign, y});
            painter.setPen(QColor(scene.backdrop.text));
            const double baseline = y + metrics.capHeight() / 2;
            if (!item.lead.isEmpty())
                painter.drawText(QPointF(x, baseline), item.lead);
            painter.drawText(QPointF(sign + item.signWidth(), baseline), item.text);
            x += item.width(metrics) + itemGap;
        }
        y += rowHeight;
    }
    painter.restore();
}

} // namespace pathsmith
