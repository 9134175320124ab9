#pragma once

#include "core/live/LiveSearch.h"
#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Drags a marker, or pulls a new via point out of the path. It comes before any tool.
class StopDrag : public Gesture {
public:
    StopDrag(Document &document, const SearchSetup &setup, const LiveSearch &live)
        : Gesture(document), m_setup(setup), m_live(live)
    {}

    /// The stop whose marker is under the pointer.
    std::optional<std::size_t> markerAt(const Pointer &pointer) const;
    /// The place among the stops that a via point pulled out of the path here would take.
    std::optional<std::size_t> legAt(const Pointer &pointer) const;
    bool isVia(std::size_t stop) const;

    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;
    void cancel() override { m_edit.drop(); }

    /// Whether the last gesture was only a click, which the tool should have instead.
    bool wasClick() const { return !m_moved; }

private:
    const SearchSetup &m_setup;
    const LiveSearch &m_live;
    Edit m_edit;
    Pointer m_press;
    std::size_t m_stop = 0;
    QPointF m_grip; ///< From the pointer to the stop.
    bool m_inserts = false;
    bool m_moved = false;
};

} // namespace pathsmith
