#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"

namespace pathsmith {

/// How all the cells of a level have moved between two readings.
struct CellShift {
    QPoint by;
    /// The width or height of the map where cells that leave it come in on the other side, or 0.
    QSize wrap = {0, 0};

    QPoint moved(QPoint position) const;
};

struct FoundShift {
    CellShift shift;
    /// False where an ordinary edit, or another shift, could have had the same result.
    bool isPlain = false;
};

/// Looks for the contents of `before` elsewhere in `after`, as Tiled's Offset Map leaves them. Both
/// are readings of the size of `level`, which is the later one. `unmoved` is how far a cell that
/// stays in its place in the editor moves on the map. Nothing where there is no sign of a shift.
std::optional<FoundShift> findShiftAtSameSize(const Level &level, const Cells &before,
                                              const Cells &after, QPoint unmoved,
                                              const Progress &progress);

} // namespace pathsmith
