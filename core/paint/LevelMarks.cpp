#include "core/paint/LevelMarks.h"

#include "core/paint/Art.h"
#include "core/paint/Batches.h"
#include "core/paint/Detail.h"

#include <QPainter>

namespace pathsmith {

void paintArt(QPainter &painter, const Scene &scene, const Viewport &view)
{
    const Art &art = *scene.art.current;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(QRectF(QPointF(), view.size()).toAlignedRect(), QColor(scene.backdrop.fill));
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          !scene.art.ask
                              && norm(QPointF(art.level()->toMap.m11(), art.level()->toMap.m12()))
                                         * view.scale()
                                     < 1);
    std::vector<Art::Key> missing;
    for (const Art::Key &key : art.keysFor(view)) {
        if (!scene.art.ask)
            art.make(key);
        else if (!art.has(key))
            missing.push_back(key);
        art.draw(painter, view, key, scene.art.earlier.get());
    }
    painter.restore();
    if (scene.art.ask)
        scene.art.ask(missing);
}

void paintSpots(QPainter &painter, const Scene &scene, const Viewport &view)
{
    constexpr std::size_t mostMarks = 1000;
    constexpr std::size_t mostNames = 60;
    const QRectF screen(QPointF(), view.size());
    const auto isTied = [&](const Spot &spot) {
        return std::ranges::any_of(scene.stops, [&](const Place &stop) {
            return !stop.tiedTo.isEmpty() && isSameName(stop.tiedTo, spot.key());
        });
    };
    std::vector<const Spot *> seen;
    std::vector<QPointF> points;
    for (const Spot &spot : scene.link->level->spots) {
        if (seen.size() < mostMarks && screen.contains(view.toScreen(spot.point))
            && scene.map.shape->bounds().contains(spot.point)) {
            seen.insert(isTied(spot) ? seen.begin() : seen.end(), &spot);
            points.push_back(view.toScreen(spot.point));
        }
    }
    const double cell = Detail(*scene.map.shape, view).cell;
    const double radius = std::clamp(cell * 0.22, 3.0, 6.0);
    drawRepeated(painter, points, radius + 2, view, [&](QPainter &mark) {
        mark.setPen(QPen(QColor(ink::text), 1.2));
        mark.setBrush(QColor(ink::paper));
        mark.drawPolygon(QPolygonF({{0, -radius}, {radius, 0}, {0, radius}, {-radius, 0}}));
    });

    QFont font = painter.font();
    font.setPixelSize(11);
    font.setWeight(QFont::Medium);
    painter.setFont(font);
    const QFontMetricsF metrics(font);
    std::vector<QRectF> taken;
    for (const Spot *spot : seen) {
        // Many names wait for a closer look.
        const bool tied = isTied(*spot);
        if (taken.size() == mostNames || (!tied && seen.size() > 12 && cell < 28))
            break;
        const QString name =
            metrics.elidedText(spot->name.left(64).simplified(), Qt::ElideRight, 120);
        QRectF plate(0, 0, metrics.horizontalAdvance(name) + 10, 16);
        plate.moveCenter(view.toScreen(spot->point) + QPointF(0, tied ? 26 : radius + 11));
        if (std::ranges::any_of(taken,
                                [&](const QRectF &other) { return other.intersects(plate); }))
            continue;
        taken.push_back(grown(plate, 2));
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor::fromRgba(tied ? ink::focus : 0xc81d2129));
        painter.drawRoundedRect(plate, 4, 4);
        painter.setPen(QColor(ink::paper));
        painter.drawText(QPointF(plate.left() + 5, plate.center().y() + metrics.capHeight() / 2),
                         name);
    }
}

} // namespace pathsmith
