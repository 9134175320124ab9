#pragma once

#include <QByteArray>
#include <QJsonObject>

namespace pathsmith {

/// A JSON value on one line, with a space after each comma and colon.
QByteArray inlineJson(const QJsonValue &value);

/// An object's members, each as `"key": value`: those named in `order` first, then the rest by
/// name.
QByteArrayList jsonMembers(const QJsonObject &object, std::initializer_list<const char *> order);

/// An object on one line, with its members ordered as by jsonMembers().
QByteArray inlineJson(const QJsonObject &object, std::initializer_list<const char *> order);

/// Items one to a line between two brackets, for a value that is nested `depth` deep.
QByteArray jsonBlock(const char *brackets, const QByteArrayList &items, int depth);

} // namespace pathsmith
