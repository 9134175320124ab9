#pragma once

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
        return tr("Click a cell to inspect it · drag to move the view · B picks up the brush");
    }
    bool grabsPath() const override { return true; }
    Qt::CursorShape cursor() const override { return Qt::OpenHandCursor; }

    void press(const Pointer &pointer) override
    {
        m_last = pointer.screen;
        m_moved = false;
    }

    void drag(const Pointer &pointer) override
    {
        m_moved = m_moved || pointer.hasLeft(m_last);
        if (m_moved)
            m_camera.panBy(pointer.screen - std::exchange(m_last, pointer.screen));
    }

    void release(const Pointer &pointer) override
    {
        if (!m_moved && pointer.button == Qt::LeftButton)
            m_inspection.togglePin(pointer.cell);
    }

private:
    Camera &m_camera;
    InspectedCell &m_inspection;
    QPointF m_last;
    bool m_moved = false;
};

} // namespace pathsmith
