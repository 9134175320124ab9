#pragma once

#include "core/document/Edit.h"
#include "widgets/editor/Brush.h"
#include "widgets/tools/Tool.h"

namespace pathsmith {

/// A tool that lays down the brush's terrain.
class PaintingTool : public Tool {
public:
    PaintingTool(Document &document, const Brush &brush) : Tool(document), m_brush(brush) {}

    /// Draws the outline of the brush, where its size counts.
    void paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const override;

protected:
    int brushSize() const { return m_brush.size(); }
    /// The cells under the brush on its way to the pointer, on the floors on show.
    Region strokeCells(QPointF from, const Pointer &to) const;
    /// The brush's terrain, or ground for the right button.
    TerrainId terrainFor(const Pointer &pointer) const;
    /// The part of `cells` that a press may change: that inside the selection, where there is one,
    /// and open, where the brush spares the rest.
    Region reachable(const Region &cells, const Pointer &press) const;
    /// Paints that part or, for the right button, erases it.
    Edit &lay(Edit &edit, const Region &cells, const Pointer &press) const;
    QString terrainName() const { return map().terrains[m_brush.terrain()].title(); }

private:
    const Brush &m_brush;
};

/// The part of `cells` that may be painted: that inside the selection, where there is one.
Region withinSelection(const Region &cells, const Region &selection);

} // namespace pathsmith
