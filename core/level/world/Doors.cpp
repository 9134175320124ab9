#include "core/level/world/Doors.h"

#include "core/base/Limits.h"
#include "core/level/Coverage.h"
#include "core/level/TiedEnds.h"
#include "core/level/world/DoorReader.h"

namespace pathsmith {

namespace {

/// In the level's own columns and rows, which may lie outside it.
QPoint positionOfNumbers(const Level &level, QPointF numbers, bool arePixels)
{
    constexpr double farthest = 1e8;
    numbers = {std::clamp(numbers.x(), -farthest, farthest),
               std::clamp(numbers.y(), -farthest, farthest)};
    if (!arePixels)
        return QPoint(floorToInt(numbers.x()), floorToInt(numbers.y())) - level.origin;
    // On isometric maps, Tiled measures both axes in the height of a tile.
    if (level.toMap.isRotating())
        return positionOfNumbers(level, numbers / level.tileSize.height(), false);
    return level.grid().positionAt(level.toMap.map(numbers + QPointF(1e-3, 1e-3)));
}

/// Most doors must miss their levels as cells, and hit them as pixels. A slip in one or two numbers
/// can do that too, so those few must also lie on the grid.
bool arePixels(const World &world, const std::vector<WrittenDoor> &doors)
{
    qint64 all = 0;
    qint64 onlyAsPixels = 0;
    bool areAligned = true;
    for (const WrittenDoor &door : doors) {
        if (!door.numbers || !door.target)
            continue;
        const Level &level = *world.parts[*door.target].level;
        const auto hits = [&](bool asPixels) {
            return level.grid().cellIdOrNone(positionOfNumbers(level, *door.numbers, asPixels))
                   != noCell;
        };
        const QPointF halves(2 * door.numbers->x() / level.tileSize.width(),
                             2 * door.numbers->y() / level.tileSize.height());
        ++all;
        onlyAsPixels += !hits(false) && hits(true) && std::max(halves.x(), halves.y()) >= 2 ? 1 : 0;
        areAligned =
            areAligned && halves == QPointF(std::round(halves.x()), std::round(halves.y()));
    }
    return 2 * onlyAsPixels > all && (onlyAsPixels >= 3 || areAligned);
}

/// An exit may stand just outside its level, and is then taken from the edge.
Region cellsOfDoor(const Level &level, const LevelObject &object)
{
    Region own = cellsOfObject(level, object);
    if (!own.isEmpty())
        return own;
    const Grid &grid = level.grid();
    std::vector<CellId> cells;
    const QRect range = QRect(QPoint(), grid.size()).adjusted(-1, -1, 1, 1);
    const auto add = [&](QPoint at) {
        cells.push_back(grid.cellId(std::clamp(at.x(), 0, grid.width() - 1),
                                    std::clamp(at.y(), 0, grid.height() - 1)));
    };
    forEachCovered(grid, object.contour.mapped(level.toMap), range, add);
    forEachCovered(grid, {Contour::Kind::Point, QPolygonF({level.toMap.map(object.anchor)})}, range,
                   add);
    return Region::of(std::move(cells));
}

class ArrivalFinder {
public:
    ArrivalFinder(const World &world, const std::vector<WrittenDoor> &doors)
        : m_world(world), m_arePixels(arePixels(world, doors))
    {
        for (const WrittenDoor &door : doors) {
            m_doorObjects << door.object;
            if (!door.target)
                continue;
            m_between.try_emplace({door.from, *door.target, door.object->name}, door.object);
            m_between.try_emplace({door.from, *door.target, std::nullopt}, door.object);
        }
    }

    /// Cells of the level that the door leads to, the best first, or why there are none.
    std::variant<std::vector<CellId>, DoorFault> find(const WrittenDoor &door)
    {
        if (!door.target || !m_world.parts[*door.target].failure.isEmpty())
            return DoorFault::NoLevel;
        const Level &level = *m_world.parts[*door.target].level;
        std::vector<CellId> cells;
        if (door.numbers) {
            cells = {
                level.grid().cellIdOrNone(positionOfNumbers(level, *door.numbers, m_arePixels))};
        } else if (const NamedArrival named = namedBy(door); named.object) {
            cells = cellsAt(level, *named.object);
        } else if (named.layer) {
            cells = cellsOfLayer(level, *named.layer);
        } else {
            return DoorFault::NoObject;
        }
        std::erase(cells, noCell);
        if (cells.empty())
            return DoorFault::OffLevel;
        return cells;
    }

private:
    static constexpr std::size_t mostCells = 256;

    /// A door that names only a level arrives at the door back, or else where a player starts.
    NamedArrival namedBy(const WrittenDoor &door)
    {
        const DoorTexts &texts = *m_world.doorTexts[*door.target];
        if (!door.name.isEmpty())
            return texts.arrivalCalled(door.name);
        if (!door.entity.isEmpty())
            return {texts.byUniqueId.value(door.entity)};
        for (const std::optional<QString> &name : {std::optional(door.object->name), {}}) {
            if (const auto back = m_between.find({*door.target, door.from, name});
                back != m_between.end())
                return {back->second};
        }
        const auto [known, isNew] = m_starts.try_emplace(*door.target);
        const Level &level = *m_world.parts[*door.target].level;
        if (const std::optional<Place> start = isNew ? usualEnds(level)[0] : std::nullopt)
            known->second = texts.arrivalCalled(objectOf(level, *start)->id);
        return known->second;
    }

    /// A door may stand in a wall, so one arrives beside it as one leaves from there.
    std::vector<CellId> cellsAt(const Level &level, const LevelObject &object) const
    {
        const bool isDoor = m_doorObjects.contains(&object);
        const Region own = isDoor ? cellsOfDoor(level, object) : cellsOfObject(level, object);
        std::vector<CellId> cells = {level.shape->cellAt(level.toMap.map(object.anchor))};
        const auto add = [&](CellId cell) {
            if (cells.size() < mostCells)
                cells.push_back(cell);
        };
        own.forEach(add);
        if (isDoor)
            own.forEach([&](CellId cell) { level.shape->forEachBeside(cell, add); });
        return cells;
    }

    std::vector<CellId> cellsOfLayer(const Level &level, const LevelLayer &layer) const
    {
        if (!layer.objects.empty())
            return cellsAt(level, layer.objects.front());
        std::vector<CellId> cells;
        forEachTile(level, layer, [&](CellId cell, std::size_t /*tile*/) {
            if (cells.size() < mostCells)
                cells.push_back(cell);
        });
        return cells;
    }

    const World &m_world;
    bool m_arePixels;
    QSet<const LevelObject *> m_doorObjects;
    /// The first door from one level to another: of a name, and of any.
    std::map<std::tuple<std::size_t, std::size_t, std::optional<QString>>, const LevelObject *>
        m_between;
    std::map<std::size_t, NamedArrival> m_starts; ///< By level.
};

} // namespace

DoorsPtr findDoors(const Level &world, std::span<const Rule> rules, std::span<qint64> counts,
                   const Progress &progress)
{
    const std::vector<LevelPart> &parts = world.world->parts;
    const DoorReader reader(*world.world);
    std::vector<WrittenDoor> written;
    std::map<std::pair<const LevelObject *, const Property *>, std::size_t> ruleOfText;
    for (std::size_t index = rules.size(); index-- > 0;) {
        const Selector selector =
            rules[index].linkCost ? Selector::parse(rules[index].selector) : Selector();
        if (selector.kind != Selector::Kind::Door)
            continue;
        const LevelScope scope = LevelScope::of(rules[index].selector);
        for (WrittenDoor &door : reader.doorsOf(selector.name)) {
            if (scope.covers(parts[door.from].name)
                && ruleOfText.try_emplace({door.object, door.property}, index).first->second
                       == index) {
                written.push_back(std::move(door));
                ++counts[index];
            }
        }
        limits::checkDoors(std::ssize(written));
        progress.check();
    }
    std::ranges::stable_sort(written, {}, [](const WrittenDoor &door) {
        return std::tuple(door.from, door.object->id.size(), QStringView(door.object->id));
    });

    ArrivalFinder finder(*world.world, written);
    std::vector<Door> doors;
    doors.reserve(written.size());
    for (const WrittenDoor &each : written) {
        progress.check();
        const LevelPart &part = parts[each.from];
        Door door = {part.name,
                     each.object->id,
                     each.object->name.trimmed(),
                     each.to,
                     each.numbers ? placeText({each.numbers->x(), each.numbers->y()}) : each.name,
                     *rules[ruleOfText[{each.object, each.property}]].linkCost,
                     part.cellsOn(world.grid(), cellsOfDoor(*part.level, *each.object))};
        const auto found = finder.find(each);
        if (const auto *cells = std::get_if<std::vector<CellId>>(&found)) {
            for (const CellId cell : *cells)
                door.arrivals.push_back(parts[*each.target].cellOn(world.grid(), cell));
        } else {
            door.fault = std::get<DoorFault>(found);
        }
        doors.push_back(std::move(door));
    }
    return std::make_shared<const std::vector<Door>>(std::move(doors));
}

bool doorsAreInPixels(const World &world, const QStringList &properties)
{
    const DoorReader reader(world);
    std::vector<WrittenDoor> doors;
    for (const QString &property : properties) {
        std::ranges::move(reader.doorsOf(property), std::back_inserter(doors));
        limits::checkDoors(std::ssize(doors));
    }
    return arePixels(world, doors);
}

QStringList doorPropertiesOf(std::span<const Rule> rules)
{
    QStringList names;
    for (const Rule &rule : rules) {
        if (const Selector selector = rule.linkCost ? Selector::parse(rule.selector) : Selector();
            selector.kind == Selector::Kind::Door)
            names << selector.name;
    }
    return names;
}

QString doorSelector(const QString &property)
{
    return QStringLiteral("door:") + property;
}

} // namespace pathsmith
