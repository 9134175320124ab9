#pragma once

#include "core/export/Pictures.h"

class QWidget;

namespace pathsmith {

/// Nothing if the user cancels.
std::optional<PictureOptions> askForPictureOptions(QWidget *parent, const Scene &scene,
                                                   bool animated, int panes);

} // namespace pathsmith
