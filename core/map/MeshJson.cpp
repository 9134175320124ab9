#include "core/base/Limits.h"
#include "core/map/Mesh.h"

#include <QJsonArray>

namespace pathsmith {

namespace {

/// Calls `add` with each item of `json[key]`, a list whose items are lists of `size` numbers.
template <std::size_t size, class Add>
void readTuples(const QJsonObject &json, const QString &key, const Add &add)
{
    const QJsonArray list = json[key].toArray();
    for (qsizetype index = 0; index < list.size(); ++index) {
        const QJsonArray tuple = list[index].toArray();
        std::array<double, size> numbers = {};
        for (std::size_t at = 0; at < size; ++at) {
            if (tuple.size() != qsizetype(size) || !tuple[qsizetype(at)].isDouble())
                throw Error(
                    tr("%1[%2]: Expected a list of %3 numbers.").arg(key).arg(index).arg(size));
            numbers[at] = tuple[qsizetype(at)].toDouble();
        }
        add(numbers);
    }
}

/// What is no vertex number becomes one that the mesh reports as missing.
VertexId toVertex(double number)
{
    return number >= 0 && number < double(noCell) && number == std::floor(number) ? VertexId(number)
                                                                                  : noCell;
}

} // namespace

ShapePtr Mesh::fromJson(const QJsonObject &json)
{

    for (const char *key : {"vertices", "triangles", "heights", "closedEdges"}) {
        if (json.contains(key) && !json[key].isArray())
            throw Error(tr("%1: Expected a list.").arg(key));
    }
    MeshData data;
    data.isYUp = json["yUp"].toBool();
    readTuples<2>(json, "vertices",
                  [&](const auto &at) { data.vertices.emplace_back(at[0], at[1]); });
    readTuples<3>(json, "triangles", [&](const auto &at) {
        data.triangles.push_back({toVertex(at[0]), toVertex(at[1]), toVertex(at[2])});
    });
    readTuples<2>(json, "closedEdges", [&](const auto &at) {
        data.closedEdges.push_back(meshEdge(toVertex(at[0]), toVertex(at[1])));
    });
    const QJsonArray heights = json["heights"].toArray();
    for (const auto &height : heights) {
        if (!height.isDouble())
            throw Error(tr("heights[%1]: Expected a number.").arg(data.heights.size()));
        data.heights.push_back(height.toDouble());
    }
    return std::make_shared<Mesh>(std::move(data));
}

QJsonObject Mesh::toJson() const
{
    QJsonArray vertices;
    for (const QPointF &vertex : m_data.vertices)
        vertices.append(QJsonArray{vertex.x(), vertex.y()});
    QJsonArray triangles;
    for (const auto &[a, b, c] : m_data.triangles)
        triangles.append(QJsonArray{qint64(a), qint64(b), qint64(c)});
    QJsonArray heights;
    for (const double height : m_data.heights)
        heights.append(height);
    QJsonArray closedEdges;
    for (const auto &[a, b] : m_data.closedEdges)
        closedEdges.append(QJsonArray{qint64(a), qint64(b)});

    QJsonObject json = {{"shape", key()}, {"vertices", vertices}, {"triangles", triangles}};
    if (m_data.isYUp)
        json["yUp"] = true;
    if (!heights.isEmpty())
        json["heights"] = heights;
    if (!closedEdges.isEmpty())
        json["closedEdges"] = closedEdges;
    return json;
}

} // namespace pathsmith
