#include "core/base/LazyArray.h"
#include "core/formats/tiled/TiledMap.h"
#include "core/io/TextInput.h"

#include <QScopeGuard>
#include <QtEndian>

#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>

namespace pathsmith::tiled {
namespace {

std::size_t cellsIn(const Chunk &chunk)
{
    return std::size_t(chunk.area.width()) * std::size_t(chunk.area.height());
}

/// Collects unpacked bytes. Pages are touched as they come, never on the header's word.
class Output {
public:
    explicit Output(Chunk &chunk) : m_gids(chunk.gids), m_limit(cellsIn(chunk) * sizeof(Gid))
    {
        reserveLarge(m_gids, cellsIn(chunk));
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
    std::vector<Gid> &m_gids;
    std::size_t m_limit;
    std::size_t m_size = 0;
};

constexpr std::size_t bufferSize = 1 << 16;

void inflateInto(Output &output, const QByteArray &packed)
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

void unzstdInto(Output &output, const QByteArray &packed)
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

void readCsv(Chunk &chunk, std::string_view text)
{
    while (!trimmed(text).empty() && chunk.gids.size() <= cellsIn(chunk)) {
        const std::string_view field = text.substr(0, text.find(','));
        const std::optional<double> gid = toNumber(trimmed(field));
        if (!gid || *gid < 0 || *gid > std::numeric_limits<Gid>::max() || *gid != std::floor(*gid))
            throw Error(tr("Tile %1 is %2, which is not a tile number.")
                            .arg(chunk.gids.size() + 1)
                            .arg(quoted(toString(trimmed(field)))));
        chunk.gids.push_back(Gid(*gid));
        text.remove_prefix(std::min(field.size() + 1, text.size()));
    }
}

void decode(Chunk &chunk)
{
    const QByteArray text = std::exchange(chunk.text, {});
    const QString &encoding = chunk.encoding;
    const QString &compression = chunk.compression;
    if (encoding == u"csv") {
        readCsv(chunk, trimmed(viewOf(text)));
        return;
    }
    if (encoding != u"base64")
        throw Error(tr("The encoding %1 is not supported.").arg(quoted(encoding)));
    const auto packed = QByteArray::fromBase64Encoding(text.simplified().replace(' ', ""),
                                                       QByteArray::AbortOnBase64DecodingErrors);
    if (!packed)
        throw Error(tr("The data is not valid base64."));
    Output output(chunk);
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

} // namespace

void unpack(Chunk &chunk)
{
    if (!chunk.encoding.isEmpty())
        decode(chunk);
    if (chunk.gids.size() != cellsIn(chunk)) {
        const QString count = chunk.gids.size() > cellsIn(chunk)
                                  ? tr("too many")
                                  : QString::number(chunk.gids.size());
        throw Error(tr("There are %1 tiles for %2 x %3 cells.")
                        .arg(count)
                        .arg(chunk.area.width())
                        .arg(chunk.area.height()));
    }
    constexpr Gid withoutFlips = 0x0fffffff;
    for (Gid &gid : chunk.gids)
        gid &= withoutFlips;
}

} // namespace pathsmith::tiled
