#pragma once

#include <QString>

namespace pathsmith {

/// Where a project came from.
struct ProjectOrigin {
    QString path = {};      ///< The project file that Save writes; empty if there is none yet.
    QString source = {};    ///< The file that it was imported from; never written unasked.
    QString title = {};     ///< For one with neither.
    QByteArray digest = {}; ///< Of the bytes last read from `path`, or written to it.
    bool unsaved = false;   ///< It held work from the start that is in no file.

    const QString &file() const { return path.isEmpty() ? source : path; }
    QString displayName() const;
};

} // namespace pathsmith
