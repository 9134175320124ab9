#include "core/paint/LevelMarks.h"

#include "core/paint/Batches.h"
#include "core/paint/LevelArt.h"
#include "core/paint/LevelOfDetail.h"

#include <QPainter>

namespace pathsmith {

void paintArt(QPainter &painter, const Scene &scene, const Viewport &view)
{
    const LevelArt &art = *scene.art.current;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(QRectF(QPointF(), view.size()).toAlignedRect(), QColor(scene.backdrop.fill));
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          !scene.art.ask
                              && norm(QPointF(art.level()->toMap.m11(), art.level()->toMap.m12()))
                                         * view.scale()
                                     < 1);
    std::vector<LevelArt::Key> missing;
    for (const LevelArt::Key &key : art.keysFor(view)) {
        if (!scene.art.ask)
            art.make(key);
        else if (!art.has(key))
            missing.push_back(key);
        art.draw(painter, view, key, scene.art.earlier.get());
    }
    painter.restore();
    if (scene.art.ask)
        scene.art.ask(missing);
    else
        art.make(art.whole());
}

void paintNamedObjects(QPainter &painter, const Scene &scene, const Viewport &view)
{
    constexpr std::size_t mostMarks = 1000;
    constexpr std::size_t mostNames = 60;
    const QRectF screen(QPointF(), view.size());
    const auto isTied = [&](const NamedObject &named) {
        return std::ranges::any_of(scene.stops, [&](const Place &stop) {
            return !stop.tiedTo.isEmpty() && isSameName(stop.tiedTo, named.key());
        });
    };
    std::vector<const NamedObject *> seen;
    std::vector<QPointF> points;
    for (const NamedObject &named : scene.source->level->namedObjects) {
        if (seen.size() < mostMarks && screen.contains(view.toScreen(named.point))
            && scene.map.shape->bounds().contains(named.point)) {
            seen.insert(isTied(named) ? seen.begin() : seen.end(), &named);
            points.push_back(view.toScreen(named.point));
        }
    }
    const double cell = LevelOfDetail(*scene.map.shape, view).cell;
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
    for (const NamedObject *named : seen) {
        // Many names wait for a closer look.
        const bool tied = isTied(*named);
        if (taken.size() == mostNames || (!tied && seen.size() > 12 && cell < 28))
            break;
        const QString name =
            metrics.elidedText(named->name.left(64).simplified(), Qt::ElideRight, 120);
        QRectF plate(0, 0, metrics.horizontalAdvance(name) + 10, 16);
        plate.moveCenter(view.toScreen(named->point) + QPointF(0, tied ? 26 : radius + 11));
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
