#pragma once

#include "core/edit/Reshape.h"

#include <functional>

class QWidget;

namespace pathsmith {

/// A change to a whole project that takes a while. It is safe to call on any thread.
using Reshaper = std::function<Reshaped(const Project &, Progress &)>;

// Each is empty if the user cancels.
Reshaper askForSize(QWidget *parent, const Project &project);
Reshaper askForShape(QWidget *parent, const Project &project);

} // namespace pathsmith
