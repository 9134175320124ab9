#pragma once

#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Chooses the terrain under the pointer.
class PickTool : public Tool {
public:
    using Tool::Tool;

    ActionSpec action() const override
    {
        return {"pick", tr("P&ick"), tr("Pick: choose the terrain under the pointer"), {Qt::Key_I}};
    }
    QString hint() const override { return tr("Click a cell to paint with its terrain"); }

    void press(const Pointer &pointer) override
    {
        m_before = editor().terrain();
        drag(pointer);
    }

    void drag(const Pointer &pointer) override
    {
        if (pointer.cell != noCell)
            editor().setTerrain(editor().map().cells[pointer.cell]);
    }

    void cancel() override { editor().setTerrain(m_before); }

private:
    TerrainId m_before = 0;
};

} // namespace pathsmith
