#include "core/level/TiedEnds.h"

#include "core/base/Limits.h"
#include "core/map/Metres.h"

#include <QRegularExpression>

namespace pathsmith {
namespace {

const Level *levelOf(const Project &project)
{
    return project.source ? project.source->level.get() : nullptr;
}

Place tiedPlace(const Level &level, const NamedObject &named)
{
    Place place = level.shape->placeAt(named.point);
    place.tiedTo = named.key();
    return place;
}

std::vector<const NamedObject *> objectsNamed(const Level &level, const QString &name)
{
    std::vector<const NamedObject *> namedObjects;
    for (const NamedObject &named : level.namedObjects) {
        if (isSameName(named.name, name)
            || (name.size() > named.name.size() && isSameName(named.name + u'#' + named.id, name)))
            namedObjects.push_back(&named);
    }
    return namedObjects;
}

Place placeOfObject(const Level &level, const QString &name)
{
    const std::vector<const NamedObject *> namedObjects = objectsNamed(level, name);
    if (namedObjects.size() == 1)
        return tiedPlace(level, *namedObjects[0]);
    QStringList names;
    for (const NamedObject *named : namedObjects)
        names << tr("%1 at %2").arg(named->key(), placeText(tiedPlace(level, *named)));
    if (!namedObjects.empty())
        throw Error(tr("Several objects are called %1. Choose one: %2.")
                        .arg(quoted(name), listText(names, 10)));
    for (const NamedObject &named : level.namedObjects)
        names << named.name;
    names.removeDuplicates();
    throw Error(
        tr("%1 is neither a place such as 12,5 nor the name of an object. The level has: %2.")
            .arg(quoted(name), names.isEmpty() ? tr("none") : listText(names, 20)));
}

} // namespace

bool isNumberPair(const QString &text)
{
    return parseNumber(text.section(u',', 0, 0)) && parseNumber(text.section(u',', 1));
}

Place placeCalled(const Project &project, const QString &text, PointOffMap offMap)
{
    if (const std::optional<Place> place = placeInMetres(project, text))
        return *place;
    Place place = levelOf(project) && !isNumberPair(text)
                      ? placeOfObject(*levelOf(project), text.trimmed())
                      : parsePlace(text);
    const Shape &shape = *project.map.shape;

    if (offMap == PointOffMap::Refused || !shape.placesArePoints()
        || std::abs(place.x) + std::abs(place.y) > 2 * limits::meshCoordinate)
        requireCell(shape, place);
    return place;
}

Place placeUnder(const Project &project, QPointF point, const HeightRange &heights)
{
    const Shape &shape = *project.map.shape;
    if (const Level *level = levelOf(project)) {
        const CellId cell = shape.cellAt(point);
        for (const NamedObject &named : level->namedObjects) {
            if (cell != noCell && shape.cellAt(named.point) == cell)
                return tiedPlace(*level, named);
        }
    }
    return shape.placeOn(shape.shownCellAt(point, heights), point);
}

const NamedObject *objectOf(const Level &level, const Place &place)
{
    const std::vector<const NamedObject *> namedObjects = objectsNamed(level, place.tiedTo);
    const auto nearest = std::ranges::min_element(namedObjects, {}, [&](const NamedObject *named) {
        return squaredNorm(named->point - level.shape->pointOf(place));
    });
    return nearest == namedObjects.end() ? nullptr : *nearest;
}

QString missingObjectNote(const Project &project, const Route &route)
{
    for (const Place &stop : route.stops) {
        if (!stop.tiedTo.isEmpty() && levelOf(project) && !objectOf(*levelOf(project), stop))
            return tr("the level no longer has the object %1").arg(quoted(stop.tiedTo));
    }
    return {};
}

std::array<std::optional<Place>, 2> usualEnds(const Level &level)
{
    const auto find = [&](const char *pattern) -> std::optional<Place> {
        const QRegularExpression names(pattern, QRegularExpression::CaseInsensitiveOption);
        for (const NamedObject &named : level.namedObjects) {
            if (named.name.contains(names) && level.shape->cellAt(named.point) != noCell)
                return tiedPlace(level, named);
        }
        return std::nullopt;
    };
    return {find("^((player|hero)[-_ ]?)?(start|spawn|entrance)?([-_ ]?point)?$"),
            find("^(exit|goal|end|finish|target)$")};
}

} // namespace pathsmith
