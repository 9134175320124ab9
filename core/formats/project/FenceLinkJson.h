#pragma once

#include "core/formats/project/JsonFields.h"

#include <QByteArrayList>

namespace pathsmith {

// The keys of version 2: "units", "fences" and "links", and "unit" in a route.

/// Takes them out of `top`, and out of the unknown keys of the routes, which have been read. In a
/// file of version 1 they are somebody else's, and stay there. Returns notes.
QStringList readFencesAndLinks(JsonFields &top, int version, Project &project);

/// Those of the three lists that are not empty, each as `"key": value`.
QByteArrayList fenceAndLinkMembers(const Project &project);

/// Each version keeps any key that it does not know. One that was given a meaning after `version`
/// goes on under a name such as NAMEInVersion1.
void setAside(QJsonObject &unknown, const QString &key, int version = 1);

} // namespace pathsmith
