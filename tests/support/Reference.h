#pragma once

#include "core/map/Map.h"

#include <map>
#include <set>

namespace pathsmith {

/// The rules of movement written out again, slowly and from their wording, with a textbook
/// Dijkstra. It takes only sizes, vertices and terrains from the product, none of its geometry.
class Reference {
public:
    Reference(const Map &map, const Movement &movement);

    bool isOpen(CellId cell) const { return m_open[cell]; }
    QPointF centre(CellId cell) const { return m_centres[cell]; }
    /// Each legal move's target and cost.
    const std::map<CellId, double> &movesFrom(CellId cell) const { return m_moves[cell]; }

    /// The cheapest cost to each cell; infinite where there is no way.
    std::vector<double> costsFrom(CellId start) const;
    /// Infinite if any move is illegal.
    double costOf(const std::vector<CellId> &path) const;

private:
    void placeCells(const Shape &shape);
    std::vector<QPointF> sharedCorners(CellId a, CellId b) const;
    bool mayPassCorner(CellId from, CellId to, QPointF corner, Diagonal rule) const;

    std::vector<QPointF> m_centres;
    std::vector<std::vector<QPointF>> m_corners;
    std::vector<bool> m_open;
    std::set<std::pair<CellId, CellId>> m_barred;
    std::vector<std::map<CellId, double>> m_moves;
};

} // namespace pathsmith
