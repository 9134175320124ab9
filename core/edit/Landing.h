#pragma once

#include "core/edit/Clip.h"
#include "core/map/Project.h"

namespace pathsmith {

/// What putting a clip down makes of a project.
struct Landing {
    Project project; ///< All but its cells.
    Patch patch;     ///< In the project's own terrains.
    QString loss;    ///< The fences and links that have no place; empty if there are none.
};

/// If the clip was `lifted` off `source`, the route ends and the ends of links there go with it.
Landing land(Project project, const Clip &clip, const std::optional<Clip> &lifted,
             const Region &source, const Progress &progress);

} // namespace pathsmith
