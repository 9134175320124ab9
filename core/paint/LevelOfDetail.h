#pragma once

#include "core/map/Shape.h"
#include "core/paint/Viewport.h"

namespace pathsmith {

/// How much a view shows, which follows the size of a cell on the screen.
struct LevelOfDetail {
    LevelOfDetail(const Shape &shape, const Viewport &view)
        : cell(shape.cellSize() * view.scale()), isSmallMap(shape.cellCount() <= 5000),
          isRegular(shape.isRegular())
    {}

    /// Cells have their true outlines, and are no longer blocks. `ratio` is the screen's density.
    bool outlines(double ratio) const { return cell * ratio >= (isSmallMap ? 2.5 : 4.5); }
    bool gridLines() const { return cell >= 8; }
    /// Blocked cells are hatched. On smaller ones that would only break up thin walls.
    bool hatches() const { return cell >= 8; }
    /// Open cells have an inset mark, and are no longer filled.
    bool marks() const { return cell >= 8; }
    /// An overlay's arrows and crosses.
    bool flow() const { return cell >= 11; }
    bool links() const { return cell >= (isSmallMap ? 10 : 15.5); }

    bool arrows() const { return cell >= 24; }
    bool numbers() const { return cell >= (isSmallMap ? 46 : 56); }

    /// The width that text in a cell is laid out for. Close up, it stops growing.
    double textRoom() const { return std::min(cell, isRegular ? 120.0 : 64.0); }

    double cell; ///< The width of the circle that fits in a cell.
    /// A window full of small cells would be slow to draw in detail, but this map cannot fill one.
    bool isSmallMap;
    bool isRegular; ///< On a mesh, numbers stay small, so as not to hide the room.
};

} // namespace pathsmith
