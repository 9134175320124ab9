#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

// A digest of a file's bytes tells whether another program has changed it. Its time of change
// does not: that moves on a mere touch, and may stand still on a network share.

struct Reading {
    Import import;
    QByteArray digest;
};

QByteArray digestOf(const QByteArray &bytes);
/// False too where the file cannot be read.
bool fileHolds(const QString &path, const QByteArray &digest);
Reading readWithDigest(const QString &path, Progress &progress);
/// Writes a project, and returns the digest of what it wrote. If there is a file at `path` whose
/// digest is not `expected`, writes and returns nothing.
std::optional<QByteArray> writeUnlessChanged(const Project &project, const QString &path,
                                             const std::optional<QByteArray> &expected,
                                             const Progress &progress);

} // namespace pathsmith
