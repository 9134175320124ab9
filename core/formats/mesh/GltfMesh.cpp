#include "core/base/Limits.h"
#include "core/formats/mesh/GltfAccessor.h"
#include "core/formats/mesh/GltfWriter.h"
#include "core/formats/mesh/MeshBuilder.h"
#include "core/formats/mesh/MeshFormats.h"
#include "core/formats/mesh/MeshMaterials.h"

#include <QSet>

#include <ranges>

namespace pathsmith {

namespace {

using Vector3 = std::array<double, 3>;

/// The numbers by which glTF names its ways of drawing triangles. Lower ones are points and lines.
constexpr qint64 triangleList = 4;
constexpr qint64 triangleFan = 6;

/// Each part is empty where the node does not give it.
struct NodeTransform {
    std::vector<double> matrix;
    std::vector<double> scale;
    std::vector<double> rotation;
    std::vector<double> translation;
};

NodeTransform transformOfNode(const QJsonObject &node)
{
    const auto numbers = [&](const char *key, qsizetype count) {
        const QJsonValue value = node[QLatin1String(key)];
        std::vector<double> result;
        for (const QJsonArray list = value.toArray(); const auto &number : list)
            result.push_back(number.toDouble(qQNaN()));
        if (!value.isUndefined()
            && (std::ssize(result) != count
                || std::ranges::any_of(result, [](double number) { return std::isnan(number); })))
            throw Error(tr("%1: Expected a list of %2 numbers.").arg(key).arg(count));
        return result;
    };
    return {numbers("matrix", 16), numbers("scale", 3), numbers("rotation", 4),
            numbers("translation", 3)};
}

/// Takes a point from a node's space to its parent's. Doubles, since a world may be far from 0.
Vector3 inParent(const NodeTransform &node, Vector3 point)
{
    if (const std::vector<double> &m = node.matrix; m.size() == 16) {
        const auto row = [&](int at) {
            return m[at] * point[0] + m[at + 4] * point[1] + m[at + 8] * point[2] + m[at + 12];
        };
        return {row(0), row(1), row(2)};
    }
    for (std::size_t axis = 0; axis < 3 && node.scale.size() == 3; ++axis)
        point[axis] *= node.scale[axis];
    if (const std::vector<double> &q = node.rotation; q.size() == 4) {
        const auto crossed = [&](const Vector3 &v) {
            return Vector3{q[1] * v[2] - q[2] * v[1], q[2] * v[0] - q[0] * v[2],
                           q[0] * v[1] - q[1] * v[0]};
        };
        const Vector3 once = crossed(point);
        const Vector3 twice = crossed(once);
        for (std::size_t axis = 0; axis < 3; ++axis)
            point[axis] += 2 * (q[3] * once[axis] + twice[axis]);
    }
    for (std::size_t axis = 0; axis < 3 && node.translation.size() == 3; ++axis)
        point[axis] += node.translation[axis];
    return point;
}

class GltfReader {
public:
    explicit GltfReader(const InputFile &source) : m_source(source), m_file(source) {}

    Import read()
    {
        const qsizetype scenes = m_file.list("scenes").size();
        if (scenes == 0)
            addAllRoots();
        else
            addNodes(
                m_file.item("scenes", gltfInteger(m_file.json(), "scene", 0))[u"nodes"].toArray());
        Import import = m_builder.finish(m_surfaces.terrains(), m_source.level, m_source.progress);
        m_surfaces.settle(import);
        if (scenes > 1)
            import.notes << tr("Of its %1 scenes, only the default one is read.").arg(scenes);
        if (m_hasLines)
            import.notes << tr("Its points and lines are left out.");
        return import;
    }

private:
    /// Where the positions of an accessor are among the builder's vertices.
    struct VertexRange {
        qint64 first;
        qint64 count;
    };

    void addAllRoots()
    {
        const QJsonArray nodes = m_file.list("nodes");
        QSet<qint64> children;
        for (const auto &node : nodes) {
            for (const QJsonArray own = node.toObject().value(u"children").toArray();
                 const auto &child : own)
                children.insert(child.toInteger(-1));
        }
        for (qint64 node = 0; node < nodes.size(); ++node) {
            if (!children.contains(node))
                addNode(node);
        }
        for (qint64 mesh = 0; mesh < m_file.list("meshes").size() && nodes.isEmpty(); ++mesh)
            addMesh(mesh, {});
    }

    void addNodes(const QJsonArray &indices)
    {
        for (const auto &index : indices)
            addNode(index.toInteger(-1));
    }

    void addNode(qint64 index)
    {
        const QJsonObject node = m_file.item("nodes", index);
        std::optional<qint64> mesh;
        withErrorContext(QStringLiteral("nodes[%1]").arg(index), [&] {
            if (m_seen.contains(index))
                throw Error(tr("It has two parents, or is its own."));
            m_above.push_back(transformOfNode(node));
            if (node.contains(u"mesh"))
                mesh = gltfInteger(node, "mesh");
        });
        m_seen.insert(index);
        limits::checkNesting(int(m_above.size()));
        if (mesh)
            addInstances(*mesh, index, node);
        addNodes(node[u"children"].toArray());
        m_above.pop_back();
    }

    /// A node's mesh, once at each place that EXT_mesh_gpu_instancing gives, or else just once.
    void addInstances(qint64 mesh, qint64 index, const QJsonObject &node)
    {
        const QJsonObject attributes =
            node[u"extensions"][u"EXT_mesh_gpu_instancing"][u"attributes"].toObject();
        std::optional<qint64> count;
        const auto accessorOf = [&](const char *key, GltfAccessor::Content content) {
            std::optional<GltfAccessor> accessor;
            if (!attributes.contains(QLatin1String(key)))
                return accessor;
            withErrorContext(QStringLiteral("nodes[%1]").arg(index), [&] {
                accessor.emplace(m_file, gltfInteger(attributes, key), content);
                if (accessor->count() != count.value_or(accessor->count()))
                    throw Error(tr("The attributes of its instances differ in their counts."));
                count = accessor->count();
                limits::checkMeshTriangles(double(m_instanceCount + *count));
            });
            return accessor;
        };
        const auto scales = accessorOf("SCALE", GltfAccessor::Content::Vectors);
        const auto rotations = accessorOf("ROTATION", GltfAccessor::Content::Rotations);
        const auto translations = accessorOf("TRANSLATION", GltfAccessor::Content::Vectors);
        m_instanceCount += count.value_or(0);
        for (qint64 instance = 0; instance < count.value_or(1); ++instance) {
            const auto numbers = [&](const std::optional<GltfAccessor> &accessor, int width) {
                std::vector<double> result;
                for (int component = 0; accessor && component < width; ++component)
                    result.push_back(accessor->at(instance, component));
                return result;
            };
            m_above.push_back(
                {{}, numbers(scales, 3), numbers(rotations, 4), numbers(translations, 3)});
            addMesh(mesh, node[u"name"].toString());
            m_above.pop_back();
        }
    }

    void addMesh(qint64 index, const QString &nodeName)
    {
        const QJsonObject mesh = m_file.item("meshes", index);
        const QString group = nodeName.isEmpty() ? mesh[u"name"].toString() : nodeName;
        std::map<qint64, VertexRange> added;
        for (const QJsonArray primitives = mesh[u"primitives"].toArray();
             const auto &value : primitives) {
            m_source.progress.check();
            withErrorContext(QStringLiteral("meshes[%1]").arg(index), [&] {
                const QJsonObject primitive = value.toObject();
                const QJsonObject attributes = primitive[u"attributes"].toObject();
                const qint64 mode = gltfInteger(primitive, "mode", triangleList);
                if (mode > triangleFan)
                    throw Error(tr("There is no mode %1.").arg(mode));
                if (mode < triangleList || !attributes.contains(u"POSITION")) {
                    // These count too, or many instances of them would take for ever.
                    limits::checkMeshTriangles(double(++m_indexCount) / 6);
                    m_hasLines = true;
                    return;
                }
                const qint64 accessor = gltfInteger(attributes, "POSITION");
                if (!added.contains(accessor))
                    added[accessor] = addVertices(accessor);
                addFaces(primitive, mode, added[accessor],
                         primitive.contains(u"material")
                             ? terrainOf(gltfInteger(primitive, "material"))
                             : m_surfaces.ofGroup(group));
            });
        }
    }

    VertexRange addVertices(qint64 accessor)
    {
        const GltfAccessor positions(m_file, accessor, GltfAccessor::Content::Vectors);
        const VertexRange range = {m_builder.vertexCount(), positions.count()};
        for (qint64 item = 0; item < positions.count(); ++item) {
            Vector3 point = {positions.at(item, 0), positions.at(item, 1), positions.at(item, 2)};
            for (const NodeTransform &node : std::views::reverse(m_above))
                point = inParent(node, point);
            m_builder.addVertex(point);
        }
        return range;
    }

    void addFaces(const QJsonObject &primitive, qint64 mode, VertexRange vertices,
                  TerrainId terrain)
    {
        std::optional<GltfAccessor> indices;
        if (primitive.contains(u"indices"))
            indices.emplace(m_file, gltfInteger(primitive, "indices"),
                            GltfAccessor::Content::Indices);
        const auto vertexAt = [&](qint64 item) -> qint64 {
            const qint64 vertex = indices ? qint64(indices->at(item)) : item;
            return vertex < vertices.count ? vertices.first + vertex : -1;
        };
        const qint64 count = indices ? indices->count() : vertices.count;
        // A sparse accessor may claim any count, and no strip needs more than six for a triangle.
        m_indexCount += count;
        limits::checkMeshTriangles(double(m_indexCount) / 6);
        const bool isList = mode == triangleList;
        for (qint64 item = 2; item < count; item += isList ? 3 : 1) {
            const std::vector<qint64> corners = {vertexAt(mode == triangleFan ? 0 : item - 2),
                                                 vertexAt(item - 1), vertexAt(item)};
            // A strip repeats a vertex on purpose, to jump.
            if (isList
                || (corners[0] != corners[1] && corners[1] != corners[2]
                    && corners[0] != corners[2]))
                m_builder.addFace(corners, terrain, 0);
        }
    }

    TerrainId terrainOf(qint64 index)
    {
        if (const auto known = m_terrainOfMaterial.find(index); known != m_terrainOfMaterial.end())
            return known->second;
        const QJsonObject material = m_file.item("materials", index);
        const QJsonObject extras = material[u"extras"].toObject();
        Terrain terrain;
        terrain.name = material[u"name"].toString();
        if (terrain.name.isEmpty())
            terrain.name = tr("Material %1").arg(index + 1);
        terrain.blocked = extras[u"blocked"].toBool();
        terrain.cost = extras[u"cost"].toDouble(terrain.cost);
        limits::checkCost(terrain.cost);
        if (extras[u"color"].isString())
            terrain.color = QColor::fromString(extras[u"color"].toString()).rgb();
        return m_terrainOfMaterial[index] = m_surfaces.addMaterial(terrain);
    }

    const InputFile &m_source;
    GltfFile m_file;
    QSet<qint64> m_seen;                ///< The nodes that have been read.
    std::vector<NodeTransform> m_above; ///< From a root down to the node being read.
    std::map<qint64, TerrainId> m_terrainOfMaterial;
    MeshBuilder m_builder;
    MeshMaterials m_surfaces;
    qint64 m_indexCount = 0;
    qint64 m_instanceCount = 0;
    bool m_hasLines = false;
};

Import readGltf(const InputFile &source)
{
    return GltfReader(source).read();
}

} // namespace

Format gltfFormat()
{
    return {tr("glTF navigation mesh"), {"glb", "gltf"}, readGltf, writeGltf, gltfLosses};
}

} // namespace pathsmith
