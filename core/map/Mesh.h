#pragma once

#include "core/map/BoxIndex.h"
#include "core/map/Shape.h"

#include <QLineF>

#include <array>
#include <mutex>

namespace pathsmith {

using VertexId = std::uint32_t;
using Triangle = std::array<VertexId, 3>;
/// Two vertices, the lower first.
using MeshEdge = std::pair<VertexId, VertexId>;

inline MeshEdge meshEdge(VertexId a, VertexId b)
{
    return std::minmax(a, b);
}

/// What a mesh is made from, and what its editing changes.
struct MeshData {
    std::vector<QPointF> vertices;
    std::vector<double> heights;       ///< One for each vertex, or none at all.
    std::vector<Triangle> triangles;   ///< Of either winding.
    std::vector<MeshEdge> closedEdges; ///< Shared edges that cannot be crossed.
    bool isYUp = false;                ///< It is drawn with y running up the screen.
    /// Where its import joined two borders. They are not saved.
    std::vector<QLineF> seams = {};

    /// Twice the area, positive for a triangle that is clockwise on the screen.
    double turn(const Triangle &triangle) const
    {
        const QPointF first = vertices[triangle[0]];
        return cross(vertices[triangle[1]] - first, vertices[triangle[2]] - first);
    }

    /// Whether a triangle has no area, seen from above.
    bool isDegenerate(const Triangle &triangle) const;
    void dropUnusedVertices();
    /// The same, by moving the last vertices into their places. Most triangles then stay as they
    /// are.
    void fillUnusedVertices();

private:
    void renumber(const std::vector<VertexId> &renumbered, VertexId kept);
};

/// Irregular triangles. Two are neighbours where they, and no third, share two vertices.
class Mesh final : public Shape {
public:
    static constexpr const char *name = "mesh";
    static constexpr const char *label = "Triangle mesh";

    /// Throws an Error that names the first vertex or triangle that is wrong.
    explicit Mesh(MeshData data);

    /// An uneven mesh over `size` squares, two triangles to each.
    static ShapePtr create(QSize size, const QJsonObject &options);
    static ShapePtr fromJson(const QJsonObject &json);

    const MeshData &data() const { return m_data; }
    /// A triangle's vertices in the order of its outline.
    Triangle corners(CellId cell) const;
    /// The mean height of a triangle's corners.
    double heightOf(CellId cell) const;
    /// From the lowest to the highest.
    const std::vector<CellId> &bottomUp() const { return m_bottomUp; }
    /// How many edges three or more triangles share. None of them can be crossed.
    int crowdedEdgeCount() const { return m_crowdedEdges; }

    QString key() const override { return name; }
    QString description() const override;
    QJsonObject toJson() const override;
    QStringList jsonKeys() const override
    {
        return {"shape", "vertices", "triangles", "heights", "closedEdges", "yUp"};
    }
    const Mesh *editableMesh() const override { return this; }
    bool placesArePoints() const override { return true; }
    bool hasFloors() const override;
    double heightAt(CellId cell, QPointF point) const override;
    CellId cellCount() const override { return CellId(m_centres.size()); }
    QRectF bounds() const override { return m_bounds; }
    double cellSize() const override { return m_cellSize; }
    double largestCell() const override { return m_largestCell; }
    QPointF centre(CellId cell) const override { return m_centres[cell]; }
    Outline outline(CellId cell) const override;
    /// Where floors overlap, the highest.
    CellId cellAt(QPointF point) const override { return shownCellAt(point, {}); }
    CellId shownCellAt(QPointF point, const HeightRange &range) const override;
    /// Every triangle that has a point within it or on its border, on any floor.
    std::vector<CellId> cellsAt(QPointF point) const;
    /// The point of a triangle that is nearest to another, seen from above.
    QPointF nearestIn(CellId cell, QPointF point) const override;

    std::vector<QLineF> seams() const override { return m_data.seams; }
    /// Points that are closer than this differ only by rounding.
    double noise() const { return m_noise; }
    QTransform projection() const override
    {
        return m_data.isYUp ? QTransform::fromScale(1, -1) : QTransform();
    }
    Region cellsNear(const QRectF &rect) const override;
    std::vector<CellId> cellsToPaint(const QRectF &rect) const override;
    Region cellsWithin(Figure figure, QPointF corner, QPointF opposite) const override;
    CroppedShape cutout(const Region &region) const override;
    QPointF snap(const Outline & /*outline*/) const override { return {}; }
    CellId cellOf(Place place) const override;
    /// Rounded to about a hundredth of a cell, so that people can read it, unless that would put it
    /// in another triangle.
    Place placeAt(QPointF point) const override { return placeOn(cellAt(point), point); }
    Place placeOn(CellId cell, QPointF point) const override;
    QPointF pointOf(Place place) const override { return {place.x, place.y}; }
    QString cellName(CellId cell) const override { return QString::number(cell); }
    QString whyOutside(Place place) const override
    {
        return tr("%1 is outside the map: no triangle lies under it.").arg(placeText(place));
    }

    int edgeCount() const override { return 3; }
    int moveCount() const override { return 3; }
    CellId neighbour(CellId cell, int move) const override { return m_neighbours[cell][move]; }
    CellId pattern(CellId cell) const override { return cell; }
    std::vector<Move> moveTable(const Movement &movement) const override;
    std::vector<MoveMask> legalMoves(std::span<const std::uint8_t> open,
                                     std::span<const std::uint8_t> barred,
                                     Diagonal diagonal) const override;
    std::vector<QPointF> moveVectors() const override;
    bool supports(Setting setting) const override;

    double openDistance(CellId from, CellId to, bool /*corners*/,
                        double /*diagonalCost*/) const override
    {
        return norm(m_centres[to] - m_centres[from]);
    }

private:
    std::vector<std::uint8_t> flagsNear(const QRectF &rect) const;
    void validate() const;
    void joinNeighbours();
    bool covers(CellId cell, QPointF point) const;

    MeshData m_data;
    std::vector<QPointF> m_centres;
    std::vector<std::array<CellId, 3>> m_neighbours;
    std::vector<CellId> m_bottomUp;
    BoxIndex m_index;
    QRectF m_bounds;
    double m_cellSize = 0;
    double m_largestCell = 0;
    double m_noise = 0;
    int m_crowdedEdges = 0;
    mutable std::once_flag m_floorsSought;
    mutable bool m_hasFloors = false;
};

} // namespace pathsmith
