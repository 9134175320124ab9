#include "core/base/Limits.h"
#include "core/formats/mesh/MeshBuilder.h"
#include "core/formats/mesh/MeshFormats.h"
#include "core/formats/mesh/MeshMaterials.h"
#include "core/io/Files.h"
#include "core/io/TextInput.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pathsmith {

namespace {

/// OBJ has no place for a cost, so ours follows each "usemtl" in a comment that starts with this.
constexpr std::string_view terrainComment = "#pathsmith";

class ObjReader {
public:
    explicit ObjReader(const InputFile &source) : m_source(source), m_lines(source.bytes) {}

    Import read()
    {
        std::string statement;
        for (bool more = true; more;) {
            m_source.progress.check();
            more = m_lines.next();
            statement += more ? trimmed(m_lines.line()) : "";
            // A comment may end in a Windows path.
            if (more && statement.ends_with('\\') && !statement.starts_with('#')) {
                statement.back() = ' ';
                continue;
            }
            if (const std::vector<std::string_view> words = wordsOf(statement); !words.empty())
                readStatement(words, trimmed(std::string_view(statement).substr(words[0].size())));
            statement.clear();
        }
        Import import = m_builder.finish(m_surfaces.terrains(), m_source.level, m_source.progress);
        m_surfaces.settle(import);
        return import;
    }

private:
    void readStatement(const std::vector<std::string_view> &words, std::string_view rest)
    {
        if (isWord(words[0], "v")) {
            if (words.size() < 4)
                m_lines.fail(tr("A vertex needs three numbers."));
            const std::array point = {m_lines.number(words[1]), m_lines.number(words[2]),
                                      m_lines.number(words[3])};
            m_lines.here([&] { m_builder.addVertex(point); });
        } else if (isWord(words[0], "f")) {
            readFace(words);
        } else if (isWord(words[0], "usemtl")) {
            // Blender's names for no material.
            m_material = {.name = rest == "None" || rest == "(null)" ? QString() : toString(rest),
                          .color = {},
                          .unknown = {}};
            m_terrain = noTerrain;
        } else if (isWord(words[0], "g") || isWord(words[0], "o")) {
            m_group = toString(rest);
            m_terrain = noTerrain;
        } else if (words[0] == terrainComment && words.size() == 3) {
            m_material.blocked = words[1] == "blocked";
            m_material.cost = m_material.blocked ? 1 : m_lines.number(words[1]);
            m_lines.here([&] { limits::checkCost(m_material.cost); });
            m_material.color = QColor::fromString(toString(words[2])).rgb();
        }
    }

    void readFace(const std::vector<std::string_view> &words)
    {
        std::vector<qint64> corners;
        for (const std::string_view word : std::span(words).subspan(1)) {
            if (word.starts_with('#'))
                break;
            const qint64 number = m_lines.integer(word.substr(0, word.find('/')));
            corners.push_back(number < 0 ? m_builder.vertexCount() + number : number - 1);
        }
        m_lines.here([&] {
            if (m_terrain == noTerrain)
                m_terrain = m_material.name.isEmpty() ? m_surfaces.ofGroup(m_group)
                                                      : m_surfaces.ofMaterial(m_material);
            m_builder.addFace(corners, m_terrain, m_lines.lineNumber());
        });
    }

    const InputFile &m_source;
    LineReader m_lines;
    MeshBuilder m_builder;
    MeshMaterials m_surfaces;
    Terrain m_material; ///< With no name where there is none.
    QString m_group;
    TerrainId m_terrain = noTerrain; ///< Theirs, once a face has used it.
};

Import readObj(const InputFile &source)
{
    return ObjReader(source).read();
}

QString materialsPathFor(const QString &path)
{
    return besideFile(path, QFileInfo(path).completeBaseName() + QStringLiteral(".mtl"));
}

/// One word for each terrain, no two alike.
QStringList materialNames(const Terrains &terrains)
{
    static const QRegularExpression unfit(R"([\s#\\\p{C}])",
                                          QRegularExpression::UseUnicodePropertiesOption);
    QStringList names;
    for (const Terrain &terrain : terrains) {
        QString name = terrain.title().replace(unfit, QStringLiteral("_"));
        while (names.contains(name))
            name += u'_';
        names << name;
    }
    return names;
}

void writeObj(const Project &project, const QString &path, Progress &progress)
{
    const Map map = asMesh(project, progress);
    const Mesh &mesh = *map.shape->editableMesh();
    const MeshData &data = mesh.data();
    const QStringList names = materialNames(map.terrains);

    QString text =
        QStringLiteral("mtllib %1\no Navmesh\n").arg(QFileInfo(materialsPathFor(path)).fileName());
    for (std::size_t vertex = 0; vertex < data.vertices.size(); ++vertex) {
        text += QStringLiteral("v %1 %2 %3\n")
                    .arg(exactNumber(data.vertices[vertex].x()),
                         exactNumber(data.heights.empty() ? 0 : data.heights[vertex]),
                         exactNumber(data.vertices[vertex].y()));
    }
    for (CellId cell = 0; cell < mesh.cellCount(); ++cell) {
        progress.report(cell, mesh.cellCount());
        if (const Terrain &terrain = map.terrainAt(cell);
            cell == 0 || map.cells[cell] != map.cells[cell - 1]) {
            text += QStringLiteral("usemtl %1\n%2 %3 %4\n")
                        .arg(names[map.cells[cell]], toString(terrainComment),
                             terrain.blocked ? "blocked" : exactNumber(terrain.cost),
                             terrain.color.name());
        }
        // Anticlockwise from above, so that the faces look up.
        const auto [a, b, c] = mesh.corners(cell);
        text += QStringLiteral("f %1 %2 %3\n").arg(a + 1).arg(c + 1).arg(b + 1);
    }
    QString materials;
    for (qsizetype id = 0; id < names.size(); ++id) {
        const QColor color = map.terrains[std::size_t(id)].color;
        materials += QStringLiteral("newmtl ") + names[id]
                     + QStringLiteral("\nKd %1 %2 %3\n\n")
                           .arg(color.redF())
                           .arg(color.greenF())
                           .arg(color.blueF());
    }
    writeFile(path, text.toUtf8());
    writeFile(materialsPathFor(path), materials.toUtf8());
}

QStringList objCompanions(const Project & /*project*/, const QString &path)
{
    return {materialsPathFor(path)};
}

} // namespace

Format objFormat()
{
    return {tr("Wavefront navigation mesh"), {"obj"}, readObj, writeObj, meshLosses, objCompanions};
}

} // namespace pathsmith
