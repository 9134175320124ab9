#pragma once

#include "core/formats/Format.h"
#include "widgets/editor/Jobs.h"

namespace pathsmith {

struct ReviewedImport {
    Import import;
    bool isEdited = false; ///< The user changed or decided something that the file does not say.
};

/// Shows what a file's tokens will become, for the user to change. Nothing if the user cancels.
std::optional<ReviewedImport> review(QWidget &window, Import import, const QString &name);
/// Reads text as a typed grid, lets the user review it, and calls `then` unless that is cancelled.
void reviewText(QWidget &window, Jobs &jobs, const QString &text,
                const std::function<void(const Import &)> &then);
/// An imported map's project, with a route to show. Unless it is linked to a level, it also gets
/// the usual terrains to paint with.
Project withDefaultRouteAndTerrains(const Import &import, const Progress &progress);

} // namespace pathsmith
