#include "core/base/Limits.h"
#include "core/formats/mesh/GltfModel.h"
#include "core/formats/mesh/MeshBuilder.h"
#include "core/formats/mesh/MeshFormats.h"
#include "core/formats/mesh/Surfaces.h"
#include "core/io/Files.h"
#include "core/io/TextInput.h"

#include <QColorSpace>
#include <QColorTransform>
#include <QtEndian>

#include <ranges>
#include <sstream>

namespace pathsmith {

namespace {

using Vector3 = std::array<double, 3>;

/// Takes a point from a node's space to its parent's. Doubles, since a world may be far from 0.
Vector3 inParent(const tinygltf::Node &node, Vector3 point)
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
    explicit GltfReader(const Source &source)
        : m_source(source), m_model(loadGltf(source)), m_seen(m_model.nodes.size())
    {}

    Import read()
    {
        if (m_model.scenes.empty())
            addAllRoots();
        else {
            for (const int node :
                 gltfItem(m_model.scenes, std::max(m_model.defaultScene, 0), "scenes").nodes)
                addNode(node);
        }
        Import import =
            m_builder.finish(m_surfaces.terrains(), m_source.level.join, m_source.progress);
        m_surfaces.settle(import);
        if (m_model.scenes.size() > 1)
            import.notes
                << tr("Of its %1 scenes, only the default one is read.").arg(m_model.scenes.size());
        if (m_hasLines)
            import.notes << tr("Its points and lines are left out.");
        return import;
    }

private:
    void addAllRoots()
    {
        QSet<int> children;
        for (const tinygltf::Node &node : m_model.nodes)
            children.unite({node.children.begin(), node.children.end()});
        for (int node = 0; node < std::ssize(m_model.nodes); ++node) {
            if (!children.contains(node))
                addNode(node);
        }
        for (int mesh = 0; mesh < std::ssize(m_model.meshes) && m_model.nodes.empty(); ++mesh)
            addMesh(mesh, {});
    }

    void addNode(int index)
    {
        const tinygltf::Node &node = gltfItem(m_model.nodes, index, "nodes");
        if (m_seen[index])
            throw Error(tr("nodes[%1]: It has two parents, or is its own.").arg(index));
        m_seen[index] = true;
        m_above.push_back(&node);
        limits::checkNesting(int(m_above.size()));
        if (node.mesh >= 0)
            addMesh(node.mesh, toString(node.name));
        for (const int child : node.children)
            addNode(child);
        m_above.pop_back();
    }

    void addMesh(int index, const QString &name)
    {
        const tinygltf::Mesh &mesh = gltfItem(m_model.meshes, index, "meshes");
        std::map<int, qint64> firstVertices;
        for (const tinygltf::Primitive &primitive : mesh.primitives) {
            m_source.progress.check();
            if (primitive.mode < TINYGLTF_MODE_TRIANGLES
                || !primitive.attributes.contains("POSITION")) {
                m_hasLines = true;
                continue;
            }
            withPlace(QStringLiteral("meshes[%1]").arg(index), [&] {
                const int accessor = primitive.attributes.at("POSITION");
                const GltfNumbers positions(m_model, accessor, 3);
                if (firstVertices.try_emplace(accessor, m_builder.vertexCount()).second)
                    addVertices(positions);
                addFaces(primitive, firstVertices[accessor], positions.count(),
                         primitive.material < 0
                             ? m_surfaces.ofGroup(name.isEmpty() ? toString(mesh.name) : name)
                             : terrainOf(primitive.material));
            });
        }
    }

    void addVertices(const GltfNumbers &positions)
    {
        for (std::size_t item = 0; item < positions.count(); ++item) {
            Vector3 point = {positions.at(item, 0), positions.at(item, 1), positions.at(item, 2)};
            for (const auto &node : std::views::reverse(m_above))
                point = inParent(*node, point);
            m_builder.addVertex({point[0], point[2]}, point[1]);
        }
    }

    void addFaces(const tinygltf::Primitive &primitive, qint64 first, std::size_t vertices,
                  TerrainId terrain)
    {
        const std::optional<GltfNumbers> indices =
            primitive.indices < 0 ? std::nullopt
                                  : std::optional(GltfNumbers(m_model, primitive.indices, 1));
        const auto vertexAt = [&](std::size_t item) -> qint64 {
            const double vertex = indices ? indices->at(item) : double(item);
            return vertex >= 0 && vertex < double(vertices) ? first + qint64(vertex) : -1;
        };
        const bool isList = primitive.mode == TINYGLTF_MODE_TRIANGLES;
        for (std::size_t item = 2; item < (indices ? indices->count() : vertices);
             item += isList ? 3 : 1) {
            const std::vector<qint64> corners = {
                vertexAt(primitive.mode == TINYGLTF_MODE_TRIANGLE_FAN ? 0 : item - 2),
                vertexAt(item - 1), vertexAt(item)};
            // A strip repeats a vertex on purpose, to jump.
            if (isList
                || (corners[0] != corners[1] && corners[1] != corners[2]
                    && corners[0] != corners[2]))
                m_builder.addFace(corners, terrain, 0);
        }
    }

    TerrainId terrainOf(int index)
    {
        const tinygltf::Material &material = gltfItem(m_model.materials, index, "materials");
        Terrain terrain;
        terrain.name =
            material.name.empty() ? tr("Material %1").arg(index + 1) : toString(material.name);
        const auto extra = [&](const char *key) {
            return material.extras.Has(key) ? material.extras.Get(key) : tinygltf::Value();
        };
        terrain.blocked = extra("blocked").IsBool() && extra("blocked").Get<bool>();
        if (extra("cost").IsNumber())
            limits::checkCost(terrain.cost = extra("cost").GetNumberAsDouble());
        if (extra("color").IsString())
            terrain.color = QColor::fromString(toString(extra("color").Get<std::string>())).rgb();
        return m_surfaces.ofMaterial(terrain);
    }

    const Source &m_source;
    tinygltf::Model m_model;
    std::vector<bool> m_seen;
    std::vector<const tinygltf::Node *> m_above; ///< From a root down to the node being read.
    MeshBuilder m_builder;
    Surfaces m_surfaces;
    bool m_hasLines = false;
};

Import readGltf(const Source &source)
{
    return GltfReader(source).read();
}

/// Returns the accessor's index.
template <class Number> int addAccessor(tinygltf::Model &model, const std::vector<Number> &numbers)
{
    constexpr bool arePoints = std::is_floating_point_v<Number>;
    std::vector<unsigned char> &bytes = model.buffers[0].data;
    tinygltf::BufferView &view = model.bufferViews.emplace_back();
    view.buffer = 0;
    view.byteOffset = bytes.size();
    view.byteLength = numbers.size() * sizeof(Number);
    view.target = arePoints ? TINYGLTF_TARGET_ARRAY_BUFFER : TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER;
    bytes.resize(view.byteOffset + view.byteLength);
    qToLittleEndian<Number>(numbers.data(), std::ssize(numbers), bytes.data() + view.byteOffset);
    tinygltf::Accessor &accessor = model.accessors.emplace_back();
    accessor.bufferView = int(model.bufferViews.size()) - 1;
    accessor.componentType =
        arePoints ? TINYGLTF_COMPONENT_TYPE_FLOAT : TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT;
    accessor.type = arePoints ? TINYGLTF_TYPE_VEC3 : TINYGLTF_TYPE_SCALAR;
    accessor.count = numbers.size() / (arePoints ? 3 : 1);
    if constexpr (arePoints) {
        accessor.minValues = accessor.maxValues = {numbers[0], numbers[1], numbers[2]};
        for (std::size_t index = 0; index < numbers.size(); ++index) {
            accessor.minValues[index % 3] =
                std::min<double>(accessor.minValues[index % 3], numbers[index]);
            accessor.maxValues[index % 3] =
                std::max<double>(accessor.maxValues[index % 3], numbers[index]);
        }
    }
    return accessor.bufferView;
}

tinygltf::Material materialOf(const Terrain &terrain, const QString &name)
{
    tinygltf::Material material;
    material.name = name.toStdString();
    const QColor linear = QColorSpace(QColorSpace::SRgb)
                              .transformationToColorSpace(QColorSpace::SRgbLinear)
                              .map(terrain.color);
    material.pbrMetallicRoughness.baseColorFactor = {linear.redF(), linear.greenF(), linear.blueF(),
                                                     1};
    material.pbrMetallicRoughness.metallicFactor = 0;
    material.emissiveFactor = {0, 0, 0};
    material.extras = tinygltf::Value(
        tinygltf::Value::Object{{"cost", tinygltf::Value(terrain.cost)},
                                {"blocked", tinygltf::Value(terrain.blocked)},
                                {"color", tinygltf::Value(terrain.color.name().toStdString())}});
    return material;
}

/// The file's numbers have seven digits, so a distant mesh is placed by its node.
QPointF originFor(const Mesh &mesh)
{
    const QPointF middle = mesh.bounds().center();
    return norm(middle) > 10 * (mesh.bounds().width() + mesh.bounds().height())
               ? QPointF(middle.toPoint())
               : QPointF();
}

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
    const Map map = asMesh(project, progress);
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

    tinygltf::Model model;
    model.asset.version = "2.0";
    model.asset.generator = "Pathsmith";
    model.buffers.emplace_back();
    const int positions = addAccessor(model, points);
    model.meshes.emplace_back().name = "Navmesh";
    QStringList names;
    for (const auto &[terrain, corners] : faces) {
        tinygltf::Primitive &primitive = model.meshes[0].primitives.emplace_back();
        primitive.attributes["POSITION"] = positions;
        primitive.indices = addAccessor(model, corners);
        primitive.mode = TINYGLTF_MODE_TRIANGLES;
        primitive.material = int(names.size());
        QString name = map.terrains[terrain].title();
        while (names.contains(name))
            name += u'_';
        model.materials.push_back(materialOf(map.terrains[terrain], names.emplace_back(name)));
    }
    model.nodes.emplace_back().mesh = 0;
    model.nodes[0].name = "Navmesh";
    model.nodes[0].translation = {origin.x(), 0, origin.y()};
    model.scenes.emplace_back().nodes = {0};
    model.defaultScene = 0;
    std::ostringstream stream;
    if (!tinygltf::TinyGLTF().WriteGltfSceneToStream(&model, stream, false,
                                                     path.endsWith(u".glb", Qt::CaseInsensitive)))
        throw Error(tr("%1: The mesh could not be put into glTF.").arg(path));
    progress.check();
    writeFile(path, QByteArray::fromStdString(stream.str()));
}

} // namespace

Format gltfFormat()
{
    return {tr("glTF navigation mesh"), {"glb", "gltf"}, readGltf, writeGltf, gltfLosses};
}

} // namespace pathsmith
