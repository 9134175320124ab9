#include "core/level/world/DoorReader.h"

#include "core/base/Limits.h"

#include <QDir>

namespace pathsmith {

namespace {

/// The door's other property that names something in the level that it leads to; null if none does.
const Property *arrivalProperty(const WrittenDoor &door, const DoorTexts &target)
{
    const Property *found = nullptr;
    for (const Property &each : door.object->traits.properties) {
        const bool isLikely = isNamedLikeArrival(each);
        if (&each != door.property && (isLikely || (!found && !each.number()))
            && target.arrivalCalled(each.value).exists())
            found = &each;
    }
    return found;
}

/// A door whose arrival is misspelt has it in the property in which other doors have theirs.
void addLostArrivals(std::vector<WrittenDoor> &doors, const World &world)
{
    QSet<QString> usual;
    for (const WrittenDoor &door : doors) {
        if (const Property *property = door.target && !door.name.isEmpty()
                                           ? arrivalProperty(door, *world.doorTexts[*door.target])
                                           : nullptr)
            usual << property->name;
    }
    for (WrittenDoor &door : doors) {
        for (const Property &each : door.object->traits.properties) {
            if (!door.numbers && door.name.isEmpty() && door.entity.isEmpty()
                && &each != door.property
                && (usual.contains(each.name) || isNamedLikeArrival(each)))
                door.name = each.value.trimmed();
        }
    }
}

} // namespace

DoorReader::DoorReader(const World &world) : m_world(world)
{
    for (std::size_t index = 0; const LevelPart &part : world.parts) {
        m_byName.insert(LevelNames::bareLevelName(part.name).toString().toCaseFolded(), index);
        m_byUniqueId.insert(part.level->uniqueId, index++);
    }
}

template <class Visit>
void DoorReader::forEachText(const QString &property, const Visit &visit) const
{
    const QString key = property.toCaseFolded();
    for (std::size_t from = 0; from < m_world.parts.size(); ++from) {
        const DoorTexts &texts = *m_world.doorTexts[from];
        if (const auto found = texts.byProperty.find(key); found != texts.byProperty.end()) {
            for (const Text &text : found->second)
                visit(from, text);
        }
    }
}

/// Among maps of one name in several folders, the one at that path from the door's own.
std::optional<std::size_t> DoorReader::levelCalled(const QString &text, std::size_t from) const
{
    const QList<std::size_t> found =
        m_byName.values(LevelNames::bareLevelName(text).toString().toCaseFolded());
    if (found.size() <= 1)
        return found.isEmpty() ? std::nullopt : std::optional(found.first());
    const QString path = QDir::cleanPath(
        QFileInfo(m_world.parts[from].file).dir().filePath(QString(text).replace(u'\\', u'/')));
    return *std::ranges::max_element(found, {}, [&](std::size_t index) {
        const LevelPart &part = m_world.parts[index];
        return std::tuple(QFileInfo(part.file).path() == QFileInfo(path).path(),
                          text.contains(part.name, Qt::CaseInsensitive), -std::ptrdiff_t(index));
    });
}

WrittenDoor DoorReader::doorOf(std::size_t from, const Text &text,
                               const LevelMention &mention) const
{
    WrittenDoor door = {from,
                        text.object,
                        text.property,
                        LevelNames::bareLevelName(mention.level).toString(),
                        levelCalled(mention.level, from),
                        mention.numbers};
    const DoorTexts *target = door.target ? m_world.doorTexts[*door.target].get() : nullptr;
    if (target)
        door.to = m_world.parts[*door.target].name;
    if (door.numbers)
        return door;
    if (mention.hasHash || (target && target->arrivalCalled(mention.rest).exists()))
        door.name = mention.rest;
    else
        door.numbers = numbersBeside(*text.object, *text.property);
    if (const Property *property = target && !door.numbers && door.name.isEmpty()
                                       ? arrivalProperty(door, *target)
                                       : nullptr)
        door.name = property->value.trimmed();
    // Numbers with a slip in them must not pass for no arrival at all.
    if (!door.numbers && door.name.isEmpty() && mention.isFile && !mention.rest.isEmpty()
        && (mention.rest[0].isDigit() || mention.rest[0] == u'-'))
        door.name = mention.rest;
    return door;
}

/// A level's bare name may be a word like any other, such as the name of a piece of music.
bool DoorReader::isSure(std::size_t from, const Text &text) const
{
    if (!text.mention || text.mention->isStored)
        return false;
    if (text.mention->isFile)
        return true;
    const WrittenDoor door = doorOf(from, text, *text.mention);
    return door.numbers || !door.name.isEmpty()
           || (isNamedLikeDoor(*text.property) && door.target != from);
}

QSet<QString> DoorReader::doorVerbs(const QString &property, bool needsCertainty) const
{
    QHash<QString, qint64> hits;
    forEachText(property, [&](std::size_t from, const Text &text) {
        if (needsCertainty ? isSure(from, text) : text.mention.has_value())
            ++hits[text.mention->verb];
        // With a place beside it, it is a door though its level is gone.
        else if (needsCertainty && !text.mention && isNamedLikeDoor(*text.property)
                 && numbersBeside(*text.object, *text.property))
            ++hits[QString()];
    });
    QSet<QString> verbs;
    QHash<QString, qint64> values;
    forEachText(hits.isEmpty() ? QString() : property, [&](std::size_t /*from*/, const Text &text) {
        ++values[QString()];
        if (hits.contains(text.firstWord))
            ++values[text.firstWord];
    });
    for (auto hit = hits.cbegin(); hit != hits.cend(); ++hit) {
        if (!needsCertainty || 2 * *hit >= values.value(hit.key()))
            verbs << hit.key();
    }
    return verbs;
}

QStringList DoorReader::doorProperties() const
{
    std::map<QString, QString> mentioning;
    for (const std::shared_ptr<const DoorTexts> &texts : m_world.doorTexts) {
        for (const QString &name : texts->mentioning)
            mentioning.try_emplace(name.toCaseFolded(), name);
    }
    QStringList names;
    for (const auto &[key, name] : mentioning) {
        bool isPlain = false;
        forEachText(name, [&](std::size_t /*from*/, const Text &text) {
            isPlain = isPlain || text.property->isReference
                      || (text.mention && text.mention->isFile && !text.mention->isStored);
        });
        if (isPlain || !doorVerbs(name, true).isEmpty())
            names << name;
    }
    return names;
}

void DoorReader::addReferences(std::size_t from, const Text &text,
                               std::vector<WrittenDoor> &doors) const
{
    for (const EntityReference &reference : text.property->entities) {
        WrittenDoor door = {.from = from,
                            .object = text.object,
                            .property = text.property,
                            .to = reference.level,
                            .entity = reference.entity};
        if (const auto target = m_byUniqueId.find(reference.level); target != m_byUniqueId.end()) {
            door.target = *target;
            door.to = m_world.parts[*target].name;
        }
        doors.push_back(door);
    }
}

std::vector<WrittenDoor> DoorReader::doorsOf(const QString &property) const
{
    QSet<QString> verbs = doorVerbs(property, true);
    bool hasFiles = false;
    forEachText(property, [&](std::size_t /*from*/, const Text &text) {
        hasFiles = hasFiles || (text.mention && text.mention->isFile && !text.mention->isStored);
    });
    // Where nothing is sure, the user has picked the property, and any mention will do.
    const bool isPicked = verbs.isEmpty() && !hasFiles;
    if (isPicked)
        verbs = doorVerbs(property, false);
    const bool allAreDoors = verbs.contains(QString()) || (isPicked && verbs.isEmpty());

    std::vector<WrittenDoor> doors;
    forEachText(property, [&](std::size_t from, const Text &text) {
        const std::optional<LevelMention> &mention = text.mention;
        if (text.property->isReference)
            addReferences(from, text, doors);
        else if (mention && mention->isStored && !isPicked)
            return;
        else if (mention && (mention->isFile || verbs.contains(mention->verb)))
            doors.push_back(doorOf(from, text, *mention));
        else if (allAreDoors || verbs.contains(text.firstWord))
            doors.push_back(doorOf(
                from, text, guessMention(text.property->value, verbs.contains(text.firstWord))));
        limits::checkDoors(std::ssize(doors));
    });
    addLostArrivals(doors, m_world);
    return doors;
}

} // namespace pathsmith
