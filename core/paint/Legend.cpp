#include "core/paint/Legend.h"

#include <QPainter>

namespace pathsmith {

namespace {

enum class Sign : std::uint8_t {
    None,
    Swatch,
    Dot,
    Square,
    Ring,
    Diamond,
    Thick,
    Thin,
    Dashed,
    Scale
};

struct Item {
    Sign sign;
    QRgb color;
    QString text;
    QRgb (*scale)(double share) = nullptr;

    double signWidth() const
    {
        if (sign == Sign::None)
            return 0;
        return sign == Sign::Scale ? 78 : (sign >= Sign::Thick ? 25 : 19);
    }
};

void addSearchItems(std::vector<Item> &items, const Scene &scene, const Detail &detail)
{
    const bool twoWay = scene.search->trace().isTwoWay();
    // As it looks on plain ground.
    const auto tint = [&](QRgb color) {
        return mix(scene.map.terrains[groundTerrain(scene.map.terrains)].color.rgb(), color,
                   256 >> detail.tintShift());
    };
    if (!scene.overlay) {
        items.push_back(
            {Sign::Swatch, tint(ink::explored), twoWay ? tr("From start") : tr("Explored")});
        if (twoWay)
            items.push_back({Sign::Swatch, tint(ink::exploredBackward), tr("From goal")});
    }
    items.push_back({Sign::Dot, ink::open, twoWay ? QString() : tr("Open")});
    if (twoWay)
        items.push_back({Sign::Square, ink::openBackward, tr("Open")});
    if (!scene.isSearchOver())
        items.push_back({Sign::Ring, scene.backdrop.text, tr("Current")});
    if (!scene.overlay && (detail.links() || !scene.search->trace().jumps().empty()))
        items.push_back({Sign::Thin, mix(ink::explored, ink::paper, 60),
                         scene.search->trace().jumps().empty() ? tr("Came from") : tr("Jump")});
}

std::vector<Item> itemsOf(const Scene &scene, const Detail &detail)
{
    std::vector<Item> items;
    if (!scene.search)
        return items;
    if (const Overlay *overlay = scene.overlay) {
        for (const Ramp &ramp : overlay->ramps) {
            items.push_back({Sign::None, 0,
                             ramp.title + QStringLiteral("   ") + scene.options.numbers(ramp.low)});
            items.push_back({Sign::Scale, 0, scene.options.numbers(ramp.high), ramp.color});
        }
        if (!overlay->summary.isEmpty())
            items.push_back({overlay->kind == OverlayKind::ChokePoints ? Sign::Diamond : Sign::None,
                             ink::alarm, overlay->summary});
    }
    if (scene.showsFrontier())
        addSearchItems(items, scene, detail);
    if (scene.isSearchOver() && scene.search->solution.result.hasPath())
        items.push_back({Sign::Thick, ink::path, tr("Path")});
    if (scene.isSearchOver() && scene.search->solution.line)
        items.push_back({Sign::Thin, mix(ink::path, ink::paper, 90), tr("Through centres")});
    if (!scene.walkers.empty())
        items.push_back({Sign::Dot, ink::focus, tr("Unit")});
    if (std::ranges::any_of(scene.trails, &Trail::dashed))
        items.push_back({Sign::Dashed, ink::betterPath, tr("Cheapest")});
    if (scene.search->solution.graph().movement().agentRadius > 0)
        items.push_back({Sign::Swatch, mix(ink::paper, ink::margin, 110), tr("Too near a wall")});
    if (detail.numbers() && scene.options.overlay == OverlayKind::Search)
        items.push_back({Sign::None, 0, tr("f above, g and h below")});
    return items;
}

void drawSign(QPainter &painter, const Item &item, QPointF left)
{
    const QColor color(item.color);
    const QRectF box(left.x(), left.y() - 6, 12, 12);
    painter.setPen(QPen(color.darker(item.sign == Sign::Swatch ? 125 : 200), 1));
    painter.setBrush(color);
    switch (item.sign) {
    case Sign::None:
        break;
    case Sign::Swatch:
        painter.drawRoundedRect(box, 2.5, 2.5);
        break;
    case Sign::Dot:
        painter.drawEllipse(box.center(), 4.5, 4.5);
        break;
    case Sign::Square:
        painter.drawRect(grown(box, -2));
        break;
    case Sign::Diamond:
        painter.drawPolygon(
            QPolygonF({left, left + QPointF(6, -6), left + QPointF(12, 0), left + QPointF(6, 6)}));
        break;
    case Sign::Ring:
        painter.setPen(QPen(color, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(box.center(), 5, 5);
        break;
    case Sign::Thick:
    case Sign::Thin:
    case Sign::Dashed:
        painter.setPen(QPen(color, item.sign == Sign::Thin ? 1.2 : 3.5,
                            item.sign == Sign::Dashed ? Qt::DotLine : Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(left + QPointF(1, 0), left + QPointF(17, 0));
        break;
    case Sign::Scale: {
        QLinearGradient gradient(left, left + QPointF(72, 0));
        for (int stop = 0; stop <= 8; ++stop)
            gradient.setColorAt(stop / 8.0, item.scale(stop / 8.0));
        painter.setPen(Qt::NoPen);
        painter.setBrush(gradient);
        painter.drawRoundedRect(QRectF(left.x(), left.y() - 5, 72, 10), 3, 3);
    }
    }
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

    std::vector<Item> items = itemsOf(scene, Detail(*scene.map.shape, view));
    const auto advanceOf = [&](std::size_t index) {
        const bool joined =
            index + 1 < items.size()
            && (items[index + 1].sign == Sign::Scale || items[index].text.isEmpty());
        const double gap = joined ? (items[index].text.isEmpty() ? -4 : 6) : 20;
        return items[index].signWidth() + metrics.horizontalAdvance(items[index].text)
               + (index + 1 < items.size() ? gap : 0);
    };
    const auto totalWidth = [&] {
        double width = 0;
        for (std::size_t index = 0; index < items.size(); ++index)
            width += advanceOf(index);
        return width;
    };
    while (totalWidth() > area.width() - 8 && !items.empty())
        items.pop_back();

    QPointF pen(std::round(area.center().x() - totalWidth() / 2), area.center().y());
    for (std::size_t index = 0; index < items.size(); ++index) {
        drawSign(painter, items[index], pen);
        painter.setPen(QColor(scene.backdrop.text));
        painter.drawText(pen + QPointF(items[index].signWidth(), metrics.capHeight() / 2),
                         items[index].text);
        pen.rx() += advanceOf(index);
    }
    painter.restore();
}

} // namespace pathsmith
