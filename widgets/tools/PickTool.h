#pragma once

#include "widgets/editor/Brush.h"
#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Chooses the terrain under the pointer.
class PickTool : public Tool {
public:
    PickTool(Document &document, Brush &brush) : Tool(document), m_brush(brush) {}

    ActionSpec action() const override
    {
        return {"pick", tr("P&ick"), tr("Pick: choose the terrain under the pointer"), {Qt::Key_I}};
    }
    bool isOnToolbar(const Project & /*project*/) const override { return false; }
    QString hint() const override { return tr("Click a cell to paint with its terrain"); }

    void press(const Pointer &pointer) override
    {
        m_before = m_brush.terrain();
        drag(pointer);
    }

    void drag(const Pointer &pointer) override
    {
        if (pointer.cell != noCell)
            m_brush.setTerrain(map().cells[pointer.cell]);
    }

    void cancel() override { m_brush.setTerrain(m_before); }

private:
    Brush &m_brush;
    TerrainId m_before = 0;
};

} // namespace pathsmith
