#pragma once

#include "core/verify/Answer.h"

#include <string_view>

namespace pathsmith {

// Each reads one of the forms in which programs print cells. It gives an empty answer where the
// text does not have that form.

/// Rows under a header that names x and y, or a row and a column.
Answer readTable(std::string_view text, const Progress &progress);
/// Such as {"x": 0, "y": 1} or Node(row=1, col=0), and the events of a Posthoc trace.
Answer readNamedFields(std::string_view text, AnswerKind wanted, const Progress &progress);
/// Such as (0, 1) or 0,1, or two numbers alone on a line.
Answer readPairs(std::string_view text, AnswerKind wanted, const Progress &progress);
/// Such as North, up, or NNE.
Answer readDirections(std::string_view text, const Progress &progress);
/// The map with the path drawn in it.
Answer readDrawing(std::string_view text, const Map &map, CellId start, CellId goal,
                   const Progress &progress);

} // namespace pathsmith
