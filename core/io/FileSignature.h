#pragma once

#include <QByteArray>

namespace pathsmith {

/// Ends a PNG, GIF, XML or YAML file with a comment that names Pathsmith and holds the digest of
/// all that comes before it. A PGM has it on its second line, for all that comes after.
QByteArray withSignature(QByteArray bytes);

/// Whether a file comes from withSignature(), and nobody has changed it since.
bool hasIntactSignature(const QByteArray &bytes);

} // namespace pathsmith
