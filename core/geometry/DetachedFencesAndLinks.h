#pragma once

#include "core/base/Progress.h"
#include "core/map/Map.h"

#include <QTransform>

namespace pathsmith {

/// Fences and links, free of any cells, on their way to another place or another shape.
struct DetachedFencesAndLinks {
    /// One passage that is barred: going over the line from its clockwise side.
    struct FenceLine {
        QLineF line;
        double height;
        bool isTwin; ///< The passage back is barred too, and that one stands for the fence.
    };
    /// A link, and the points of its ends.
    struct LinkLine {
        Link link;
        QLineF ends;
    };

    std::vector<FenceLine> bars;
    std::vector<LinkLine> spans;

    /// The fences that touch a region, and the links that have both ends in it.
    static DetachedFencesAndLinks of(const Map &map, const Region &region);

    bool isEmpty() const { return bars.empty() && spans.empty(); }
    DetachedFencesAndLinks mapped(const QTransform &transform) const;
    /// Adds it to a map. Returns a sentence on what has no place there; empty if all has.
    QString layOn(Map &map, const Progress &progress) const;
};

/// Takes away what DetachedFencesAndLinks::of() finds.
void removeFencesAndLinks(Map &map, const Region &region);

/// Such as "3 fences and 1 link cannot go along, and will be dropped." Empty for none.
QString lossText(qint64 fences, qint64 links);

} // namespace pathsmith
