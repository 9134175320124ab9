#pragma once

#include "core/formats/Format.h"

#include <QJsonArray>
#include <QJsonObject>

#include <map>

namespace pathsmith {

/// The numbers by which glTF names the types of components.
enum class GltfComponent : std::uint16_t {
    Int8 = 5120,
    UInt8 = 5121,
    Int16 = 5122,
    UInt16 = 5123,
    UInt32 = 5125,
    Float = 5126,
};

/// A member that must be a whole number of at least 0. Throws an Error if it is anything else, or
/// if it is missing and there is no `fallback`.
qint64 gltfInteger(const QJsonObject &object, const char *key, std::optional<qint64> fallback = {});

/// The JSON of a glTF or GLB file, and its buffers. A buffer is read when it is first needed, so
/// those that hold only pictures or animations may be missing.
class GltfFile {
public:
    /// Throws an Error for another version, or for a required extension that may change geometry.
    explicit GltfFile(const InputFile &source);

    const QJsonObject &json() const { return m_json; }
    /// One of the top-level lists, such as "nodes". It is empty if the file has none.
    QJsonArray list(const char *name) const { return m_json[QLatin1String(name)].toArray(); }
    /// Throws an Error for an index that the list does not have.
    QJsonObject item(const char *listName, qint64 index) const;
    /// The bytes of an item of "bufferViews". They last as long as this object.
    QByteArrayView bytesOf(const QJsonObject &view);

private:
    QByteArray readBuffer(qint64 index) const;

    QString m_path;
    QJsonObject m_json;
    QByteArray m_binaryChunk;
    std::map<qint64, QByteArray> m_buffers;
    qint64 m_bufferBytes = 0; ///< Together, the buffers are held to the limit on one file.
};

} // namespace pathsmith
