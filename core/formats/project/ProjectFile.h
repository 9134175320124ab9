#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

/// The newest that can be read. A project is written with the lowest version that holds it.
constexpr int projectVersion = 3;

Format projectFormat();

Import readProject(const InputFile &source);

void writeProject(const Project &project, const QString &path, Progress &progress);

/// The same project always gives the same bytes. A linked level is named from `path`, where they
/// will be.
QByteArray projectBytes(const Project &project, const Progress &progress = {},
                        const QString &path = {});

} // namespace pathsmith
