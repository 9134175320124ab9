#pragma once

#include "core/paint/Scene.h"

#include <QIODevice>

namespace pathsmith {

/// Throws an Error that says why, if a search cannot be worked through on paper.
void requireFitsOnPaper(const Solution &solution);

/// A PDF with the map and a table of steps to fill in, and then the same with the answers.
void writeWorksheet(const Scene &scene, const Solution &solution, QIODevice &file,
                    Progress &progress);

} // namespace pathsmith
