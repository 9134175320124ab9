#pragma once

#include "core/paint/Scene.h"

#include <QIODevice>

namespace pathsmith {

/// Throws an Error that says why, if a search cannot be worked through on paper.
void requireFitsOnPaper(const Solution &solution);

enum class AnswerKey : std::uint8_t { Included, LeftOut };

/// A PDF with the map and a table of steps to fill in, for the recorded search of each scene.
/// Several are numbered. Their keys, which are the same with the answers, come last.
void writeWorksheets(std::span<const Scene> scenes, AnswerKey key, QIODevice &file,
                     Progress &progress);

} // namespace pathsmith
