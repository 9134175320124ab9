#pragma once

#include "core/base/Text.h"
#include "core/map/Cell.h"

#include <QJsonObject>
#include <QStringList>

#include <optional>

namespace pathsmith {

/// One move between any two open cells, such as a stair, a portal or a ferry.
struct Link {
    Place from;
    Place to;
    double cost = 1;
    bool oneWay = false;
    QString name = {};
    /// The names of those who may take it. Unset for all.
    std::optional<QStringList> units = {};
    /// The rule and the objects of a linked level that it comes and goes with. Empty for a user's
    /// own.
    QString madeBy = {};
    QJsonObject unknown = {};

    bool isDoor() const { return madeBy.startsWith(u"door="); }
    bool admits(const QString &unit) const { return !units || units->contains(unit); }
    QString title(qsizetype index) const
    {
        return name.isEmpty() ? tr("Link %1").arg(index + 1) : name;
    }
    bool operator==(const Link &) const = default;
};

using Links = QList<Link>;

inline QString linksText(qint64 count)
{
    return countText(count, tr("%1 link"), tr("%1 links"));
}

} // namespace pathsmith
