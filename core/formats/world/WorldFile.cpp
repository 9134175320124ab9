#include "core/formats/world/WorldFile.h"

#include "core/formats/tiled/TiledText.h"
#include "core/formats/world/MapFiles.h"
#include "core/io/Files.h"
#include "core/io/JsonInput.h"
#include "core/io/TextInput.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>
#include <QSet>

namespace pathsmith {

namespace {

using tiled::numberIn;
using tiled::textIn;

QPointF pairIn(const QJsonObject &json, const char *x, const char *y, double fallback = 0)
{
    constexpr double farthest = 1e12;
    return {std::clamp(numberIn(json, x, fallback), -farthest, farthest),
            std::clamp(numberIn(json, y, fallback), -farthest, farthest)};
}

/// Adds the files of a folder whose names match. Throws an Error for a pattern that is of no use.
void addMatches(const QJsonObject &pattern, const QDir &folder, const QStringList &names,
                std::vector<WorldFile::Entry> &maps, const Progress &progress)
{
    // An expression can take longer than anyone will wait, so its steps are counted.
    const QRegularExpression expression(
        QStringLiteral("(*LIMIT_MATCH=20000)(?:%1)").arg(textIn(pattern, "regexp")));
    if (!expression.isValid() || expression.captureCount() != 2)
        throw Error(tr("Its regexp is not an expression that captures two numbers."));
    const QPointF step = pairIn(pattern, "multiplierX", "multiplierY", 1);
    const QPointF offset = pairIn(pattern, "offsetX", "offsetY");
    std::vector<WorldFile::Entry> found;
    for (const QString &name : names) {
        progress.check();
        const QRegularExpressionMatch match = expression.match(name);
        if (!match.isValid())
            throw Error(tr("Its regexp takes too many steps on the name %1.").arg(quoted(name)));
        if (match.hasMatch())
            found.push_back(
                {folder.filePath(name), offset
                                            + QPointF(match.captured(1).toInt() * step.x(),
                                                      match.captured(2).toInt() * step.y())});
    }
    maps.insert(maps.end(), found.begin(), found.end());
}

void addPatterns(const QJsonArray &patterns, const QString &path,
                 std::vector<WorldFile::Entry> &maps, QStringList &notes, const Progress &progress)
{
    const QDir folder = QFileInfo(path).dir();
    QStringList names =
        patterns.isEmpty() ? QStringList() : folder.entryList(QDir::Files, QDir::Name);
    names.removeIf([&](const QString &name) { return !isTiledMap(folder.filePath(name)); });
    for (qsizetype index = 0; index < patterns.size(); ++index) {
        try {
            addMatches(patterns[index].toObject(), folder, names, maps, progress);
        } catch (const Error &error) {
            notes << tr("patterns[%1] is left out. %2").arg(index).arg(error.message());
        }
    }
}

} // namespace

WorldFile WorldFile::read(const QString &path, const QByteArray &bytes, const Progress &progress)
{
    constexpr qint64 mostPatterns = 100;
    const QByteArray text = decodeText(bytes);
    const QHash<QString, JsonSpan> members = JsonSpan(viewOf(text)).members();
    limits::checkLevels(members["maps"].itemCount());
    if (members["patterns"].itemCount() > mostPatterns)
        throw Error(tr("patterns: There are more than the limit of 100."));
    const QJsonObject json = parseJsonObject(text);
    if (!json["maps"].isArray() && !json["patterns"].isArray())
        throw Error(tr("maps: It is missing, so this is not a world of Tiled."));

    WorldFile world;
    std::vector<Entry> named;
    qint64 sizeless = 0;
    for (const QJsonArray maps = json["maps"].toArray(); const QJsonValue item : maps) {
        const QJsonObject map = item.toObject();
        withErrorContext(QStringLiteral("maps[%1]").arg(named.size()), [&] {
            named.push_back({besideFile(path, textIn(map, "fileName")), pairIn(map, "x", "y")});
            sizeless += numberIn(map, "width", 1) <= 0 || numberIn(map, "height", 1) <= 0 ? 1 : 0;
        });
    }
    world.hasPatterns = !json["patterns"].toArray().isEmpty();
    addPatterns(json["patterns"].toArray(), path, named, world.notes, progress);

    QSet<QString> seen;
    QStringList gone;
    for (const Entry &entry : named) {
        if (seen.contains(entry.path))
            continue;
        seen << entry.path;
        if (hasMapExtension(entry.path)) {
            world.maps.push_back(entry);
            limits::checkLevels(std::ssize(world.maps));
            continue;
        }
        gone << quoted(QFileInfo(entry.path).fileName());
        if (!QFileInfo::exists(entry.path))
            world.missing << entry.path;
    }
    if (!gone.isEmpty())
        world.notes << tr("It names maps that are not there: %1.").arg(listText(gone, 4));
    if (sizeless > 0)
        world.notes << countText(sizeless,
                                 tr("It gives %1 map a size of 0, so that map's own size is used."),
                                 tr("It gives %1 maps a size of 0, so their own sizes are used."));
    return world;
}

} // namespace pathsmith
