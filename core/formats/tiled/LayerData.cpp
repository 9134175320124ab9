#include "core/formats/tiled/LayerData.h"

#include "core/base/Error.h"
#include "core/base/LazyArray.h"
#include "core/base/Text.h"
#include "core/io/TextInput.h"

#include <QJsonArray>
#include <QScopeGuard>
#include <QSize>
#include <QtEndian>

#define ZLIB_CONST
#include <charconv>
#include <zlib.h>
#include <zstd.h>

namespace pathsmith::tiled {
namespace {

/// Collects unpacked bytes. Pages are touched as they come, never on the header's word.
class UnpackBuffer {
public:
    UnpackBuffer(QList<Gid> &gids, std::size_t count) : m_gids(gids), m_limit(count * sizeof(Gid))
    {
        reserveLarge(m_gids, count);
    }

    void add(const char *bytes, std::size_t count)
    {
        if (m_size + count > m_limit)
            throw Error(tr("The data unpacks past its stated size of %1 tiles.")
                            .arg(m_limit / sizeof(Gid)));
        m_gids.resize((m_size + count + sizeof(Gid) - 1) / sizeof(Gid));
        std::copy_n(bytes, count, reinterpret_cast<char *>(m_gids.data()) + m_size);
        m_size += count;
    }

    void finish()
    {
        m_gids.resize(m_size / sizeof(Gid));
        for (Gid &gid : m_gids)
            gid = qFromLittleEndian(gid);
    }

private:
    QList<Gid> &m_gids;
    std::size_t m_limit;
    std::size_t m_size = 0;
};

constexpr std::size_t bufferSize = 1 << 16;

void inflateInto(UnpackBuffer &output, const QByteArray &packed)
{
    z_stream stream = {};
    constexpr int zlibOrGzip = 15 + 32;
    if (inflateInit2(&stream, zlibOrGzip) != Z_OK)
        throw std::bad_alloc();
    const auto end = qScopeGuard([&] { inflateEnd(&stream); });
    stream.next_in = reinterpret_cast<const Bytef *>(packed.constData());
    stream.avail_in = uInt(packed.size());
    std::vector<char> buffer(bufferSize);
    for (int status = Z_OK; status != Z_STREAM_END;) {
        stream.next_out = reinterpret_cast<Bytef *>(buffer.data());
        stream.avail_out = bufferSize;
        status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            throw Error(tr("The compressed data is damaged or cut short."));
        output.add(buffer.data(), bufferSize - stream.avail_out);
    }
}

void unzstdInto(UnpackBuffer &output, const QByteArray &packed)
{
    const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(),
                                                                       ZSTD_freeDCtx);
    if (!context)
        throw std::bad_alloc();
    ZSTD_inBuffer in = {packed.constData(), std::size_t(packed.size()), 0};
    std::vector<char> buffer(bufferSize);
    for (std::size_t status = 1; status != 0;) {
        ZSTD_outBuffer out = {buffer.data(), buffer.size(), 0};
        status = ZSTD_decompressStream(context.get(), &out, &in);
        if (ZSTD_isError(status) || (status != 0 && in.pos == in.size && out.pos == 0))
            throw Error(tr("The compressed data is damaged or cut short."));
        output.add(buffer.data(), out.pos);
    }
}

/// Stops once there are more than `count`.
void readCsv(QList<Gid> &gids, std::size_t count, std::string_view text)
{
    gids.reserve(qsizetype(std::min(count, text.size() / 2 + 1)));
    while (!text.empty() && std::size_t(gids.size()) <= count) {
        // Nearly every field is plain digits, and those are read without looking for its end first.
        Gid gid = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), gid);
        auto length = std::size_t(end - text.data());
        if (error != std::errc() || (length < text.size() && *end != ',')) {
            length = std::min(text.find(','), text.size());
            const std::string_view field = trimmed(text.substr(0, length));
            const std::optional<double> number = toNumber(field);
            if (!number || *number < 0 || *number > std::numeric_limits<Gid>::max()
                || *number != std::floor(*number))
                throw Error(tr("Tile %1 is %2, which is not a tile number.")
                                .arg(gids.size() + 1)
                                .arg(quoted(toString(field))));
            gid = Gid(*number);
        }
        gids.push_back(gid);
        text.remove_prefix(std::min(length + 1, text.size()));
    }
}

void readBase64(UnpackBuffer output, const QByteArray &text, const QString &compression)
{
    const auto packed = QByteArray::fromBase64Encoding(text.simplified().replace(' ', ""),
                                                       QByteArray::AbortOnBase64DecodingErrors);
    if (!packed)
        throw Error(tr("The data is not valid base64."));
    if (compression.isEmpty())
        output.add(packed.decoded.constData(), std::size_t(packed.decoded.size()));
    else if (compression == u"zlib" || compression == u"gzip")
        inflateInto(output, packed.decoded);
    else if (compression == u"zstd")
        unzstdInto(output, packed.decoded);
    else
        throw Error(tr("The compression %1 is not supported.").arg(quoted(compression)));
    output.finish();
}

QByteArray deflated(const QByteArray &bytes, bool asGzip)
{
    z_stream stream = {};
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, asGzip ? 15 + 16 : 15, 8,
                     Z_DEFAULT_STRATEGY)
        != Z_OK)
        throw std::bad_alloc();
    const auto end = qScopeGuard([&] { deflateEnd(&stream); });
    QByteArray packed(qsizetype(deflateBound(&stream, uLong(bytes.size()))), 0);
    stream.next_in = reinterpret_cast<const Bytef *>(bytes.constData());
    stream.avail_in = uInt(bytes.size());
    stream.next_out = reinterpret_cast<Bytef *>(packed.data());
    stream.avail_out = uInt(packed.size());
    if (deflate(&stream, Z_FINISH) != Z_STREAM_END)
        throw Error(tr("The tiles cannot be compressed."));
    return packed.first(qsizetype(stream.total_out));
}

QByteArray zstdPacked(const QByteArray &bytes)
{
    QByteArray packed(qsizetype(ZSTD_compressBound(std::size_t(bytes.size()))), 0);
    const std::size_t size =
        ZSTD_compress(packed.data(), std::size_t(packed.size()), bytes.constData(),
                      std::size_t(bytes.size()), ZSTD_CLEVEL_DEFAULT);
    if (ZSTD_isError(size))
        throw Error(tr("The tiles cannot be compressed."));
    return packed.first(qsizetype(size));
}

} // namespace

QList<Gid> unpackTiles(const QJsonValue &data, const QString &encoding, const QString &compression,
                       QSize size)
{
    const std::size_t count = std::size_t(size.width()) * std::size_t(size.height());
    QList<Gid> gids;
    for (const QJsonArray list = data.toArray(); const auto &item : list) {
        const qint64 gid = item.toInteger(-1);
        if (gid < 0 || gid > std::numeric_limits<Gid>::max())
            throw Error(tr("%1 is not a tile number.").arg(quoted(item.toVariant().toString())));
        gids.push_back(Gid(gid));
    }
    if (data.isString()) {
        const QByteArray text = data.toString().toLatin1();
        if (encoding == u"csv")
            readCsv(gids, count, trimmed(viewOf(text)));
        else if (encoding.isEmpty() || encoding == u"base64")
            readBase64({gids, count}, text, compression);
        else
            throw Error(tr("The encoding %1 is not supported.").arg(quoted(encoding)));
    }
    if (std::size_t(gids.size()) != count)
        throw Error(tr("There are %1 tiles for %2 x %3 cells.")
                        .arg(std::size_t(gids.size()) > count ? tr("too many")
                                                              : QString::number(gids.size()))
                        .arg(size.width())
                        .arg(size.height()));
    return gids;
}

QByteArray packTiles(const QList<Gid> &tiles, const QString &compression)
{
    QByteArray bytes(tiles.size() * qsizetype(sizeof(Gid)), 0);
    qToLittleEndian<Gid>(tiles.constData(), tiles.size(), bytes.data());
    if (compression.isEmpty())
        return bytes.toBase64();
    return (compression == u"zstd" ? zstdPacked(bytes) : deflated(bytes, compression == u"gzip"))
        .toBase64();
}

} // namespace pathsmith::tiled
