#include "core/level/Targets.h"

#include "core/base/Limits.h"
#include "core/level/ObjectList.h"
#include "core/level/RuleEngine.h"

#include <set>

namespace pathsmith {

namespace {

constexpr QStringView terrainWord = u"terrain:";

/// The sets of cells that are joined by their edges, in order of their first cells.
std::vector<Region> patchesOf(const Shape &shape, std::vector<bool> isLeft,
                              const Progress &progress)
{
    std::vector<Region> patches;
    for (CellId first = 0; first < isLeft.size(); ++first) {
        if (!isLeft[first])
            continue;
        isLeft[first] = false;
        std::vector<CellId> cells = {first};
        for (std::size_t index = 0; index < cells.size(); ++index) {
            progress.check();
            shape.forEachBeside(cells[index], [&](CellId next) {
                if (next != noCell && isLeft[next]) {
                    isLeft[next] = false;
                    cells.push_back(next);
                }
            });
        }
        patches.push_back(Region::of(std::move(cells)));
        limits::checkTargets(std::ssize(patches));
    }
    return patches;
}

/// Reads entries against a map and its level.
class TargetReader {
public:
    /// Tells targets apart: an object by its index, a patch by its first cell and its size, and a
    /// place by its coordinates.
    using Identity = std::tuple<char, double, double, std::optional<double>>;

    struct Found {
        Identity identity;
        Target target;
    };

    TargetReader(const Map &map, const TargetSource &source, const Progress &progress)
        : m_map(map), m_source(source), m_level(source.level.get()), m_objects(source),
          m_progress(progress)
    {}

    std::vector<Found> read(const GoalEntry &entry)
    {
        m_progress.check();
        if (const Place *place = std::get_if<Place>(&entry))
            return ofPlace(*place);
        const QString text = std::get<QString>(entry).trimmed();
        if (isPlaceText(text))
            return ofPlaceText(text);
        if (isSameName(text, allObjectsEntry))
            return ofObjects(m_objects.otherThanWalls());
        if (const std::vector<std::size_t> called = m_objects.called(text); !called.empty())
            return ofObjects(called);
        if (text.startsWith(terrainWord, Qt::CaseInsensitive))
            return ofTerrain(text.sliced(terrainWord.size()));
        return m_level ? ofSelector(text) : std::vector<Found>();
    }

    /// For each target, whether one of `entries` gives it too, or is a place in it.
    std::vector<bool> listed(const std::vector<Found> &targets, const QStringList &entries)
    {
        std::set<Identity> identities;
        std::vector<CellId> cells;
        QSet<const LevelArea *> levels;
        for (const QString &entry : entries) {
            // A whole level stands for all that is in it.
            if (const LevelArea *level = wholeLevelOf(entry)) {
                levels << level;
                continue;
            }
            for (const Found &found : read(entry)) {
                identities.insert(found.identity);
                if (found.target.place)
                    cells.push_back(found.target.firstCell());
            }
        }
        const Region places = Region::of(std::move(cells));
        std::vector<bool> isListed;
        isListed.reserve(targets.size());
        for (const Found &found : targets)
            isListed.push_back(
                identities.contains(found.identity)
                || (!levels.isEmpty()
                    && levels.contains(
                        found.target.objectLevel.isEmpty()
                            ? m_map.shape->levelOf(found.target.firstCell())
                            : m_map.shape->levels()->named(found.target.objectLevel)))
                || std::ranges::any_of(found.target.cells.runs(), [&](Region::Run run) {
                       return !places.runsWithin(run.begin, run.end).empty();
                   }));
        return isListed;
    }

private:
    const LevelArea *wholeLevelOf(const QString &entry) const
    {
        const LevelScope scope = LevelScope::of(entry);
        return m_map.shape->levels() && scope.only && scope.selector == u"all"
                   ? m_map.shape->levels()->named(*scope.only)
                   : nullptr;
    }

    /// Its level may have gone, or have shrunk.
    std::vector<Found> ofPlaceText(const QString &text) const
    {
        const std::optional<Place> place = findPlace(*m_map.shape, text);
        return place ? ofPlace(*place) : std::vector<Found>();
    }

    std::vector<Found> ofPlace(const Place &place) const
    {
        const CellId cell = m_map.shape->cellOf(place);
        if (cell == noCell)
            return {};
        return {{{'p', place.x, place.y, place.height},
                 {place.tiedTo.isEmpty() ? placeText(*m_map.shape, place) : place.tiedTo,
                  Region::of({cell}), place}}};
    }

    std::vector<Found> ofObjects(const std::vector<std::size_t> &indices) const
    {
        std::vector<Found> found;
        for (const std::size_t index : indices) {
            m_progress.check();
            found.push_back({{'o', double(index), 0, std::nullopt}, m_objects.targetOf(index)});
        }
        return found;
    }

    void addPatches(std::vector<bool> isSelected, const QString &name,
                    std::vector<Found> &found) const
    {
        for (Region &patch : patchesOf(*m_map.shape, std::move(isSelected), m_progress)) {
            const Identity identity = {'c', patch.runs().front().begin, patch.count(),
                                       std::nullopt};
            found.push_back({identity, {name, std::move(patch)}});
        }
    }

    std::vector<Found> ofTerrain(const QString &name) const
    {
        const Terrains &terrains = m_map.terrains;
        auto terrain = std::ranges::find(terrains, name, &Terrain::symbolText);
        if (terrain == terrains.end())
            terrain = std::ranges::find_if(terrains, [own = name.trimmed()](const Terrain &each) {
                return each.symbolText() == own || (!own.isEmpty() && isSameName(each.name, own));
            });
        std::vector<Found> found;
        if (terrain == terrains.end())
            return found;
        std::vector<bool> isSelected(m_map.shape->cellCount());
        for (CellId cell = 0; cell < isSelected.size(); ++cell)
            isSelected[cell] = m_map.cells[cell] == terrain - terrains.begin();
        addPatches(std::move(isSelected), terrain->title(), found);
        return found;
    }

    std::vector<Found> ofSelector(const QString &text) const
    {
        Selector selector;
        try {
            selector = Selector::parse(text);
        } catch (const Error &) {
            // It is then the name of an object that is not there.
            return {};
        }
        std::vector<Found> found = ofObjects(m_objects.selectedBy(text));
        std::vector<bool> isSelected(m_map.shape->cellCount());
        const Region cells =
            selector.kind == Selector::Kind::Near
                ? cellsNearWalls(*m_level, text, m_source.rules, m_source.terrains, m_progress)
                : selectedCells(*m_level, text, m_progress);
        cells.forEach([&](CellId cell) { isSelected[cell] = true; });
        for (const Found &object : found)
            object.target.cells.forEach([&](CellId cell) { isSelected[cell] = false; });
        addPatches(std::move(isSelected), titleOfSelector(text), found);
        return found;
    }

    const Map &m_map;
    const TargetSource &m_source;
    const Level *m_level;
    ObjectList m_objects;
    const Progress &m_progress;
};

QString emptyGoalsText(const Shape &shape, const std::vector<GoalEntry> &empty, const Level *level)
{
    QStringList names;
    for (const GoalEntry &entry : empty)
        names << quoted(goalEntryText(shape, entry));
    QString fault = (names.size() == 1 ? tr("The goal %1 selects nothing.")
                                       : tr("The goals %1 select nothing."))
                        .arg(listText(names, 5));
    if (!level && std::ranges::any_of(empty, needsLevel))
        fault += u' ' + tr("Without a level, the map has no objects.");
    return fault;
}

} // namespace

TargetSource TargetSource::of(const Project &project)
{
    TargetSource source = {.intended = project.intended};
    if (project.source && project.source->level) {
        source.level = project.source->level;
        source.rules = project.source->rules;
        source.terrains = project.map.terrains;
    }
    return source;
}

TargetsPtr findTargets(const Map &map, const Goals &goals, const TargetSource &source,
                       const Progress &progress)
{
    TargetReader reader(map, source, progress);
    std::vector<TargetReader::Found> found;
    std::set<TargetReader::Identity> seen;
    std::vector<GoalEntry> empty;
    qint64 cells = 0;
    for (const GoalEntry &entry : goals.entries) {
        std::vector<TargetReader::Found> own = reader.read(entry);
        if (own.empty())
            empty.push_back(entry);
        for (TargetReader::Found &each : own) {
            if (seen.insert(each.identity).second)
                cells += found.emplace_back(std::move(each)).target.cells.count();
        }
        if (cells > limits::cells)
            throw Error(
                tr("The targets together are past the limit of %1.").arg(cellsText(limits::cells)));
        limits::checkTargets(std::ssize(found));
    }
    const std::vector<bool> isLeftOut = reader.listed(found, goals.except);
    const std::vector<bool> isIntended = reader.listed(found, source.intended);
    Targets targets = {{}, goals.need, goals.beside};
    for (std::size_t index = 0; index < found.size(); ++index) {
        found[index].target.isIntended = isIntended[index];
        if (!isLeftOut[index])
            targets.all.push_back(std::move(found[index].target));
    }
    if (!empty.empty())
        targets.fault = emptyGoalsText(*map.shape, empty, source.level.get());
    else if (targets.all.empty() && !found.empty())
        targets.fault = tr("Every target is left out.");
    return std::make_shared<const Targets>(std::move(targets));
}

bool hasObjectTargets(const Project &project)
{
    const TargetSource source = TargetSource::of(project);
    return !ObjectList(source).otherThanWalls(1).empty();
}

GoalEntry parseGoalEntry(const Shape &shape, const QString &text)
{
    if (!isPlaceText(text))
        return text.trimmed();
    Place place = parsePlace(shape, text);
    requireCell(shape, place);
    return place;
}

QString goalEntryText(const Shape &shape, const GoalEntry &entry)
{
    const Place *place = std::get_if<Place>(&entry);
    return place ? placeText(shape, *place) : std::get<QString>(entry);
}

bool needsLevel(const GoalEntry &entry)
{
    const QString *text = std::get_if<QString>(&entry);
    return text && !isPlaceText(*text)
           && !text->trimmed().startsWith(terrainWord, Qt::CaseInsensitive);
}

QString terrainEntry(const Terrain &terrain)
{
    return terrainWord.toString() + terrain.title();
}

bool entryGives(const Project &project, const QString &entry, const Target &target)
{
    const TargetSource source = TargetSource::of(project);
    const Progress progress;
    return std::ranges::any_of(
        TargetReader(project.map, source, progress).read(entry), [&](const auto &found) {
            return found.target.place ? target.cells.contains(found.target.firstCell())
                                      : found.target.objectId == target.objectId
                                            && found.target.cells == target.cells;
        });
}

} // namespace pathsmith
