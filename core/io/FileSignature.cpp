#include "core/io/FileSignature.h"

#include "core/io/Files.h"

#include <QtEndian>

#include <zlib.h>

namespace pathsmith {

namespace {

constexpr const char *stampWords = "Written by Pathsmith, SHA-1 ";
constexpr QByteArrayView pgmStart = "P5\n";

QByteArray stampOf(const QByteArray &bytes)
{
    return stampWords + digestOf(bytes);
}

QByteArray bigEndianBytes(quint32 number)
{
    QByteArray bytes(4, 0);
    qToBigEndian(number, bytes.data());
    return bytes;
}

} // namespace

QByteArray withSignature(QByteArray bytes)
{
    const qsizetype stampSize = stampOf({}).size();
    if (bytes.startsWith("\x89PNG")) {
        // A text chunk goes before the chunk that ends the file.
        constexpr qsizetype endSize = 12;
        const QByteArray end = bytes.last(endSize);
        const QByteArray keyword = QByteArray("Comment") + '\0';
        bytes.chop(endSize);
        bytes += bigEndianBytes(quint32(keyword.size() + stampSize));
        const qsizetype chunk = bytes.size();
        bytes += "tEXt" + keyword;
        bytes += stampOf(bytes);
        const uLong checksum = crc32(0, reinterpret_cast<const Bytef *>(bytes.constData() + chunk),
                                     uInt(bytes.size() - chunk));
        bytes += bigEndianBytes(quint32(checksum)) + end;
    } else if (bytes.startsWith("GIF")) {
        // A comment extension goes before the semicolon that ends the file.
        bytes.chop(1);
        bytes += QByteArray("\x21\xfe") + char(stampSize);
        bytes += stampOf(bytes) + '\0' + ';';
    } else if (bytes.startsWith(pgmStart)) {
        bytes.insert(pgmStart.size(), "# " + stampOf(bytes.sliced(pgmStart.size())) + '\n');
    } else if (bytes.startsWith('<')) {
        bytes += "<!-- ";
        bytes += stampOf(bytes) + " -->\n";
    } else {
        bytes += "# ";
        bytes += stampOf(bytes) + '\n';
    }
    return bytes;
}

bool hasIntactSignature(const QByteArray &bytes)
{
    if (bytes.startsWith(pgmStart)) {
        const qsizetype end = bytes.indexOf('\n', pgmStart.size()) + 1;
        return bytes.first(end).endsWith(stampOf(bytes.sliced(end)) + '\n');
    }
    // The stamp, and the few bytes that close the file, are no longer than this.
    constexpr qsizetype tailSize = 100;
    const qsizetype at = bytes.indexOf(stampWords, std::max<qsizetype>(bytes.size() - tailSize, 0));
    return at >= 0
           && bytes.sliced(at).startsWith(stampOf(QByteArray::fromRawData(bytes.constData(), at)));
}

} // namespace pathsmith
