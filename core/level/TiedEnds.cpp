#include "core/level/TiedEnds.h"

#include "core/base/Limits.h"
#include "core/level/world/World.h"
#include "core/map/Metres.h"

#include <QRegularExpression>

namespace pathsmith {
namespace {

const Level *levelOf(const Project &project)
{
    return project.source ? project.source->level.get() : nullptr;
}

/// The object as the whole map has it.
NamedObject onMap(const Level &level, const LevelPart &part, NamedObject named)
{
    named.point += part.shift;
    named.level = level.world ? part.name : QString();
    return named;
}

Place tiedPlace(const Level &level, const NamedObject &named)
{
    Place place = level.shape->placeAt(named.point);
    place.tiedTo = named.key();
    return place;
}

Place placeOfObject(const Level &level, const QString &name)
{
    const std::vector<NamedObject> found = objectsNamed(level, name);
    if (found.size() == 1)
        return tiedPlace(level, found[0]);
    QStringList names;
    for (const NamedObject &named : found)
        names << tr("%1 at %2").arg(named.key(), placeText(*level.shape, tiedPlace(level, named)));
    if (!found.empty())
        throw Error(tr("Several objects are called %1. Choose one: %2.")
                        .arg(quoted(name), listText(names, 10)));
    const auto [own, parts] = splitAtLevel(level, name);
    if (level.world && own.contains(u'@'))
        level.shape->levels()->require(own.section(u'@', -1));
    for (const LevelPart &part : parts) {
        for (const NamedObject &named : part.level->namedObjects)
            names << named.name;
    }
    names.removeDuplicates();
    throw Error(
        tr("%1 is neither a place such as 12,5 nor the name of an object. The level has: %2.")
            .arg(quoted(name), names.isEmpty() ? tr("none") : listText(names, 20)));
}

} // namespace

std::vector<NamedObject> namedObjectsOf(const Level &level)
{
    std::vector<NamedObject> all;
    for (const LevelPart &part : partsOf(level)) {
        for (const NamedObject &named : part.level->namedObjects)
            all.push_back(onMap(level, part, named));
    }
    return all;
}

std::vector<NamedObject> objectsNamed(const Level &level, const QString &name)
{
    std::vector<NamedObject> found;
    const auto [own, parts] = splitAtLevel(level, name);
    for (const LevelPart &part : parts) {
        QList<std::uint32_t> indices = part.level->objectsByName.values(own.toCaseFolded());
        std::ranges::sort(indices);
        for (const std::uint32_t index : std::as_const(indices))
            found.push_back(onMap(level, part, part.level->namedObjects[index]));
    }
    return found;
}

bool isNumberPair(const QString &text)
{
    return parseNumber(text.section(u',', 0, 0)) && parseNumber(text.section(u',', 1));
}

Place placeCalled(const Project &project, const QString &text, PointOffMap offMap)
{
    if (const std::optional<Place> place = placeInMetres(project, text))
        return *place;
    Place place = levelOf(project) && !isPlaceText(text)
                      ? placeOfObject(*levelOf(project), text.trimmed())
                      : parsePlace(*project.map.shape, text);
    const Shape &shape = *project.map.shape;

    if (offMap == PointOffMap::Refused || !shape.placesArePoints()
        || std::abs(place.x) + std::abs(place.y) > 2 * limits::meshCoordinate)
        requireCell(shape, place);
    return place;
}

Place placeUnder(const Project &project, QPointF point, const HeightRange &heights)
{
    const Shape &shape = *project.map.shape;
    const CellId cell = shape.cellAt(point);
    const Level *level = cell == noCell ? nullptr : levelOf(project);
    if (const std::optional<LevelPart> part = level ? partAt(*level, cell) : std::nullopt) {
        for (const NamedObject &named : part->level->namedObjects) {
            if (shape.cellAt(named.point + part->shift) == cell)
                return tiedPlace(*level, onMap(*level, *part, named));
        }
    }
    return shape.placeOn(shape.shownCellAt(point, heights), point);
}

std::optional<NamedObject> objectOf(const Level &level, const Place &place)
{
    const std::vector<NamedObject> found = objectsNamed(level, place.tiedTo);
    const auto nearest = std::ranges::min_element(found, {}, [&](const NamedObject &named) {
        return squaredNorm(named.point - level.shape->pointOf(place));
    });
    return nearest == found.end() ? std::nullopt : std::optional(*nearest);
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
    const std::vector<NamedObject> all = namedObjectsOf(level);
    const auto find = [&](const char *pattern) -> std::optional<Place> {
        const QRegularExpression names(pattern, QRegularExpression::CaseInsensitiveOption);
        const auto fits = [&](const NamedObject &named) {
            return named.name.contains(names) && level.shape->cellAt(named.point) != noCell;
        };
        const auto first = std::ranges::find_if(all, fits);
        // Where each level of a world has its own, none of them is the game's.
        if (first == all.end() || (level.world && std::any_of(first + 1, all.end(), fits)))
            return std::nullopt;
        return tiedPlace(level, *first);
    };
    return {find("^((player|hero)[-_ ]?)?(start|spawn|entrance)?([-_ ]?point)?$"),
            level.world ? std::nullopt : find("^(exit|goal|end|finish|target)$")};
}

} // namespace pathsmith
