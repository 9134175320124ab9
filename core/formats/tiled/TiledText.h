#pragma once

#include <QColor>
#include <QJsonObject>

namespace pathsmith::tiled {

// Tiled writes each kind of file as XML or as JSON. Both are read into the JSON form, in which a
// number or a boolean may then be text, and "line" is where an element began.

/// A tile's number across all tilesets, under its flip flags. 0 is no tile.
using Gid = std::uint32_t;

/// `root` is the XML element that is expected. A map is held to the limits before it is built.
QJsonObject parseFile(const QByteArray &bytes, QStringView root);

/// Each gives `fallback` where the key is left out, and throws an Error for a value of another
/// kind.
double numberIn(const QJsonObject &json, const char *key, double fallback = 0);
bool flagIn(const QJsonObject &json, const char *key, bool fallback = false);
QString textIn(const QJsonObject &json, const char *key);
Gid gidIn(const QJsonObject &json, const char *key, Gid fallback = 0);
/// A size or a place in an image, kept within what an image can have.
int pixelsIn(const QJsonObject &json, const char *key, int fallback = 0);
/// Invalid where there is none.
QColor colorIn(const QJsonObject &json, const char *key);

/// Such as `line 4: layer "Walls"`, for an error.
QString placeOf(const QJsonObject &json, const QString &what);

} // namespace pathsmith::tiled
