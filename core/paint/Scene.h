#pragma once

#include "core/explain/CellTrace.h"
#include "core/explain/Narration.h"
#include "core/map/CellPatch.h"
#include "core/paint/Colors.h"
#include "core/paint/DrawableReach.h"
#include "core/paint/LevelArt.h"
#include "core/paint/LevelOfDetail.h"
#include "core/paint/Overlay.h"
#include "core/paint/Polyline.h"
#include "core/paint/Pyramids.h"

namespace pathsmith {

/// A solution, with what is worked out once for drawing it.
struct DrawableSearch {
    DrawableSearch(Solution recorded, const Progress &progress);

    /// Whether it was recorded, and went from cell to cell.
    bool hasCells() const { return solution.trace && solution.trace->cells(); }
    /// Needs hasCells().
    const CellTrace &trace() const { return *solution.trace->cells(); }

    /// Null unless it was recorded, and went at any angle.
    const AnyAngleRecord *cones() const
    {
        return solution.trace ? solution.trace->cones() : nullptr;
    }

    Solution solution;
    StampPyramid stamps;
    /// Where an any-angle search has no cones, or too many to draw, the step at which it first
    /// looks into each cell. Otherwise empty.
    std::vector<Step> seenAt;
    std::vector<Step> parentSteps; ///< As CellRecord gives them. Empty without hasCells().
    Polyline centres;              ///< Of the path's cells.
    Polyline line;                 ///< Empty where the solution has none.

    const Polyline &polyline() const { return line.empty() ? centres : line; }
};

/// A line beside the main path.
struct SecondaryPath {
    enum class Kind : std::uint8_t {
        Plain,
        Cheapest,
        Answer, ///< What the user's own program found.
        Old,    ///< The path before an edit whose answer is due.
        Rough,  ///< One that can be walked, while the cheapest is due.
        Route,
        CutRoute, ///< It has no path, and the points are its stops.
    };

    bool isInterim() const { return kind == Kind::Old || kind == Kind::Rough; }

    std::shared_ptr<const Polyline> points;
    QColor color;
    Kind kind = Kind::Plain;
    bool fails = false;                ///< It is a route that does not do what is expected of it.
    std::optional<QPointF> fault = {}; ///< Where an answer first goes wrong.
};

struct WalkerMark {
    QPointF point;
    bool waiting;
};

struct DoorMark {
    enum class Kind : std::uint8_t { Sound, Broken, Intended };

    QPointF point;
    Kind kind;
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
    bool namedObjects = true;
    bool paintedCells = false;
    HeightRange heights = {};
    bool rulers = true;
    bool allRoutes = false;
    bool betterPath = true; ///< Draw the cheapest path beside one that is not.
    bool motion = true;     ///< Changes ease in, explored cells fade, and the path draws itself.
};

/// Where a frame gets a level's art from.
struct ArtSource {
    std::shared_ptr<const LevelArt> current = {};
    std::shared_ptr<const LevelArt> earlier = {}; ///< Stands in until `current` is ready.
    /// Is told which patches the frame lacked. Without it, the frame makes them itself.
    std::function<void(const std::vector<LevelArt::Key> &)> ask = {};

    /// For a picture that can wait. Empty where the project has no art.
    static ArtSource of(const Project &project);
};

/// Everything that one frame shows. A copy is cheap, and keeps the map and the search alive.
struct Scene {
    Map map;
    /// A window's follows its edits, so it must not go to another thread. See forExport().
    std::shared_ptr<const TerrainPyramid> pyramid;
    ViewOptions options = {};
    Backdrop backdrop = {};

    std::shared_ptr<const DrawableSearch> search = {};
    Step step = 0;
    double pathShown = 1; ///< How much of the path has drawn itself, once the search is over.
    std::shared_ptr<const Overlay> overlay = {};

    std::vector<Place> stops = {};
    std::vector<SecondaryPath> secondaryPaths = {};
    std::vector<WalkerMark> walkers = {};
    // These four point into the editor, and are good until the event loop next runs.
    const Region *selection = nullptr;

    /// Cells that a tool is about to paint: all in the first terrain, if the patch names none.
    const CellPatch *preview = nullptr;
    const Terrains *previewTerrains = nullptr;

    const LevelSource *source = nullptr;
    ArtSource art = {};
    int part = 0;         ///< Of the step after `step`, as in a PlaybackPosition.
    double stepShown = 1; ///< How far the changes of `step` have eased in, from 0 to 1.
    // Painting sets these aside, so that colours are true and the map is clear.
    bool dimsUnexplored = true;
    bool hidesSearch = false;
    bool hasGoalStop = true; ///< As in a Route.
    std::shared_ptr<const DrawableReach> reach = {};
    std::shared_ptr<const ChosenTarget> chosenTarget = {};
    std::shared_ptr<const std::vector<DoorMark>> doors = {};
    const LevelArea *pointedLevel = nullptr; ///< One of the shape's.

    /// A copy for a job, with no pyramid and nothing that points into the editor.
    Scene forExport() const;

    bool showsArt() const { return art.current && options.terrainShare < 1; }
    /// How the map lies, to look as its level does.
    QTransform projection() const
    {
        return source && source->level ? source->level->projection() : map.shape->projection();
    }
    /// Of the map, as it lies.
    QRectF bounds() const { return projection().mapRect(map.shape->bounds()); }
    bool showsFrontier() const
    {
        return search && search->hasCells()
               && ((options.overlay == OverlayKind::Search && !hidesSearch)
                   || (overlay && overlay->isRevealedBySearch));
    }
    bool showsCones() const
    {
        return search && search->cones() && options.overlay == OverlayKind::Search && !hidesSearch;
    }
    /// Whether cells show their g, h and f.
    bool showsNumbers(const LevelOfDetail &detail) const
    {
        return detail.numbers() && showsFrontier() && options.overlay == OverlayKind::Search;
    }
    bool isDimmed() const { return dimsUnexplored && (showsFrontier() || showsCones()); }
    /// Whether the ground shows what the start can reach. That would give away a search under way.
    bool showsReach() const
    {
        return reach && !needsComputing(options.overlay) && (!search || isSearchOver());
    }
    bool isSearchOver() const { return search && step >= search->solution.stepCount(); }

    /// For how many steps ground that was just explored glows amber.
    Step glowSteps() const;
    /// How much amber there is on ground that was explored at a step, out of 256.
    unsigned glowOf(Step explored) const;
};

/// Draws a frame, for the canvas and for exports alike. `canvas` is memory to reuse between frames.
void paintScene(QPainter &painter, const Scene &scene, const Viewport &view, QImage &canvas);

} // namespace pathsmith
