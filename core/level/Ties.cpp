#include "core/level/Ties.h"

#include "core/base/Limits.h"

#include <QRegularExpression>

namespace pathsmith {
namespace {

const Level *levelOf(const Project &project)
{
    return project.link ? project.link->level.get() : nullptr;
}

Place tiedPlace(const Level &level, const Spot &spot)
{
    Place place = level.shape->placeAt(spot.point);
    place.tiedTo = spot.key();
    return place;
}

std::vector<const Spot *> spotsCalled(const Level &level, const QString &name)
{
    std::vector<const Spot *> spots;
    for (const Spot &spot : level.spots) {
        if (isSameName(spot.name, name)
            || (name.size() > spot.name.size() && isSameName(spot.name + u'#' + spot.id, name)))
            spots.push_back(&spot);
    }
    return spots;
}

Place placeOfObject(const Level &level, const QString &name)
{
    const std::vector<const Spot *> spots = spotsCalled(level, name);
    if (spots.size() == 1)
        return tiedPlace(level, *spots[0]);
    QStringList names;
    for (const Spot *spot : spots)
        names << tr("%1 at %2").arg(spot->key(), placeText(tiedPlace(level, *spot)));
    if (!spots.empty())
        throw Error(tr("Several objects are called %1. Choose one: %2.")
                        .arg(quoted(name), listText(names, 10)));
    for (const Spot &spot : level.spots)
        names << spot.name;
    names.removeDuplicates();
    throw Error(
        tr("%1 is neither a place such as 12,5 nor the name of an object. The level has: %2.")
            .arg(quoted(name), names.isEmpty() ? tr("none") : listText(names, 20)));
}

} // namespace

Place placeCalled(const Project &project, const QString &text, bool mayBeOff)
{
    const bool isPair = parseNumber(text.section(u',', 0, 0)) && parseNumber(text.section(u',', 1));
    Place place = levelOf(project) && !isPair ? placeOfObject(*levelOf(project), text.trimmed())
                                              : parsePlace(text);
    const Shape &shape = *project.map.shape;

    if (!mayBeOff || !shape.placesArePoints()
        || std::abs(place.x) + std::abs(place.y) > 2 * limits::meshCoordinate)
        requireCell(shape, place);
    return place;
}

Place placeUnder(const Project &project, QPointF point, const HeightRange &heights)
{
    const Shape &shape = *project.map.shape;
    if (const Level *level = levelOf(project)) {
        const CellId cell = shape.cellAt(point);
        for (const Spot &spot : level->spots) {
            if (cell != noCell && shape.cellAt(spot.point) == cell)
                return tiedPlace(*level, spot);
        }
    }
    return shape.placeOn(shape.shownCellAt(point, heights), point);
}

const Spot *spotOf(const Level &level, const Place &place)
{
    const std::vector<const Spot *> spots = spotsCalled(level, place.tiedTo);
    const auto nearest = std::ranges::min_element(spots, {}, [&](const Spot *spot) {
        return squaredNorm(spot->point - level.shape->pointOf(place));
    });
    return nearest == spots.end() ? nullptr : *nearest;
}

QString brokenTie(const Project &project, const Route &route)
{
    for (const Place &stop : route.stops) {
        if (!stop.tiedTo.isEmpty() && levelOf(project) && !spotOf(*levelOf(project), stop))
            return tr("the level no longer has the object %1").arg(quoted(stop.tiedTo));
    }
    return {};
}

std::array<std::optional<Place>, 2> usualEnds(const Level &level)
{
    const auto find = [&](const char *pattern) -> std::optional<Place> {
        const QRegularExpression names(pattern, QRegularExpression::CaseInsensitiveOption);
        for (const Spot &spot : level.spots) {
            if (spot.name.contains(names) && level.shape->cellAt(spot.point) != noCell)
                return tiedPlace(level, spot);
        }
        return std::nullopt;
    };
    return {find("^((player|hero)[-_ ]?)?(start|spawn|entrance)?([-_ ]?point)?$"),
            find("^(exit|goal|end|finish|target)$")};
}

} // namespace pathsmith
