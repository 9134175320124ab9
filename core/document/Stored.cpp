#include "core/document/Stored.h"

#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace pathsmith {

bool fileHolds(const QString &path, const QByteArray &digest)
{
    try {
        return digestOf(readFile(path)) == digest;
    } catch (const Error &) {
        return false;
    }
}

QByteArray digestOf(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex();
}

Reading readWithDigest(const QString &path, Progress &progress)
{
    return withPlace(path, [&] {
        const Source source = {path, readFile(path), progress};
        Import import = importSource(source);
        const QByteArray digest = import.isNative ? digestOf(source.bytes) : QByteArray();
        return Reading{std::move(import), digest};
    });
}

std::optional<QByteArray> writeUnlessChanged(const Project &project, const QString &path,
                                             const std::optional<QByteArray> &expected,
                                             const Progress &progress)
{
    const QByteArray bytes = withPlace(path, [&] { return projectBytes(project, progress); });
    const QByteArray digest = digestOf(bytes);
    // The comparison comes last, to leave another program the least time to slip in.
    if (expected && QFileInfo::exists(path) && !fileHolds(path, *expected))
        return std::nullopt;
    progress.check();
    writeFile(path, bytes);
    return digest;
}

} // namespace pathsmith
