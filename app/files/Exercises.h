#pragma once

#include "core/document/Document.h"
#include "core/solution/NumberStyle.h"

class QWidget;

namespace pathsmith {

class Jobs;
class Messages;

// Both make small maps of their own, with the document's rules of movement.

/// Asks for a file, and writes maps on which the usual mistakes give wrong costs.
void exportTraps(QWidget &window, const Document &document, Jobs &jobs, Messages &messages);
/// Asks how many, and writes a worksheet on another map for each member of a class.
void exportClassWorksheets(QWidget &window, const Document &document, NumberStyle numbers,
                           Jobs &jobs, Messages &messages);

} // namespace pathsmith
