#pragma once

#include "core/formats/tiled/TiledText.h"

#include <QList>

namespace pathsmith::tiled {

/// The tiles of a layer's or a chunk's "data", however it is encoded. Throws an Error unless
/// they fill `size`.
QList<Gid> unpackTiles(const QJsonValue &data, const QString &encoding, const QString &compression,
                       QSize size);

/// The reverse of that for base64.
QByteArray packTiles(const QList<Gid> &tiles, const QString &compression);

} // namespace pathsmith::tiled
