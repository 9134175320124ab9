#pragma once

#include "core/edit/PasteResult.h"

namespace pathsmith {

/// pasted(), for a clip that cutsInto() the project's mesh. The triangles are numbered anew, so the
/// result's project has plain ground on `source` already.
PasteResult pastedIntoMesh(Project project, const CellClip &clip,
                           const std::optional<CellClip> &lifted, const Region &source,
                           const Progress &progress);

} // namespace pathsmith
