#pragma once

#include "core/level/world/DoorLinks.h"
#include "widgets/editor/Camera.h"
#include "widgets/editor/InspectedCell.h"
#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Drags the view. A click that does not move pins a cell for the inspector.
class PanTool : public Tool {
public:
    PanTool(Document &document, Camera &camera, InspectedCell &inspection)
        : Tool(document), m_camera(camera), m_inspection(inspection)
    {}

    ActionSpec action() const override
    {
        return {"pan",
                tr("Pan and Inspect"),
                tr("Pan: drag the view, or click a cell to inspect it"),
                {Qt::Key_H}};
    }
    bool isOnToolbar(const Project & /*project*/) const override { return false; }
    QString hint() const override
    {
        if (shape().levels())
            return tr("Double-click a door to go through it · drag to move the view · B picks up "
                      "the brush");
        return tr("Click a cell to inspect it · drag to move the view · B picks up the brush");
    }
    bool grabsPath() const override { return true; }
    Qt::CursorShape cursor() const override { return Qt::OpenHandCursor; }

    void press(const Pointer &pointer) override
    {
        m_last = pointer.screen;
        m_moved = false;
        m_isDouble = pointer.isDouble;
    }

    void drag(const Pointer &pointer) override
    {
        m_moved = m_moved || pointer.hasLeft(m_last);
        if (m_moved)
            m_camera.panBy(pointer.screen - std::exchange(m_last, pointer.screen));
    }

    void release(const Pointer &pointer) override
    {
        if (!m_moved && pointer.button == Qt::LeftButton
            && !(m_isDouble && goThroughDoorAt(pointer.cell)))
            m_inspection.togglePin(pointer.cell);
    }

private:
    /// One that leads into a wall shows that wall. False where no door leads anywhere.
    bool goThroughDoorAt(CellId cell)
    {
        const std::span<const Door> doors = doorsOf(document().project());
        const auto door = std::ranges::find_if(doors, [cell](const Door &each) {
            return !each.arrivals.empty() && each.cells.contains(cell);
        });
        if (door == doors.end())
            return false;
        const CellId open = arrivalOf(document().project(), *door);
        const CellId arrival = open == noCell ? door->arrivals.front() : open;
        m_camera.showLevel(shape(), door->to);
        m_inspection.hover(noCell);
        m_inspection.pointOut(arrival);
        return true;
    }

    Camera &m_camera;
    InspectedCell &m_inspection;
    QPointF m_last;
    bool m_moved = false;
    bool m_isDouble = false;
};

} // namespace pathsmith
