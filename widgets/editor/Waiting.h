#pragma once

#include "core/base/Progress.h"

#include <functional>

class QWidget;

namespace pathsmith {

struct JobOutcome {
    bool finished = false;
    QString failure; ///< Empty if it finished or was cancelled.
};

/// Runs a job on another thread and returns when it has stopped, so the job may use the caller's
/// variables. Meanwhile the window draws but takes no input; after a moment it shows progress
/// and Cancel.
JobOutcome waitFor(QWidget *window, const QString &label,
                   const std::function<void(Progress &)> &job);

/// Whether a waitFor() on this window has not yet returned. Until it has, the window must stay
/// open and keep its document.
bool isWaiting(const QWidget *window);

} // namespace pathsmith
