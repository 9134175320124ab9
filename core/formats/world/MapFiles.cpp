#include "core/formats/world/MapFiles.h"

#include "core/io/Files.h"
#include "core/io/TextInput.h"

#include <QDir>
#include <QSet>

#include <deque>

namespace pathsmith {

namespace {

const QStringList &mapExtensions()
{
    static const QStringList extensions = {"tmx", "tmj", "json"};
    return extensions;
}

void addFiles(const QFileInfoList &files, FolderContents &contents, const Progress &progress)
{
    const auto found = [&] {
        return contents.maps.size() + contents.worlds.size() + contents.ldtkProjects.size();
    };
    const qsizetype before = found();
    QHash<QString, qsizetype> indexOfName;
    for (const QFileInfo &file : files) {
        progress.check();
        const QString extension = file.suffix().toLower();
        const qsizetype twin = indexOfName.value(file.completeBaseName(), -1);
        if (extension == u"world" || extension == u"ldtk") {
            (extension == u"world" ? contents.worlds : contents.ldtkProjects) << file.filePath();
        } else if (!mapExtensions().contains(extension) || !isTiledMap(file.filePath())) {
            continue;
        } else if (twin < 0) {
            indexOfName[file.completeBaseName()] = contents.maps.size();
            contents.maps << file.filePath();
            limits::checkLevels(contents.maps.size());
        } else if (rankOfMapFile(file.filePath()) < rankOfMapFile(contents.maps[twin])) {
            contents.maps[twin] = file.filePath();
        }
    }
    if (found() > before)
        contents.folders << files.first().path();
}

} // namespace

int rankOfMapFile(const QString &path)
{
    return int(mapExtensions().indexOf(path.section(u'.', -1).toLower()));
}

bool hasMapExtension(const QString &path)
{
    const QFileInfo file(path);
    return rankOfMapFile(path) >= 0 && file.isFile()
           && (!file.isSymLink() || rankOfMapFile(file.canonicalFilePath()) >= 0);
}

bool isTiledMap(const QString &path)
{
    if (!hasMapExtension(path) || !path.endsWith(u".json", Qt::CaseInsensitive))
        return hasMapExtension(path);
    try {
        // A map that is cut short still counts, so that it is reported.
        const QByteArray text = decodeText(readFile(path));
        if (text.contains(R"("compressionlevel")"))
            return true;
        return text.contains(R"("layers")") && !text.contains(R"("jsonVersion")")
               && (text.contains(R"("tilewidth")") || text.contains(R"("infinite")")
                   || text.contains(R"("tilelayer")"));
    } catch (const Error &) {
        return false;
    }
}

FolderContents contentsOfFolder(const QString &path, const Progress &progress)
{
    FolderContents contents;
    const QString top = QFileInfo(path).canonicalFilePath();
    QSet<QString> seen = {top};
    // Links come last, so that a folder goes by its own name where it can.
    std::array<std::deque<QString>, 2> waiting = {{{path}, {}}};
    while (!waiting[0].empty() || !waiting[1].empty()) {
        progress.check();
        std::deque<QString> &next = waiting[waiting[0].empty() ? 1 : 0];
        const QDir folder(next.front());
        next.pop_front();
        const QString own = folder.canonicalPath();
        const bool holdsTop = top.startsWith(own.endsWith(u'/') ? own : own + u'/');
        if (folder.path() != path && (holdsTop || seen.contains(own)))
            continue;
        seen << own;
        addFiles(folder.entryInfoList(QDir::Files, QDir::Name), contents, progress);
        for (const QFileInfoList inner =
                 folder.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name);
             const QFileInfo &each : inner) {
            if (each.fileName() != u"node_modules")
                waiting[each.isSymLink() ? 1 : 0].push_back(each.filePath());
        }
    }
    return contents;
}

} // namespace pathsmith
