#pragma once

#include "core/analysis/Narration.h"
#include "core/edit/Clip.h"
#include "core/paint/Colors.h"
#include "core/paint/Overlay.h"
#include "core/paint/Pyramids.h"
#include "core/paint/Viewport.h"

namespace pathsmith {

using Polyline = std::vector<QPointF>;

Polyline centresOf(const Shape &shape, std::span<const CellId> cells);

/// A recorded solution, with what is worked out once for drawing it.
struct ShownSearch {
    ShownSearch(Solution recorded, const Progress &progress);

    const Trace &trace() const { return *solution.trace; }

    Solution solution;
    StampPyramid stamps;
    Polyline centres; ///< Of the path's cells.
};

/// A line beside the main path.
struct Trail {
    const Polyline *points;
    QColor color;
    bool dashed = false;
    bool marksEnds = false;
};

struct WalkerMark {
    QPointF point;
    bool waiting;
};

/// What the user has switched on.
struct ViewOptions {
    OverlayKind overlay = OverlayKind::Search;
    bool gridLines = true;
    bool costs = false;
    bool graph = false;
    NumberStyle numbers = {};
};

/// Everything that one frame shows. It points at things that outlive the frame.
struct Scene {
    const Map &map;
    const TerrainPyramid &pyramid;
    ViewOptions options = {};
    Backdrop backdrop = {};

    const ShownSearch *search = nullptr;
    Step step = 0;
    double pathShown = 1; ///< How much of the path has drawn itself, once the search is over.
    const Overlay *overlay = nullptr;

    std::vector<Place> stops = {};
    std::vector<Trail> trails = {};
    std::vector<WalkerMark> walkers = {};
    const Region *selection = nullptr;

    /// Cells that a tool is about to paint: all in one colour, or else each in its own.
    const Patch *preview = nullptr;
    const Terrains *previewTerrains = nullptr;
    TerrainId previewTerrain = 0;

    bool showsFrontier() const
    {
        return search
               && (options.overlay == OverlayKind::Search || (overlay && overlay->followsSearch));
    }
    bool isSearchOver() const { return search && step >= search->trace().stepCount(); }
};

/// How much a view shows, which follows the size of a cell on the screen.
struct Detail {
    Detail(const Shape &shape, const Viewport &view) : cell(shape.cellSize() * view.scale) {}

    bool gridLines() const { return cell >= 8; }
    /// Open cells are dots, and no longer a fill.
    bool dots() const { return cell >= 8; }
    bool links() const { return cell >= 15.5; }
    /// Explored cells are tinted by one part in 2^this: less where links show them anyway.
    int tintShift() const { return links() ? 3 : 2; }
    bool arrows() const { return cell >= 24; }
    bool numbers() const { return cell >= 56; }

    double cell; ///< The width of the circle that fits in a cell.
};

/// Draws a frame, for the canvas and for exports alike. `canvas` is memory to reuse between frames.
void paintScene(QPainter &painter, const Scene &scene, const Viewport &view, QImage &canvas);

} // namespace pathsmith
