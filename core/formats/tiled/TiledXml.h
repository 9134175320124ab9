#pragma once

#include <QJsonObject>

namespace pathsmith::tiled {

/// Decoded XML, in the form that Tiled gives the same file as JSON.
QJsonObject parseXml(const QByteArray &text, QStringView root);

} // namespace pathsmith::tiled
