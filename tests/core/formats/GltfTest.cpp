#include "core/io/Files.h"
#include "core/map/Mesh.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {

namespace {

template <class Number> QByteArray packed(std::initializer_list<Number> numbers)
{
    QByteArray bytes(qsizetype(numbers.size() * sizeof(Number)), '\0');
    qToLittleEndian<Number>(numbers.begin(), std::ssize(numbers), bytes.data());
    return bytes;
}

/// The members of a file with one right triangle, whose sides are 2 and 3 long. An apostrophe
/// stands for a double quote.
struct GltfSample {
    QByteArray buffer = packed<float>({0, 0, 0, 2, 0, 0, 0, 0, 3});
    QByteArray uri = "a.bin";
    QString bufferFile = "a.bin";
    QByteArray views = "{'buffer': 0, 'byteLength': 36}";
    QByteArray accessor = "'bufferView': 0, 'componentType': 5126, 'count': 3";
    QByteArray primitives = "{'attributes': {'POSITION': 0}}";
    QByteArray rest = "'scene': 0";

    Map read() const
    {
        const Folder folder;
        folder.write(bufferFile, buffer);
        QByteArray json = "{'asset': {'version': '2.0'}, 'buffers': [{'uri': '" + uri
                          + "', 'byteLength': " + QByteArray::number(buffer.size())
                          + "}], 'bufferViews': [" + views + "], 'accessors': [{'type': 'VEC3', "
                          + accessor + "}], 'meshes': [{'primitives': [" + primitives + "]}], "
                          + rest + "}";
        return imported(folder.write("a.gltf", json.replace('\'', '"'))).project.map;
    }
    QRectF bounds() const { return read().shape->bounds(); }
    QString error() const
    {
        return errorOf([this] { read(); });
    }
};

/// Two of the triangle's corners are replaced, with (5, 0, 0) and (0, 0, 7).
GltfSample sparseSample(const QByteArray &base, const QByteArray &indices = packed<quint16>({1, 2}))
{
    GltfSample sample;
    sample.buffer = packed<float>({-1, 0, 0, 2, 0, 0, 0, 0, 3, 5, 0, 0, 0, 0, 7}) + indices;
    sample.views += ", {'buffer': 0, 'byteOffset': 36, 'byteLength': 28}";
    sample.accessor =
        base
        + ", 'componentType': 5126, 'sparse': {'count': 2, 'values': {'bufferView': 1}, "
          "'indices': {'bufferView': 1, 'byteOffset': 24, 'componentType': 5123}}";
    return sample;
}

} // namespace

class GltfTest : public QObject {
    Q_OBJECT

private slots:
    void aUriIsPercentEncoded()
    {
        QCOMPARE(imported(fixture("faults/plus.gltf")).project.map.shape->bounds(),
                 QRectF(0, 0, 4, 4));
        QCOMPARE(
            (GltfSample{.uri = "a%20%2B+%C3%A8%2520.bin", .bufferFile = "a ++è%20.bin"}.bounds()),
            QRectF(0, 0, 2, 3));
        VERIFY_CONTAINS(GltfSample{.uri = "gone%21.bin"}.error(), "its buffer \"gone!.bin\"");
    }

    void aBufferMayBePadded()
    {
        QCOMPARE(imported(fixture("faults/padded.gltf")).project.map.shape->bounds(),
                 QRectF(0, 0, 4, 4));
    }

    void positionsMayBeInterleavedAndQuantised()
    {
        const GltfSample sample = {
            .buffer =
                packed<qint16>({9, 9, 9, 9, 0, 0, 0, 9, 9, 9, -32768, 0, 0, 9, 9, 9, 0, 0, 32767}),
            .views = "{'buffer': 0, 'byteOffset': 4, 'byteLength': 34, 'byteStride': 12}",
            .accessor = "'bufferView': 0, 'byteOffset': 4, 'componentType': 5122, 'count': 3, "
                        "'normalized': true",
            .rest = "'extensionsRequired': ['KHR_mesh_quantization']"};
        QCOMPARE(sample.bounds(), QRectF(-1, 0, 1, 1));
    }

    void aSparseAccessorReplacesElements()
    {
        QCOMPARE(sparseSample("'count': 3, 'bufferView': 0").bounds(), QRectF(-1, 0, 6, 7));
        QCOMPARE(sparseSample("'count': 3").bounds(), QRectF(0, 0, 5, 7));
        VERIFY_CONTAINS(sparseSample("'count': 3", packed<quint16>({2, 1})).error(), "must rise");
        VERIFY_CONTAINS(sparseSample("'count': 3", packed<quint16>({1, 3})).error(), "stay below");
        VERIFY_CONTAINS(sparseSample("'count': 4000000000").error(), "past the limit");
    }

    void onlyExtensionsThatMayChangeGeometryAreRefused()
    {
        VERIFY_CONTAINS(errorOf([] { imported(fixture("faults/required.gltf")); }),
                        "EXT_some_geometry");
        QCOMPARE(GltfSample{.rest = "'extensionsRequired': ['KHR_materials_unlit', "
                                    "'KHR_texture_basisu', 'KHR_lights_punctual']"}
                     .error(),
                 "");
    }

    void eachInstanceIsPlacedWithinItsNode()
    {
        GltfSample sample;
        sample.buffer += packed<float>({0, 0, 0, 10, 0, 0, 1, 1, 1, 2, 1, 2})
                         + packed<qint8>({0, 0, 0, 127, 0, 127, 0, 0});
        sample.views += ", {'buffer': 0, 'byteOffset': 36, 'byteLength': 56}";
        sample.accessor +=
            "}, {'type': 'VEC3', 'bufferView': 1, 'componentType': 5126, 'count': 2}, "
            "{'type': 'VEC3', 'bufferView': 1, 'byteOffset': 24, 'componentType': 5126, "
            "'count': 2}, {'type': 'VEC4', 'bufferView': 1, 'byteOffset': 48, 'count': 2, "
            "'componentType': 5120, 'normalized': true";
        sample.rest = "'extensionsRequired': ['EXT_mesh_gpu_instancing'], 'nodes': [{'mesh': 0, "
                      "'translation': [100, 0, 0], 'extensions': {'EXT_mesh_gpu_instancing': "
                      "{'attributes': {'TRANSLATION': 1, 'SCALE': 2, 'ROTATION': 3}}}}]";
        QCOMPARE(sample.read().shape->cellCount(), 2);
        QCOMPARE(sample.bounds(), QRectF(100, -6, 10, 9));
        sample.rest.replace("'SCALE': 2", "'SCALE': 0");
        VERIFY_CONTAINS(sample.error(), "nodes[0]: The attributes of its instances differ");
    }

    void materialsOfOneNameStayApart()
    {
        GltfSample sample;
        sample.primitives = "{'attributes': {'POSITION': 0}, 'material': 0}, "
                            "{'attributes': {'POSITION': 0}, 'material': 1}, "
                            "{'attributes': {'POSITION': 0}, 'material': 0}";
        sample.rest = "'materials': [{'name': 'Mud', 'extras': {'cost': 2}}, "
                      "{'name': 'Mud', 'extras': {'cost': 5}}]";
        const Terrains terrains = sample.read().terrains;
        QCOMPARE(terrains.size(), 2);
        QCOMPARE(std::pair(terrains[0].name, terrains[0].cost), std::pair(QString("Mud"), 2.0));
        QCOMPARE(std::pair(terrains[1].name, terrains[1].cost), std::pair(QString("Mud 2"), 5.0));
    }

    void wrongNumbersAreRefused()
    {
        VERIFY_CONTAINS(
            GltfSample{.views = "{'buffer': 0, 'byteOffset': 4, 'byteLength': 36}"}.error(),
            "runs past the end of buffers[0]");
        VERIFY_CONTAINS(
            GltfSample{.views = "{'buffer': 0, 'byteOffset': -4, 'byteLength': 36}"}.error(),
            "byteOffset: Expected a whole number");
        VERIFY_CONTAINS(
            GltfSample{.views = "{'buffer': 0, 'byteLength': 36, 'byteStride': 8}"}.error(),
            "A stride of 8 bytes");
        VERIFY_CONTAINS(GltfSample{.uri = "data:application/gltf-buffer;base64,AAAA"}.error(),
                        "It has 3 bytes, and should have 36");
        VERIFY_CONTAINS(
            GltfSample{.accessor = "'bufferView': 0, 'componentType': 5130, 'count': 1"}.error(),
            "wrong type");
        VERIFY_CONTAINS(GltfSample{.rest = "'nodes': [{'mesh': 0, 'scale': [2, 2]}]"}.error(),
                        "scale: Expected a list of 3 numbers");
    }

    void anExportedGlbStatesItsLengths()
    {
        const Folder folder;
        const QString path = folder.filePath("a.glb");
        Progress progress;
        formatForWriting(path).write(Project::of(GltfSample().read()), path, progress);
        const QByteArray bytes = readFile(path);
        const auto wordAt = [&](qsizetype at) -> qsizetype {
            return qFromLittleEndian<quint32>(bytes.constData() + at);
        };
        QCOMPARE(wordAt(8), bytes.size());
        QCOMPARE(wordAt(12) % 4, 0);
        QCOMPARE(28 + wordAt(12) + wordAt(20 + wordAt(12)), bytes.size());
    }
};

PATHSMITH_TEST(GltfTest)

} // namespace pathsmith

#include "GltfTest.moc"
