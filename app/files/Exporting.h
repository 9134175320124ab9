#pragma once

#include "core/base/Progress.h"

#include <QStringList>

#include <functional>

class QWidget;

namespace pathsmith {

class Jobs;
class Messages;

/// An export that is ready to be written.
struct ExportPlan {
    QStringList files; ///< All that it writes. The one that the user named comes first.
    std::function<void(Progress &)> write; ///< Runs in the background, so it must capture values.
    /// Whether to ask before replacing any file, and not only another program's level.
    bool asksBeforeReplacing = false;
    QStringList losses = {}; ///< What the format cannot hold. The user is asked first.
    QString remark = {};     ///< Shown when it is done.
};

/// Says what an export would destroy or lose and asks, if there is any such thing. Then writes it,
/// and keeps a backup of each level that Pathsmith did not write.
void runExport(QWidget &window, Jobs &jobs, Messages &messages, const ExportPlan &plan);

} // namespace pathsmith
