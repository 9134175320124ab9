#pragma once

#include "core/edit/CellClip.h"
#include "core/map/Project.h"

namespace pathsmith {

/// What putting a clip down makes of a project.
struct PasteResult {
    Project project; ///< All but its cells.
    CellPatch patch; ///< In the project's own terrains.
    QString loss;    ///< The fences and links that have no place; empty if there are none.
};

/// If the clip was `lifted` off `source`, the route ends and the ends of links there go with it.
PasteResult pasted(Project project, const CellClip &clip, const std::optional<CellClip> &lifted,
                   const Region &source, const Progress &progress);

} // namespace pathsmith
