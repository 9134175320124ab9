#pragma once

#include "core/edit/Reshape.h"

#include <functional>

class QWidget;

namespace pathsmith {

/// A change to a whole project that takes a while. It is safe to call on any thread.
using ProjectEdit = std::function<EditResult(const Project &, Progress &)>;

// Each is empty if the user cancels.
ProjectEdit askForSize(QWidget *parent, const Project &project);
ProjectEdit askForShape(QWidget *parent, const Project &project);

} // namespace pathsmith
