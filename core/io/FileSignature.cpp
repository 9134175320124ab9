#include "core/io/FileSignature.h"

#include "core/io/Files.h"

#include <QtEndian>

#include <zlib.h>

namespace pathsmith {

namespace {

constexpr const char *stampWords = "Written by Pathsmith, SHA-1 ";

QByteArray stampAfter(const QByteArray &bytes)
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
    const qsizetype stampSize = stampAfter({}).size();
    if (bytes.startsWith("\x89PNG")) {
        // A text chunk goes before the chunk that ends the file.
        constexpr qsizetype endSize = 12;
        const QByteArray end = bytes.last(endSize);
        const QByteArray keyword = QByteArray("Comment") + '\0';
        bytes.chop(endSize);
        bytes += bigEndianBytes(quint32(keyword.size() + stampSize));
        const qsizetype chunk = bytes.size();
        bytes += "tEXt" + keyword;
        bytes += stampAfter(bytes);
        const uLong checksum = crc32(0, reinterpret_cast<const Bytef *>(bytes.constData() + chunk),
                                     uInt(bytes.size() - chunk));
        bytes += bigEndianBytes(quint32(checksum)) + end;
    } else if (bytes.startsWith("GIF")) {
        // A comment extension goes before the semicolon that ends the file.
        bytes.chop(1);
        bytes += QByteArray("\x21\xfe") + char(stampSize);
        bytes += stampAfter(bytes) + '\0' + ';';
    } else {
        bytes += "<!-- ";
        bytes += stampAfter(bytes) + " -->\n";
    }
    return bytes;
}

bool hasIntactSignature(const QByteArray &bytes)
{
    // The stamp, and the few bytes that close the file, are no longer than this.
    constexpr qsizetype tailSize = 100;
    const qsizetype at = bytes.indexOf(stampWords, std::max<qsizetype>(bytes.size() - tailSize, 0));
    return at >= 0
           && bytes.sliced(at).startsWith(
               stampAfter(QByteArray::fromRawData(bytes.constData(), at)));
}

} // namespace pathsmith
