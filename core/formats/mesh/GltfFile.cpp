#include "core/formats/mesh/GltfFile.h"

#include "core/io/Files.h"
#include "core/io/JsonInput.h"
#include "core/io/TextInput.h"

#include <QUrl>
#include <QtEndian>

namespace pathsmith {

namespace {

struct GltfChunks {
    QByteArray json;
    QByteArray binary;
};

GltfChunks chunksOfGltf(const QByteArray &bytes)
{
    if (!bytes.startsWith("glTF"))
        return {decodeText(bytes), {}};
    const auto wordAt = [&](qsizetype at) -> qsizetype {
        if (at + 4 > bytes.size())
            throw Error(tr("The file ends too soon, after %1 bytes.").arg(bytes.size()));
        return qFromLittleEndian<quint32>(bytes.constData() + at);
    };
    if (wordAt(4) != 2)
        throw Error(tr("Version %1 of GLB is not supported. Version 2 is.").arg(wordAt(4)));
    const qsizetype end = 20 + wordAt(12);
    wordAt(end - 4);
    QByteArray json = bytes.mid(20, end - 20);
    const bool hasBinary = bytes.mid(end + 4, 4) == QByteArrayView("BIN\0", 4);
    return {json.replace('\0', ' '), hasBinary ? bytes.mid(end + 8, wordAt(end)) : QByteArray()};
}

/// An extension's name is its vendor, its subject, and then its feature.
bool leavesGeometryReadable(const QString &extension)
{
    const QStringList otherSubjects = {"materials",  "texture",   "lights",
                                       "techniques", "animation", "xmp"};
    return extension == u"KHR_mesh_quantization" || extension == u"EXT_mesh_gpu_instancing"
           || otherSubjects.contains(extension.section(u'_', 1, 1));
}

void checkRequiredExtension(const QString &name)
{
    if (leavesGeometryReadable(name))
        return;
    if (name.endsWith(u"_compression"))
        throw Error(tr("Its geometry is compressed with %1, which Pathsmith does not read. "
                       "Export it again without compression.")
                        .arg(quoted(name)));
    throw Error(tr("It requires the extension %1, which may change its geometry and which "
                   "Pathsmith does not read. Export it again without that extension.")
                    .arg(quoted(name)));
}

QByteArray bytesOfDataUri(const QByteArray &uri)
{
    const qsizetype comma = uri.indexOf(',');
    const QByteArray data = QByteArray::fromPercentEncoding(uri.mid(comma + 1));
    return uri.left(comma).endsWith(";base64") ? QByteArray::fromBase64(data) : data;
}

} // namespace

qint64 gltfInteger(const QJsonObject &object, const char *key, std::optional<qint64> fallback)
{
    const QJsonValue value = object[QLatin1String(key)];
    const qint64 number = value.isUndefined() ? fallback.value_or(-1) : value.toInteger(-1);
    // The bound keeps sums and products of sizes far from overflow.
    if (number < 0 || number > std::numeric_limits<quint32>::max())
        throw Error(tr("%1: Expected a whole number from 0 to 4,294,967,295.").arg(key));
    return number;
}

GltfFile::GltfFile(const InputFile &source) : m_path(source.path)
{
    const GltfChunks chunks = chunksOfGltf(source.bytes);
    m_json = parseJsonObject(chunks.json);
    m_binaryChunk = chunks.binary;
    if (json()["asset"]["version"].toString().section(u'.', 0, 0) != u"2")
        throw Error(tr("asset: This is not version 2 of glTF."));
    for (const QJsonArray required = list("extensionsRequired"); const auto &name : required)
        checkRequiredExtension(name.toString());
}

QJsonObject GltfFile::item(const char *listName, qint64 index) const
{
    const QJsonValue found = list(listName).at(index);
    if (!found.isObject())
        throw Error(tr("There is no %1[%2].").arg(listName).arg(index));
    return found.toObject();
}

QByteArrayView GltfFile::bytesOf(const QJsonObject &view)
{
    const qint64 index = gltfInteger(view, "buffer");
    if (!m_buffers.contains(index)) {
        const QByteArray &bytes = m_buffers.emplace(index, readBuffer(index)).first->second;
        limits::checkFileBytes(m_bufferBytes += bytes.size());
    }
    // A buffer's file may be padded, and what follows its stated length is no part of it.
    const qint64 stated = gltfInteger(item("buffers", index), "byteLength");
    const QByteArray &buffer = m_buffers.at(index);
    if (buffer.size() < stated)
        throw Error(tr("buffers[%1]: It has %2 bytes, and should have %3.")
                        .arg(index)
                        .arg(buffer.size())
                        .arg(stated));
    const qint64 offset = gltfInteger(view, "byteOffset", 0);
    const qint64 length = gltfInteger(view, "byteLength");
    if (offset + length > stated)
        throw Error(tr("Its view runs past the end of buffers[%1].").arg(index));
    return QByteArrayView(buffer).sliced(offset, length);
}

QByteArray GltfFile::readBuffer(qint64 index) const
{
    const QJsonObject buffer = item("buffers", index);
    if (!buffer.contains(u"uri"))
        return index == 0 ? m_binaryChunk : QByteArray();
    const QByteArray uri = buffer[u"uri"].toString().toUtf8().trimmed();
    if (uri.startsWith("data:"))
        return bytesOfDataUri(uri);
    const QString name = QUrl::fromPercentEncoding(uri);
    return withErrorContext(tr("its buffer %1").arg(quoted(name)),
                            [&] { return readFile(besideFile(m_path, name)); });
}

} // namespace pathsmith
