#include "app/files/Samples.h"

#include "core/document/ProjectIo.h"
#include "core/formats/Format.h"

namespace pathsmith {

std::vector<Sample> samples()
{
    return {
        {"river-crossing", tr("River Crossing"),
         tr("A weighted landscape of triangles, with three routes under test")},
        {"valley-road", tr("Valley Road"),
         tr("A weighted landscape of squares, where the road pays for its detour")},
        {"triangle-field", tr("Triangle Field"), tr("20 × 10 triangles with scattered walls")},
        {"three-numbers", tr("Three Numbers"), tr("A tiny map on which g, h and f are whole")},
        {"first-steps", tr("First Steps"), tr("8 × 8 squares, small enough to read every number")},
        {"heuristic-trap", tr("Heuristic Trap"), tr("A dead end that points straight at the goal")},
        {"open-ground", tr("Open Ground"),
         tr("Nothing in the way, so ties decide what is explored")},
        {"early-stop", tr("Early Stop"),
         tr("Where stopping at the first sight of the goal loses the cheapest path")},
        {"second-look", tr("Second Look"),
         tr("Where a weighted search needs to reopen a cell to find the cheapest path")},
        {"tower-defence", tr("Tower Defence"),
         tr("Guarded routes and choke points. Switch on Walk, and build walls")},
        {"hex-islands", tr("Hex Islands"), tr("A weighted landscape of hexagons")},
        {"mill-village", tr("Mill Village"),
         tr("A Tiled level with its own art, and rules that say what blocks")},
        {"dungeon", tr("Dungeon"),
         tr("A key, a ledge, a portal and a boat, with routes that say who can get where")},
        {"harbour-town", tr("Harbour Town"),
         tr("Four Tiled maps that are joined by doors, one of which is broken")},
        {"courtyard", tr("Courtyard"),
         tr("A navigation mesh. Play the cones of sight, and drag a pillar with Edit Mesh")},
    };
}

Project loadSample(const QString &key)
{
    Progress progress;
    return readWithDigest(QStringLiteral(":/samples/%1.pathsmith").arg(key), progress)
        .import.project;
}

} // namespace pathsmith
