#include "core/formats/ldtk/Ldtk.h"

#include "core/base/Limits.h"
#include "core/formats/LevelFiles.h"
#include "core/formats/world/WorldReader.h"
#include "core/io/Files.h"
#include "core/io/JsonInput.h"
#include "core/io/TextInput.h"

#include <QDir>
#include <QJsonDocument>

namespace pathsmith {
namespace {

struct LevelEntry {
    QString name;
    QString world;
    JsonSpan text;
    QString layout; ///< Of its world.
};

std::vector<LevelEntry> listLevels(const QHash<QString, JsonSpan> &project)
{
    std::vector<LevelEntry> levels;
    const auto addAll = [&](const QHash<QString, JsonSpan> &holder, const QString &world) {
        holder["levels"].forEachItem([&](JsonSpan level) {
            levels.push_back({level.members().value("identifier").scalar().toString(), world, level,
                              holder["worldLayout"].scalar().toString()});
        });
    };
    addAll(project, {});
    project["worlds"].forEachItem([&](JsonSpan world) {
        const QHash<QString, JsonSpan> members = world.members();
        addAll(members, members["identifier"].scalar().toString());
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

Level readListedLevel(const LevelEntry &entry, const QJsonObject &definitions,
                      const InputFile &source, LevelFiles &files)
{
    QJsonObject json = parseJsonObject(QByteArrayView(entry.text.text()).toByteArray());
    if (const QString own = json.value("externalRelPath").toString();
        !own.isEmpty() && !json.value("layerInstances").isArray()) {
        const QString path = besideFile(source.path, own);
        json = withErrorContext(path, [&] { return parseLevelFile(files.read(path)); });
    }
    return ldtkLevelOf(json, definitions, source.path, files, source.progress);
}

QJsonObject definitionsIn(const QByteArray &project)
{
    const QJsonValue definitions = parseJsonObject(project).value("defs");
    if (!definitions.isObject())
        throw Error(tr("defs: It is missing, so this is not an LDtk project."));
    return definitions.toObject();
}

/// In a linear layout, levels have no places but their order. `ends` holds where each world's
/// levels have come to. They touch only if they may be walked between.
EditorPlace placeInWorld(const LevelEntry &level, std::optional<Borders> borders, double gridSize,
                         QHash<QString, QPointF> &ends)
{
    const QHash<QString, JsonSpan> members = level.text.members();
    const auto number = [&](const char *key) {
        return std::clamp(members[key].scalar().toDouble(), -1e9, 1e9);
    };
    if (!level.layout.startsWith(u"Linear"))
        return {level.world + u'/' + exactNumber(number("worldDepth")),
                {number("worldX"), number("worldY")},
                borders != Borders::Closed};
    const bool isAcross = level.layout == u"LinearHorizontal";
    const double step = (std::ceil(number(isAcross ? "pxWid" : "pxHei") / gridSize)
                         + (borders == Borders::Open ? 0 : 4))
                        * gridSize;
    QPointF &end = ends[level.world];
    return {level.world, std::exchange(end, end + (isAcross ? QPointF(step, 0) : QPointF(0, step))),
            borders == Borders::Open};
}

/// Whether a project is good JSON outside its levels, which are each parsed by themselves.
bool isSoundWithout(const QByteArray &text, const std::vector<LevelEntry> &levels)
{
    std::vector<std::string_view> spans;
    spans.reserve(levels.size());
    for (const LevelEntry &level : levels)
        spans.push_back(level.text.text());
    std::ranges::sort(spans, {}, [](std::string_view span) { return &span.front(); });
    QByteArray rest;
    qsizetype from = 0;
    for (const std::string_view span : spans) {
        const qsizetype begin = &span.front() - text.constData();
        rest += text.mid(from, begin - from) + "{}";
        from = begin + std::ssize(span);
    }
    return QJsonDocument::fromJson(rest + text.mid(from)).isObject();
}

LevelPtr readLdtkWorld(const InputFile &source)
{
    if (source.path.endsWith(u".ldtkl", Qt::CaseInsensitive))
        throw Error(tr("This is one level of an LDtk project. Open the project for its world."));
    const QByteArray text = decodeText(source.bytes);
    const QHash<QString, JsonSpan> members = JsonSpan(viewOf(text)).members();
    const std::vector<LevelEntry> levels = listLevels(members);
    limits::checkLevels(std::ssize(levels));
    // Only a file that is damaged or has no levels is parsed whole, for the place of its fault.
    const QByteArray ownText = QByteArrayView(members["defs"].text()).toByteArray();
    const bool isWhole = !levels.empty() && ownText.startsWith('{') && isSoundWithout(text, levels);
    const QJsonObject definitions =
        isWhole ? withErrorContext("defs", [&] { return parseJsonObject(ownText); })
                : definitionsIn(text);
    const QByteArray shared = digestOf(ownText);

    std::vector<WorldEntry> entries;
    QHash<QString, QPointF> ends;
    QSet<QString> names;
    for (const LevelEntry &level : levels) {
        QString name = level.name;
        for (int copy = 2; name.trimmed().isEmpty() || names.contains(name.toCaseFolded()); ++copy)
            name = QStringLiteral("%1 (%2)").arg(level.name, QString::number(copy)).trimmed();
        names << name.toCaseFolded();
        entries.push_back(
            {name, QDir::cleanPath(QFileInfo(source.path).absoluteFilePath()),
             placeInWorld(level, source.level.borders,
                          std::max(1.0, members["defaultGridSize"].scalar().toDouble(16)), ends),
             shared + digestOf(QByteArrayView(level.text.text()).toByteArray()),
             [&level, &definitions](const InputFile &own, LevelFiles &files) {
                 checkLevel(level.text);
                 return readListedLevel(level, definitions, own, files);
             }});
    }
    WorldReader reader(source);
    reader.read(entries);
    return reader.finish();
}

Level readLdtk(const InputFile &source, LevelFiles &files)
{
    if (source.path.endsWith(u".ldtkl", Qt::CaseInsensitive))
        return readLevelAlone(source, files);
    const QByteArray text = decodeText(source.bytes);
    const std::vector<LevelEntry> levels = listLevels(JsonSpan(viewOf(text)).members());
    for (const LevelEntry &level : levels)
        withErrorContext(tr("level %1").arg(quoted(level.name)), [&] { checkLevel(level.text); });
    const QJsonObject definitions = definitionsIn(text);
    const LevelEntry &chosen = chooseLevel(levels, source.level.name);
    Level level = withErrorContext(tr("level %1").arg(quoted(chosen.name)), [&] {
        return readListedLevel(chosen, definitions, source, files);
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
            .readLevel = readLdtk,
            .readWorld = readLdtkWorld};
}

} // namespace pathsmith
