#pragma once

#include "core/export/Pictures.h"

namespace pathsmith {

/// The whole search as a looping animation: it explores, the path draws itself, and it rests.
void writeGif(const PicturePanes &panes, const PictureOptions &options, QIODevice &file,
              Progress &progress);

} // namespace pathsmith
