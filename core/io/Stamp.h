#pragma once

#include <QByteArray>

namespace pathsmith {

/// Ends a PNG, GIF or XML file with a comment that names Pathsmith and holds the digest of all that
/// comes before it.
QByteArray stamped(QByteArray bytes);

/// Whether a file comes from stamped(), and nobody has changed it since.
bool hasIntactStamp(const QByteArray &bytes);

} // namespace pathsmith
