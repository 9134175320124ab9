#include "core/formats/mesh/GltfModel.h"

#include "core/io/Files.h"
#include "core/io/JsonInput.h"
#include "core/io/TextInput.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QtEndian>

namespace pathsmith {

namespace {

/// The name under which the library is given a GLB file's own buffer.
constexpr std::string_view ownBuffer = "<binary>";

struct GltfParts {
    QByteArray json;
    QByteArray binary;
};

GltfParts partsOfGltf(const QByteArray &bytes)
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
    return {json.replace('\0', ' '),
            end + 8 <= bytes.size() ? bytes.mid(end + 8, wordAt(end)) : QByteArray()};
}

QJsonObject withOnlyKeys(const QJsonObject &object, const QStringList &keys)
{
    QJsonObject kept;
    for (const QString &key : keys) {
        if (object.contains(key))
            kept[key] = object[key];
    }
    return kept;
}

void alterEach(QJsonObject &parent, const QString &key,
               const std::function<void(QJsonObject &)> &alter)
{
    QJsonArray altered;
    for (const QJsonArray list = parent.value(key).toArray(); const auto &value : list) {
        QJsonObject item = value.toObject();
        withPlace(QStringLiteral("%1[%2]").arg(key).arg(altered.size()), [&] { alter(item); });
        altered << item;
    }
    parent[key] = altered;
}

/// Leaves out pictures, skins and animations, which may be missing or large, and checks the
/// references that the library follows unchecked.
QJsonObject geometryOfGltf(const QJsonObject &all)
{
    if (!all["asset"]["version"].toString().startsWith(u'2'))
        throw Error(tr("asset: This is not version 2 of glTF."));
    for (const QJsonArray needed = all["extensionsRequired"].toArray(); const auto &name : needed) {
        if (name.toString().endsWith(u"_compression"))
            throw Error(tr("Its geometry is compressed with %1, which Pathsmith does not read. "
                           "Export it again without compression.")
                            .arg(quoted(name.toString())));
    }
    QJsonObject json = withOnlyKeys(all, {"asset", "scene", "scenes", "nodes", "meshes",
                                          "materials", "accessors", "bufferViews", "buffers"});
    const auto require = [&](const char *list, const QJsonValue &index) {
        const QJsonValue item = all[list].toArray().at(index.toInteger(-1));
        if (item.isUndefined())
            throw Error(tr("There is no %1[%2].").arg(list).arg(index.toInteger(-1)));
        return item.toObject();
    };
    alterEach(json, "meshes", [&](QJsonObject &mesh) {
        alterEach(mesh, "primitives", [&](QJsonObject &primitive) {
            const QJsonObject attributes =
                withOnlyKeys(primitive.value("attributes").toObject(), {"POSITION"});
            for (const QJsonValue &index : {attributes["POSITION"], primitive.value("indices")}) {
                if (index.isUndefined())
                    continue;
                const QJsonObject accessor = require("accessors", index);
                if (accessor.contains("sparse"))
                    throw Error(tr("Sparse accessors are not read. Export it again without them."));
                require("bufferViews", accessor["bufferView"]);
            }
            primitive = withOnlyKeys(primitive, {"indices", "material", "mode"});
            primitive["attributes"] = attributes;
        });
    });
    alterEach(json, "buffers", [](QJsonObject &buffer) {
        if (!buffer.contains("uri"))
            buffer["uri"] = toString(ownBuffer);
    });
    return json;
}

struct GltfFiles {
    const Source &source;
    QByteArray binary;
    QString failure = {};
};

bool readGltfBuffer(std::vector<unsigned char> *out, std::string * /*error*/,
                    const std::string &name, void *user)
{
    GltfFiles &files = *static_cast<GltfFiles *>(user);
    try {
        const QByteArray bytes =
            name == ownBuffer ? files.binary
                              : withPlace(tr("its buffer %1").arg(quoted(toString(name))), [&] {
                                    return readFile(besideFile(files.source.path, toString(name)));
                                });
        out->assign(bytes.begin(), bytes.end());
    } catch (const Error &error) {
        files.failure = error.message();
    }
    return files.failure.isEmpty();
}

} // namespace

tinygltf::Model loadGltf(const Source &source)
{
    const GltfParts parts = partsOfGltf(source.bytes);
    const QJsonObject json = geometryOfGltf(parseJsonObject(parts.json));
    // The chunk is padded to a multiple of four bytes.
    GltfFiles files = {source, parts.binary.left(json["buffers"][0]["byteLength"].toInteger())};
    tinygltf::TinyGLTF loader;
    loader.SetFsCallbacks({[](const std::string & /*name*/, void * /*user*/) { return true; },
                           [](const std::string &name, void * /*user*/) { return name; },
                           readGltfBuffer, nullptr, &files});
    const QByteArray text = QJsonDocument(json).toJson(QJsonDocument::Compact);
    tinygltf::Model model;
    std::string error;
    std::string warning;
    if (!loader.LoadASCIIFromString(&model, &error, &warning, text.constData(),
                                    unsigned(text.size()), {}))
        throw Error(files.failure.isEmpty()
                        ? tr("It is not valid glTF: %1").arg(toString(error).simplified().left(200))
                        : files.failure);
    return model;
}

GltfNumbers::GltfNumbers(const tinygltf::Model &model, int accessor, int width)
{
    const tinygltf::Accessor &own = gltfItem(model.accessors, accessor, "accessors");
    const tinygltf::BufferView &view = gltfItem(model.bufferViews, own.bufferView, "bufferViews");
    const std::vector<unsigned char> &bytes = gltfItem(model.buffers, view.buffer, "buffers").data;
    m_type = own.componentType;
    m_isNormalised = own.normalized;
    m_count = own.count;
    if (tinygltf::GetNumComponentsInType(own.type) != width
        || m_type == TINYGLTF_COMPONENT_TYPE_DOUBLE || own.ByteStride(view) <= 0)
        throw Error(tr("accessors[%1]: It has the wrong type.").arg(accessor));
    m_stride = own.ByteStride(view);
    const double size = double(own.byteOffset) + (double(m_count) - 1) * double(m_stride)
                        + width * tinygltf::GetComponentSizeInBytes(m_type);
    if (m_count == 0 || size > double(view.byteLength)
        || double(view.byteOffset) + size > double(bytes.size()))
        throw Error(
            tr("accessors[%1]: It is empty, or runs past the end of its buffer.").arg(accessor));
    m_data = bytes.data() + view.byteOffset + own.byteOffset;
}

double GltfNumbers::at(std::size_t item, int part) const
{
    const auto read = [&]<class Number>(Number /*type*/) -> double {
        const double value =
            qFromLittleEndian<Number>(m_data + item * m_stride + part * sizeof(Number));
        return m_isNormalised && std::is_integral_v<Number>
                   ? std::max(value / std::numeric_limits<Number>::max(), -1.0)
                   : value;
    };
    switch (m_type) {
    case TINYGLTF_COMPONENT_TYPE_BYTE:
        return read(qint8());
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE:
        return read(quint8());
    case TINYGLTF_COMPONENT_TYPE_SHORT:
        return read(qint16());
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT:
        return read(quint16());
    case TINYGLTF_COMPONENT_TYPE_FLOAT:
        return read(float());
    default:
        return read(quint32());
    }
}

} // namespace pathsmith
