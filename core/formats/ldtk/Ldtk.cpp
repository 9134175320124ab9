#include "core/formats/ldtk/Ldtk.h"

#include "core/base/Limits.h"
#include "core/formats/LevelFiles.h"
#include "core/io/Files.h"
#include "core/io/JsonInput.h"
#include "core/io/TextInput.h"

#include <QDir>

namespace pathsmith {
namespace {

struct LevelEntry {
    QString name;
    QString world;
    JsonSpan text;
};

std::vector<LevelEntry> listLevels(const QHash<QString, JsonSpan> &project)
{
    std::vector<LevelEntry> levels;
    const auto addAll = [&](JsonSpan list, const QString &world) {
        list.forEachItem([&](JsonSpan level) {
            levels.push_back(
                {level.members().value("identifier").scalar().toString(), world, level});
        });
    };
    addAll(project["levels"], {});
    project["worlds"].forEachItem([&](JsonSpan world) {
        const QHash<QString, JsonSpan> members = world.members();
        addAll(members["levels"], members["identifier"].scalar().toString());
    });
    // Two worlds may each have a level of one name.
    QHash<QString, int> uses;
    for (const LevelEntry &level : levels)
        ++uses[level.name.toLower()];
    for (LevelEntry &level : levels) {
        if (uses[level.name.toLower()] > 1)
            level.name = level.world + u'/' + level.name;
    }
    return levels;
}

QStringList namesOf(const std::vector<LevelEntry> &levels)
{
    QStringList names;
    for (const LevelEntry &level : levels)
        names << level.name;
    return names;
}

const LevelEntry &chooseLevel(const std::vector<LevelEntry> &levels, const QString &name)
{
    if (levels.empty())
        throw Error(tr("levels: The project has none."));
    const auto found = std::ranges::find_if(levels, [&](const LevelEntry &level) {
        return name.isEmpty() || isSameName(level.name, name)
               || isSameName(level.world + u'/' + level.name, name);
    });
    if (found == levels.end())
        throw Error(tr("No level is called %1. The project has: %2.")
                        .arg(quoted(name), listText(namesOf(levels), 20)));
    return *found;
}

/// Refuses a level that is past the limits, before anything is built of it.
void checkLevel(JsonSpan level)
{
    const JsonSpan layers = level.members().value("layerInstances");
    limits::checkLayers(layers.itemCount());
    qint64 entities = 0;
    layers.forEachItem([&](JsonSpan layer) {
        const QHash<QString, JsonSpan> members = layer.members();
        limits::checkObjects(entities += members["entityInstances"].itemCount());
        if (members["__type"].scalar() == "IntGrid")
            limits::checkGridSize(members["__cWid"].scalar().toDouble(1),
                                  members["__cHei"].scalar().toDouble(1));
    });
}

QJsonObject parseLevelFile(const QByteArray &bytes)
{
    const QByteArray text = decodeText(bytes);
    checkLevel(JsonSpan(viewOf(text)));
    return parseJsonObject(text);
}

/// A separate level lies in a folder that is named after its project.
Level readLevelAlone(const InputFile &source, LevelFiles &files)
{
    const QJsonObject json = parseLevelFile(source.bytes);
    const QString path = QFileInfo(source.path).absolutePath() + QStringLiteral(".ldtk");
    const QJsonObject project = withErrorContext(tr("its project %1").arg(path), [&] {
        return parseJsonObject(decodeText(files.read(path)));
    });
    return ldtkLevelOf(json, project["defs"].toObject(), path, files, source.progress);
}

Level readLdtk(const InputFile &source, LevelFiles &files)
{
    if (source.path.endsWith(u".ldtkl", Qt::CaseInsensitive))
        return readLevelAlone(source, files);
    const QByteArray text = decodeText(source.bytes);
    const std::vector<LevelEntry> levels = listLevels(JsonSpan(viewOf(text)).members());
    for (const LevelEntry &level : levels)
        withErrorContext(tr("level %1").arg(quoted(level.name)), [&] { checkLevel(level.text); });
    const QJsonValue definitions = parseJsonObject(text).value("defs");
    if (!definitions.isObject())
        throw Error(tr("defs: It is missing, so this is not an LDtk project."));

    const LevelEntry &chosen = chooseLevel(levels, source.level.name);
    Level level = withErrorContext(tr("level %1").arg(quoted(chosen.name)), [&] {
        QJsonObject json = parseJsonObject(QByteArrayView(chosen.text.text()).toByteArray());
        if (const QString own = json.value("externalRelPath").toString();
            !own.isEmpty() && !json.value("layerInstances").isArray()) {
            const QString path = besideFile(source.path, own);
            json = withErrorContext(path, [&] { return parseLevelFile(files.read(path)); });
        }
        return ldtkLevelOf(json, definitions.toObject(), source.path, files, source.progress);
    });
    level.name = chosen.name;
    level.siblings = namesOf(levels);
    if (source.level.name.isEmpty() && levels.size() > 1)
        level.notes.prepend(tr("This is the first level of %1: %2.")
                                .arg(levels.size())
                                .arg(listText(level.siblings, 6)));
    return level;
}

bool isLdtkAsJson(const QString &extension, const QByteArray &bytes)
{
    if (extension != u"json")
        return false;
    const QByteArray text = decodeText(bytes);
    // LDtk begins each project with a header that names it, so its own files need not be walked.
    return text.contains("\"jsonVersion\"")
           && (text.left(200).contains("LDtk Project JSON")
               || JsonSpan(viewOf(text)).members().contains("defs"));
}

} // namespace

Format ldtkFormat()
{
    return {.name = tr("LDtk project"),
            .extensions = {"ldtk", "ldtkl"},
            .claims = isLdtkAsJson,
            .readLevel = readLdtk};
}

} // namespace pathsmith
