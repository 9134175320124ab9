#pragma once

#include "core/search/Pathfinder.h"
#include "core/solution/NumberStyle.h"

namespace pathsmith {

struct AnyAngleRecord;
class CellTrace;

/// A point in playback: just after a whole step, or within the next.
struct PlaybackPosition {
    Step step = 0;
    /// 1 once the next step has taken its cell, and one more for each neighbour that it has
    /// checked.
    int part = 0;
};

/// A line of pseudocode.
struct CodeLine {
    enum class Part : std::uint8_t {
        Other,
        Start,
        Take,
        Stop,
        Skip,
        SkipClosed,
        Compare,
        Update,
        Fail
    };

    int depth;
    QString text;
    Part part = Part::Other;
};

/// Something that a search did, for a file of events.
struct TraceEvent {
    enum class Kind : std::uint8_t { Source, Destination, Expanding, Generating, Path, End };

    Kind kind;
    qint64 id; ///< Of the node, from 1.
    QPointF point;
    std::optional<qint64> parent = {}; ///< 0 for a node that has none.
    std::optional<double> g = {};
    std::optional<double> h = {};
    std::optional<double> f = {};
    std::optional<QLineF> cone = {}; ///< The edge that is seen from the point.
};

/// A recorded search of any kind, as the player, the panels and the exports see it. It is
/// immutable.
class Trace {
public:
    Trace() = default;
    Trace(const Trace &) = delete;
    Trace &operator=(const Trace &) = delete;
    virtual ~Trace() = default;

    virtual Step stepCount() const = 0;

    /// Into how many parts the step after `step` can be split; 0 where it cannot.
    virtual int partsAfter(Step /*step*/) const { return 0; }

    /// The open list after a step, in the order in which it would be emptied.
    virtual std::vector<OpenItem> openList(Step step, Progress &progress) const = 0;

    /// One sentence: what was taken, why, and what that changed.
    virtual QString story(PlaybackPosition position, NumberStyle number) const = 0;

    /// The algorithm that ran, with its switches.
    virtual std::vector<CodeLine> pseudocode() const = 0;

    /// The part of the pseudocode that has just been done.
    virtual CodeLine::Part codePartAt(PlaybackPosition position) const = 0;

    virtual void forEachEvent(const std::function<void(const TraceEvent &)> &visit,
                              Progress &progress) const = 0;

    // What there is to draw. Each is null where the search has no such things.
    virtual const CellTrace *cells() const { return nullptr; }
    virtual const AnyAngleRecord *cones() const { return nullptr; }
};

} // namespace pathsmith
