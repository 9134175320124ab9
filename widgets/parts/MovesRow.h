#pragma once

class QFormLayout;

namespace pathsmith {

class Document;

/// Adds a box that chooses whether a document's moves may pass corners, if its shape has any.
void addMovesRow(QFormLayout &form, Document &document);

} // namespace pathsmith
