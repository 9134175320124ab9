#pragma once

#include <QByteArray>

namespace pathsmith {

/// Ends a PNG, GIF or XML file with a comment that names Pathsmith and holds the digest of all that
/// comes before it.
QByteArray withSignature(QByteArray bytes);

/// Whether a file comes from withSignature(), and nobody has changed it since.
bool hasIntactSignature(const QByteArray &bytes);

} // namespace pathsmith
