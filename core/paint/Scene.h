#pragma once

#include "core/analysis/Narration.h"
#include "core/edit/Clip.h"
#include "core/paint/Art.h"
#include "core/paint/Colors.h"
#include "core/paint/Detail.h"
#include "core/paint/Overlay.h"
#include "core/paint/Pyramids.h"
#include "core/paint/Track.h"

namespace pathsmith {

/// A solution, with what is worked out once for drawing it.
struct ShownSearch {
    ShownSearch(Solution recorded, const Progress &progress);

    /// Whether it was recorded, and went from cell to cell.
    bool hasCells() const { return solution.trace != nullptr; }
    /// Needs hasCells().
    const Trace &trace() const { return *solution.trace; }

    Solution solution;
    StampPyramid stamps;
    /// Where an any-angle search has no cones, or too many to draw, the step at which it first
    /// looks into each cell. Otherwise empty.
    std::vector<Step> seenAt;
    Region pathCells;
    Polyline centres; ///< Of the path's cells.
    Polyline line;    ///< Empty where the solution has none.

    const Polyline &track() const { return line.empty() ? centres : line; }
};

/// A line beside the main path.
struct Trail {
    enum class Kind : std::uint8_t {
        Plain,
        Cheapest,
        Old, ///< The path before an edit whose answer is due.

        Route,
        CutRoute, ///< It has no path, and the points are its stops.
    };

    const Polyline *points;
    QColor color;
    Kind kind = Kind::Plain;
    bool fails = false; ///< It is a route that does not do what is expected of it.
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
    /// How much the terrain covers a level's art: from 0, not at all, to 1, wholly.
    double terrainShare = 0.5;
    bool spots = true;
    bool paintedCells = false;
    HeightRange heights = {};
    bool rulers = true;
};

/// Where a frame gets a level's art from.
struct ArtSource {
    std::shared_ptr<const Art> current = {};
    std::shared_ptr<const Art> earlier = {}; ///< Stands in until `current` is ready.
    /// Is told which patches the frame lacked. Without it, the frame makes them itself.
    std::function<void(const std::vector<Art::Key> &)> ask = {};

    /// For a picture that can wait. Empty where the project has no art.
    static ArtSource of(const Project &project);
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

    /// Cells that a tool is about to paint: all in the first terrain, if the patch names none.
    const Patch *preview = nullptr;
    const Terrains *previewTerrains = nullptr;

    const LevelLink *link = nullptr;
    ArtSource art = {};
    int part = 0; ///< Of the step after `step`, as in a Moment.

    bool showsArt() const { return art.current && options.terrainShare < 1; }
    /// How the map lies, to look as its level does.
    QTransform projection() const
    {
        return link && link->level ? link->level->projection() : map.shape->projection();
    }
    /// Of the map, as it lies.
    QRectF bounds() const { return projection().mapRect(map.shape->bounds()); }
    bool showsFrontier() const
    {
        return search && search->hasCells()
               && (options.overlay == OverlayKind::Search || (overlay && overlay->followsSearch));
    }
    bool fillsPath() const
    {
        return showsFrontier() && !overlay && isSearchOver() && pathShown >= 1;
    }
    bool showsSights() const
    {
        return search && search->solution.sights && options.overlay == OverlayKind::Search;
    }
    bool isSearchOver() const { return search && step >= search->solution.stepCount(); }
};

/// Draws a frame, for the canvas and for exports alike. `canvas` is memory to reuse between frames.
void paintScene(QPainter &painter, const Scene &scene, const Viewport &view, QImage &canvas);

} // namespace pathsmith
