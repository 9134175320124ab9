#include "core/formats/mesh/GltfWriter.h"

#include "core/formats/mesh/GltfFile.h"
#include "core/formats/mesh/MeshMaterials.h"
#include "core/io/Files.h"
#include "core/map/Mesh.h"

#include <QColorSpace>
#include <QColorTransform>
#include <QJsonDocument>
#include <QtEndian>

namespace pathsmith {

namespace {

/// One buffer, with a view and an accessor for each list of numbers in it.
struct GltfBuffer {
    QByteArray bytes;
    QJsonArray views;
    QJsonArray accessors;

    /// Each returns the accessor's index.
    int addPositions(const std::vector<float> &numbers)
    {
        constexpr int vertexTarget = 34962;
        std::array low = {numbers[0], numbers[1], numbers[2]};
        std::array high = low;
        for (std::size_t index = 0; index < numbers.size(); ++index) {
            low[index % 3] = std::min(low[index % 3], numbers[index]);
            high[index % 3] = std::max(high[index % 3], numbers[index]);
        }
        accessors << QJsonObject{{"bufferView", addView(numbers, vertexTarget)},
                                 {"componentType", int(GltfComponent::Float)},
                                 {"type", "VEC3"},
                                 {"count", qint64(numbers.size() / 3)},
                                 {"min", QJsonArray{low[0], low[1], low[2]}},
                                 {"max", QJsonArray{high[0], high[1], high[2]}}};
        return int(accessors.size()) - 1;
    }

    int addIndices(const std::vector<quint32> &numbers)
    {
        constexpr int indexTarget = 34963;
        accessors << QJsonObject{{"bufferView", addView(numbers, indexTarget)},
                                 {"componentType", int(GltfComponent::UInt32)},
                                 {"type", "SCALAR"},
                                 {"count", qint64(numbers.size())}};
        return int(accessors.size()) - 1;
    }

    template <class Number> int addView(const std::vector<Number> &numbers, int target)
    {
        const qint64 offset = bytes.size();
        const auto length = qint64(numbers.size()) * qint64(sizeof(Number));
        bytes.resize(offset + length);
        qToLittleEndian<Number>(numbers.data(), std::ssize(numbers), bytes.data() + offset);
        views << QJsonObject{
            {"buffer", 0}, {"byteOffset", offset}, {"byteLength", length}, {"target", target}};
        return int(views.size()) - 1;
    }
};

QJsonObject materialOf(const Terrain &terrain)
{
    const QColor linear = QColorSpace(QColorSpace::SRgb)
                              .transformationToColorSpace(QColorSpace::SRgbLinear)
                              .map(terrain.color);
    const QJsonArray color = {linear.redF(), linear.greenF(), linear.blueF(), 1};
    return {
        {"name", terrain.title()},
        {"pbrMetallicRoughness", QJsonObject{{"baseColorFactor", color}, {"metallicFactor", 0}}},
        {"extras", QJsonObject{{"cost", terrain.cost},
                               {"blocked", terrain.blocked},
                               {"color", terrain.color.name()}}}};
}

/// The file's numbers have seven digits, so a distant mesh is placed by its node.
QPointF originFor(const Mesh &mesh)
{
    const QPointF middle = mesh.bounds().center();
    return norm(middle) > 10 * (mesh.bounds().width() + mesh.bounds().height())
               ? QPointF(middle.toPoint())
               : QPointF();
}

/// All of the file's JSON but its list of buffers.
QJsonObject gltfSceneOf(const Map &map, GltfBuffer &buffer)
{
    const Mesh &mesh = *map.shape->editableMesh();
    const QPointF origin = originFor(mesh);
    std::vector<float> points;
    for (std::size_t vertex = 0; vertex < mesh.data().vertices.size(); ++vertex) {
        const QPointF point = mesh.data().vertices[vertex] - origin;
        points.insert(points.end(),
                      {float(point.x()),
                       mesh.data().heights.empty() ? 0 : float(mesh.data().heights[vertex]),
                       float(point.y())});
    }
    std::map<TerrainId, std::vector<quint32>> faces;
    for (CellId cell = 0; cell < mesh.cellCount(); ++cell) {
        const auto [a, b, c] = mesh.corners(cell);
        std::vector<quint32> &corners = faces[map.cells[cell]];
        corners.insert(corners.end(), {a, c, b});
    }

    const int positions = buffer.addPositions(points);
    QJsonArray primitives;
    QJsonArray materials;
    for (const auto &[terrain, corners] : faces) {
        primitives << QJsonObject{{"attributes", QJsonObject{{"POSITION", positions}}},
                                  {"indices", buffer.addIndices(corners)},
                                  {"material", int(materials.size())}};
        materials << materialOf(map.terrains[terrain]);
    }
    const QJsonObject node = {
        {"name", "Navmesh"}, {"mesh", 0}, {"translation", QJsonArray{origin.x(), 0, origin.y()}}};
    return {{"asset", QJsonObject{{"version", "2.0"}, {"generator", "Pathsmith"}}},
            {"scene", 0},
            {"scenes", QJsonArray{QJsonObject{{"nodes", QJsonArray{0}}}}},
            {"nodes", QJsonArray{node}},
            {"meshes", QJsonArray{QJsonObject{{"name", "Navmesh"}, {"primitives", primitives}}}},
            {"materials", materials},
            {"accessors", buffer.accessors},
            {"bufferViews", buffer.views}};
}

/// The binary part is already a multiple of four bytes long, as a chunk must be.
QByteArray glbOf(QByteArray json, const QByteArray &binary)
{
    const auto word = [](qsizetype value) {
        QByteArray bytes(4, '\0');
        qToLittleEndian(quint32(value), bytes.data());
        return bytes;
    };
    json.append(-json.size() & 3, ' ');
    const QByteArray chunks =
        word(json.size()) + "JSON" + json + word(binary.size()) + QByteArray("BIN\0", 4) + binary;
    return "glTF" + word(2) + word(12 + chunks.size()) + chunks;
}

} // namespace

QStringList gltfLosses(const Project &project)
{
    const Mesh *mesh = project.map.shape->editableMesh();
    if (!mesh)
        return meshLosses(project);
    MeshData rounded = mesh->data();
    for (const QPointF origin = originFor(*mesh); QPointF & vertex : rounded.vertices)
        vertex = {float(vertex.x() - origin.x()), float(vertex.y() - origin.y())};
    const qint64 lost = std::ranges::count_if(rounded.triangles, [&](const Triangle &triangle) {
        return rounded.turn(triangle) * mesh->data().turn(triangle) <= 0;
    });
    return meshLosses(project)
           + (lost > 0 ? QStringList(tr("Triangles that are too thin for the seven digits of this "
                                        "format lose their area: %1.")
                                         .arg(lost))
                       : QStringList());
}

void writeGltf(const Project &project, const QString &path, Progress &progress)
{
    GltfBuffer buffer;
    QJsonObject json = gltfSceneOf(asMesh(project, progress), buffer);
    const bool isBinary = path.endsWith(u".glb", Qt::CaseInsensitive);
    QJsonObject entry = {{"byteLength", qint64(buffer.bytes.size())}};
    if (!isBinary)
        entry.insert(u"uri", QString::fromLatin1("data:application/octet-stream;base64,"
                                                 + buffer.bytes.toBase64()));
    json.insert(u"buffers", QJsonArray{entry});
    const QByteArray text = QJsonDocument(json).toJson(QJsonDocument::Compact);
    progress.check();
    writeFile(path, isBinary ? glbOf(text, buffer.bytes) : text);
}

} // namespace pathsmith
