#pragma once

#include "core/base/Progress.h"
#include "core/map/Map.h"
#include "core/map/Mesh.h"

namespace pathsmith {

/// How far apart two borders may lie, and still be one.
struct JoinDistance {
    double across;
    double height;
    bool betweenIslands = false; ///< Borders of one piece of ground stay apart.

    /// What suits a mesh's size: far less than any wall that somebody meant.
    static JoinDistance usualFor(const MeshData &data);
};

/// Joins borders that face each other within reach: it merges their vertices, and cuts an edge
/// where a vertex of the other side lies on it. The edges that can now be crossed become the mesh's
/// seams.
void joinSeams(MeshData &data, Cells &cells, JoinDistance reach, const Progress &progress);

/// The same with the usual reach. Within one piece of ground it is a tenth of that, since a gap
/// there may well be a thin wall.
void joinUsualSeams(MeshData &data, Cells &cells, const Progress &progress);

} // namespace pathsmith
