#pragma once

#include "core/document/Change.h"
#include "core/document/ListDelta.h"
#include "core/document/ProjectDelta.h"
#include "core/document/SpareCells.h"
#include "core/map/CellPatch.h"
#include "core/map/Mesh.h"

#include <variant>

namespace pathsmith {

/// An undo step's contents: the state that a project does not have now, of just the parts that
/// differ. Swapping it in both undoes and redoes.
class UndoDelta {
public:
    /// What leads from `current` back to `other`. `change` must cover all their differences.
    UndoDelta(const Project &other, const Project &current, const Change &change);

    /// Whether swapping it in would change nothing.
    bool isEmpty() const { return !m_rest && std::holds_alternative<std::monostate>(m_cells); }
    /// An estimate of the memory that it holds.
    std::size_t bytes() const;

    /// If this runs out of memory, the project stays as it was.
    Change swapInto(Project &project, SpareCells &spares);

private:
    struct AllCells {
        ShapePtr shape; ///< Null where it is the project's own.
        Cells cells;
    };
    struct MeshDelta {
        ListDelta<QPointF> vertices;
        ListDelta<double> heights;
        ListDelta<Triangle> triangles;
        ListDelta<MeshEdge> closedEdges;
        ListDelta<TerrainId> cells;
    };
    using CellsDelta = std::variant<std::monostate, CellPatch, AllCells, MeshDelta>;

    static CellsDelta cellsDeltaOf(const Map &other, const Map &current);
    Change swapCells(Map &map, SpareCells &spares);

    CellsDelta m_cells;
    std::optional<ProjectDelta> m_rest;
};

} // namespace pathsmith
