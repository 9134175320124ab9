#include "core/level/world/WorldComposer.h"

#include "core/base/Parallel.h"
#include "core/level/Proposer.h"
#include "core/level/Selector.h"
#include "core/level/world/DoorReader.h"
#include "core/level/world/Doors.h"
#include "core/level/world/WorldProposals.h"

#include <QCryptographicHash>

namespace pathsmith {

namespace {

/// What levels must have in common to lie on one grid, in words.
QString tilingOf(const Level &level)
{
    const Grid &grid = level.grid();
    if (const std::optional<Stagger> stagger = grid.stagger())
        return (shiftsRows(*stagger) ? tr("%1 with shifted rows") : tr("%1 with shifted columns"))
            .arg(grid.key());
    return level.toMap.isRotating() ? tr("isometric") : grid.key();
}

/// A level of the commonest tiling and, among those, of the commonest tile size.
LevelPtr typicalLevel(const std::vector<LevelPart> &parts)
{
    QHash<QString, int> ofTiling;
    QHash<QSize, int> ofSize;
    for (const LevelPart &part : parts) {
        if (part.level) {
            ++ofTiling[tilingOf(*part.level)];
            ++ofSize[part.level->tileSize.toSize()];
        }
    }
    if (ofTiling.isEmpty())
        throw Error(parts.empty() ? tr("It has no levels.")
                                  : tr("None of its levels can be read. %1: %2")
                                        .arg(parts.front().name, parts.front().failure));
    return std::ranges::max_element(
               parts, {},
               [&](const LevelPart &part) {
                   return part.level ? std::pair(ofTiling[tilingOf(*part.level)],
                                                 ofSize[part.level->tileSize.toSize()])
                                     : std::pair(0, 0);
               })
        ->level;
}

void standInForUnread(WorldContents &contents, const Level &model, const LevelAreas *earlier)
{
    const QString tiling = tilingOf(model);
    for (std::size_t index = 0; index < contents.parts.size(); ++index) {
        LevelPart &part = contents.parts[index];
        if (part.level && tilingOf(*part.level) != tiling)
            part.failure = tr("Its cells are %1, and those of the other levels are %2.")
                               .arg(tilingOf(*part.level), tiling);
        if (part.failure.isEmpty())
            continue;
        const LevelArea *area = earlier ? earlier->named(part.name) : nullptr;
        part.level = blankLevelLike(model, area ? *area : LevelArea{part.name, {0, 0, 8, 4}});
        part.memos = std::make_shared<PartMemos>();
        if (!area)
            contents.places[index].reset();
    }
}

void readDoorTexts(World &world, const Progress &progress)
{
    LevelNames names;
    QCryptographicHash key(QCryptographicHash::Sha1);
    for (const LevelPart &part : world.parts) {
        names.add(part.name);
        key.addData(part.name.toUtf8() + '\n');
    }
    world.doorTexts.resize(world.parts.size());
    forEachInParallel(world.parts.size(), [&, digest = key.result()](std::size_t index) {
        progress.check();
        const LevelPart &part = world.parts[index];
        world.doorTexts[index] =
            part.memos->doorTexts.get(digest, [&] { return DoorTexts::of(*part.level, names); });
    });
}

/// A note that many levels have is given once.
QStringList notesOfLevels(const std::vector<LevelPart> &parts)
{
    constexpr qsizetype mostNotes = 5;
    QStringList texts;
    QHash<QString, QStringList> levelsWith;
    for (const LevelPart &part : parts) {
        for (const QString &note : part.level->notes) {
            if (!levelsWith.contains(note))
                texts << note;
            levelsWith[note] << part.name;
        }
    }
    QStringList notes;
    for (const QString &text : texts.mid(0, mostNotes))
        notes << listText(levelsWith[text], 2) + QStringLiteral(": ") + text;
    if (texts.size() > mostNotes)
        notes
            << tr("Notes on levels besides those: %1. A level that is opened alone gives its own.")
                   .arg(texts.size() - mostNotes);
    return notes;
}

} // namespace

Level composeWorld(WorldContents contents, const LevelAreas *earlier, const Progress &progress)
{
    const LevelPtr model = typicalLevel(contents.parts);
    standInForUnread(contents, *model, earlier);
    World world;
    world.parts = std::move(contents.parts);
    world.hasEditorPlaces =
        std::ranges::count_if(contents.places, &std::optional<EditorPlace>::has_value) > 1;
    readDoorTexts(world, progress);
    const QStringList doorProperties = DoorReader(world).doorProperties();
    std::vector<bool> opens;
    for (std::optional<EditorPlace> &place : contents.places) {
        if (place && contents.opensBordersWithoutDoors)
            place->opensBorders = doorProperties.isEmpty();
        opens.push_back(place && place->opensBorders);
    }

    Level level;
    level.editor = model->editor;
    level.toMap = QTransform(model->toMap.m11(), model->toMap.m12(), model->toMap.m21(),
                             model->toMap.m22(), 0, 0);
    level.tileSize = model->tileSize;
    level.notes = contents.notes;
    if (doorsAreInPixels(world, doorProperties))
        level.notes << tr(
            "The doors' numbers are read as pixels, since as cells they lie off their levels.");
    const QSize size = layOutLevels(world.parts, contents.places, model->grid(), level.notes);
    std::vector<LevelArea> areas;
    for (const LevelPart &part : world.parts) {
        areas.push_back({part.name, part.cells(), part.level->origin});
        level.hasCostLayer = level.hasCostLayer || part.level->hasCostLayer;
    }
    level.shape = withErrorContext(tr("the levels, laid out side by side"),
                                   [&] { return model->grid().resized(size); })
                      ->grid()
                      ->withLevels(std::move(areas));
    world.borders = bordersOf(level.grid(), opens);
    world.hasOpenBorders = std::ranges::count(opens, true) > 0;
    level.notes += notesOfLevels(world.parts);
    level.proposals = mergedProposals(world.parts, progress);
    for (const QString &property : doorProperties) {
        // Part of a name may read as a scope or an exception.
        if (withoutScope(property) == property && !property.trimmed().isEmpty())
            level.proposals.push_back({doorSelector(property), proposedGround()});
    }
    level.world = std::make_shared<const World>(std::move(world));
    return level;
}

} // namespace pathsmith
