#include "core/formats/tiled/CostLayer.h"

#include "core/formats/tiled/CostSplice.h"
#include "core/io/Files.h"
#include "core/io/TextInput.h"

#include <QFileInfo>
#include <QStringDecoder>
#include <QStringEncoder>

#include <ranges>

namespace pathsmith {
namespace {

QByteArray withCosts(const QByteArray &bytes, const Project &project)
{
    const auto splice = [&](const QByteArray &text) {
        const bool isXml = trimmed(viewOf(decodeText(bytes))).starts_with('<');
        return (isXml ? tiled::spliceXml
                      : tiled::spliceJson)(text, {project.map, *project.source->level});
    };
    const std::optional<QStringConverter::Encoding> encoding = encodingOf(bytes);
    if (!encoding || encoding == QStringConverter::Utf8)
        return splice(bytes);
    // A byte-order mark travels as a character. The letter before it keeps Qt from dropping it.
    const QString text =
        QStringDecoder(*encoding, QStringConverter::Flag::ConvertInitialBom).decode(bytes);
    return QStringEncoder(*encoding).encode(
        QString::fromUtf8('x' + splice(text.toUtf8())).sliced(1));
}

} // namespace

bool isOwnTiledLevel(const Project &project, const QString &path)
{
    const std::optional<LevelSource> &source = project.source;
    return source && source->level && source->level->editor == Level::Editor::Tiled
           && QFileInfo(source->file) == QFileInfo(path);
}

QByteArray writeCostLayer(const Project &project, const std::vector<LevelFile> &known,
                          const Progress &progress)
{
    const QString &path = project.source->file;
    const auto requireSame = [&](const LevelFile &file, const QByteArray &digest) {
        if (digest != file.digest)
            throw Error(
                tr("%1 has changed since it was read, so nothing is written. Reload it first.")
                    .arg(quoted(QFileInfo(file.path).fileName())));
    };
    QByteArray before;
    const QByteArray after = withErrorContext(path, [&] {
        before = readFile(path);
        requireSame(known.front(), digestOf(before));
        const QByteArray bytes = withCosts(before, project);
        limits::checkFileBytes(bytes.size());
        // The level comes last, to leave its editor the least time to slip in.
        for (const auto &file : std::views::reverse(known))
            requireSame(file, digestOfFile(file.path));
        return bytes;
    });
    progress.check();
    if (after != before)
        writeFile(path, after);
    return digestOf(after);
}

} // namespace pathsmith
