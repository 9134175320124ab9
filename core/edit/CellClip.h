#pragma once

#include "core/base/Progress.h"
#include "core/geometry/DetachedFencesAndLinks.h"
#include "core/geometry/Faces.h"
#include "core/map/CellPatch.h"
#include "core/map/Map.h"

#include <QTransform>

#include <optional>

namespace pathsmith {

/// Cells lifted off a map, to be put down again on any map of any shape.
struct CellClip {
    Map map; ///< noTerrain where a cell is not part of the clip.
    /// From the clip's own points to those of the map that it hovers over.
    QTransform placement;

    DetachedFencesAndLinks fencesAndLinks; ///< In the clip's own points.

    /// Hovers exactly where it was lifted. The region must not be empty.
    static CellClip lift(const Map &map, const Region &region);

    /// Where it hovers.
    QRectF bounds() const { return placement.mapRect(extent); }
    /// Moved by about `offset`, to where its cells lie on those of `target` the same way up.
    CellClip moved(QPointF offset, const Shape &target) const;
    /// Mirrored where it is, or as near as the cells of `target` allow.
    CellClip flipped(Qt::Orientation orientation, const Shape &target) const;

    /// Where a route end goes that lay on this clip when it hovered as `lifted` does. Nothing for
    /// one that lay elsewhere, or that would leave the map.
    std::optional<Place> carried(Place stop, const CellClip &lifted, const Shape &target) const;
    /// The cells of `target` that it covers, with the clip's own terrain ids.
    CellPatch patchOn(const Shape &target, const Progress &progress) const;
    /// Whether `target` is a mesh that is first cut along edges(), so that the clip keeps its form.
    /// A very large clip, or one on floors, colours the triangles that are there.
    bool cutsInto(const Shape &target) const;
    /// Its border, the borders between its terrains, and its fences, where it hovers.
    Segments edges() const;

    /// One line of symbols for each row, with spaces for the gaps.
    QString toText() const;

    QRectF extent;     ///< Around the clip's cells, in its own points.
    CellId anchor = 0; ///< Its first cell.
};

} // namespace pathsmith
