#include "core/paint/LevelMarks.h"

#include "core/paint/Batches.h"
#include "core/paint/LevelArt.h"
#include "core/paint/LevelOfDetail.h"
#include "core/paint/NamePlates.h"
#include "core/paint/ReachMarks.h"

#include <QPainter>

namespace pathsmith {

namespace {

constexpr std::size_t mostObjectMarks = 1000;

struct ObjectName {
    QString text;
    QPointF point; ///< On the screen.
    double drop;   ///< From there down to the middle of its plate.
    QRgb color;
};

/// The objects in sight that are targets, the unreached first.
std::vector<ObjectName> targetNames(const Scene &scene, const Viewport &view)
{
    std::vector<ObjectName> names;
    if (!scene.reach)
        return names;
    const QRectF screen(QPointF(), view.size());
    const double drop = targetMarkRadius(LevelOfDetail(*scene.map.shape, view)) + 11;
    for (const std::uint32_t index : scene.reach->order) {
        const bool isChosen = scene.chosenTarget && scene.chosenTarget->index == index;
        const QPointF point = view.toScreen(scene.reach->points[index]);
        if ((names.size() >= mostObjectMarks && !isChosen) || isGap(point)
            || !screen.contains(point) || scene.reach->target(index).objectId.isEmpty())
            continue;
        const bool isMissed =
            scene.showsReach() && targetMarkOf(*scene.reach, index) == TargetMark::Unreached;
        names.push_back({scene.reach->target(index).name, point, drop,
                         isChosen ? ink::focus : (isMissed ? ink::alarm : NamePlates::plain)});
    }
    return names;
}

/// The other named objects in sight.
std::vector<ObjectName> otherNames(const Scene &scene, const Viewport &view, double radius)
{
    std::vector<ObjectName> names;
    if (!scene.source || !scene.source->level)
        return names;
    const QRectF screen(QPointF(), view.size());
    const Level &level = *scene.source->level;
    // From afar, a world's objects would bury its levels.
    if (level.world && !LevelOfDetail(*scene.map.shape, view).links())
        return names;
    for (const LevelPart &part : partsOf(level)) {
        if (!part.level->shape->bounds().translated(part.shift).intersects(view.visible()))
            continue;
        for (NamedObject named : part.level->namedObjects) {
            const QPointF point = view.toScreen(named.point + part.shift);
            if (names.size() == mostObjectMarks || !screen.contains(point)
                || !part.level->shape->bounds().contains(named.point))
                continue;
            named.level = level.world ? part.name : QString();
            if (scene.reach && scene.reach->objectIds.contains(atLevel(named.id, named.level)))
                continue;
            const bool isTied = std::ranges::any_of(scene.stops, [&](const Place &stop) {
                return !stop.tiedTo.isEmpty() && isSameName(stop.tiedTo, named.key());
            });
            names.push_back({named.name, point, isTied ? 26 : radius + 11,
                             isTied ? ink::focus : NamePlates::plain});
        }
    }
    return names;
}

} // namespace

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
    constexpr std::size_t mostNames = 60;
    const double cell = LevelOfDetail(*scene.map.shape, view).cell;
    const double radius = std::clamp(cell * 0.22, 3.0, 6.0);
    std::vector<ObjectName> names = targetNames(scene, view);
    const std::vector<ObjectName> others = otherNames(scene, view, radius);
    std::vector<QPointF> points;
    points.reserve(others.size());
    for (const ObjectName &other : others)
        points.push_back(other.point);
    drawRepeated(painter, points, radius + 2, view, [&](QPainter &mark) {
        mark.setPen(QPen(QColor(ink::text), 1.2));
        mark.setBrush(QColor(ink::paper));
        mark.drawPolygon(QPolygonF({{0, -radius}, {radius, 0}, {0, radius}, {-radius, 0}}));
    });

    names.insert(names.end(), others.begin(), others.end());
    std::ranges::stable_partition(names,
                                  [](const ObjectName &name) { return name.color == ink::focus; });
    // Many names wait for a closer look.
    const bool isCrowded = names.size() > 12 && cell < 28;
    NamePlates plates(painter);
    for (const ObjectName &name : names) {
        if (plates.count() == mostNames || (isCrowded && name.color == NamePlates::plain))
            break;
        plates.add(name.point + QPointF(0, name.drop), name.text, name.color);
    }
}

} // namespace pathsmith
