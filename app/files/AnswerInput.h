#pragma once

#include "core/live/AnswerCheck.h"

class QWidget;

namespace pathsmith {

/// Asks whether the answer is on the clipboard or in a file, and has it checked.
void askForAnswer(QWidget &window, const Document &document, AnswerCheck &check);

/// Whether a pasted text is a list of cells, and so more likely an answer than a piece of a map.
bool looksLikeAnswer(const QString &text, const Map &map, const Progress &progress);

} // namespace pathsmith
