#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

/// Writes GLB if the path ends in ".glb", and otherwise JSON with its buffer embedded.
void writeGltf(const Project &project, const QString &path, Progress &progress);
QStringList gltfLosses(const Project &project);

} // namespace pathsmith
