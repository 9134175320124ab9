#pragma once

#include "core/base/Limits.h"

#include <QByteArray>
#include <QIODevice>
#include <QImage>
#include <QString>

#include <functional>

namespace pathsmith {

/// A whole ordinary file, within the limit on size. The Error does not name the file.
QByteArray readFile(const QString &path);

/// Replaces a file all at once, or leaves it as it was. The Error names the file.
void writeFile(const QString &path, const std::function<void(QIODevice &)> &write);
void writeFile(const QString &path, const QByteArray &bytes);

/// Tells whether another program has changed a file. Its time of change does not: that moves on a
/// mere touch, and may stand still on a network share.
QByteArray digestOf(const QByteArray &bytes);
/// Empty where the file cannot be read. For a folder, it is that of the names in it.
QByteArray digestOfFile(const QString &path);

enum class ExifRotation : std::uint8_t { AsStored, ByExif };

/// Decodes an image, refusing one that is past the limits on a map, or that needs more than `room`
/// bytes, before reading its pixels.
QImage decodeImage(const QByteArray &bytes, ExifRotation rotation = ExifRotation::AsStored,
                   qint64 room = limits::fileBytes);
QByteArray encodePng(const QImage &image);

/// The path of `name`, which a file at `path` refers to.
QString besideFile(const QString &path, const QString &name);

} // namespace pathsmith
