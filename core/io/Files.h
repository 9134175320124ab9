#pragma once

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

/// Decodes an image, refusing one that is past the limits on a map before reading its pixels.
QImage decodeImage(const QByteArray &bytes);
QByteArray encodePng(const QImage &image);

/// The path of `name`, which a file at `path` refers to.
QString besideFile(const QString &path, const QString &name);

} // namespace pathsmith
