#pragma once

#include "widgets/editor/PaintPreview.h"
#include "widgets/tools/PaintingTool.h"

namespace pathsmith {

/// Previews cells between the press and the pointer, and paints them on release.
class DrawingTool : public PaintingTool {
public:
    DrawingTool(Document &document, const Brush &brush, PaintPreview &preview)
        : PaintingTool(document, brush), m_preview(preview)
    {}

    bool needsDrag() const final { return true; }
    void press(const Pointer &pointer) final;
    void drag(const Pointer &pointer) final;
    void release(const Pointer &pointer) final;
    void cancel() final { m_preview.clear(); }

protected:
    virtual Region cellsBetween(QPointF from, const Pointer &to) const = 0;
    virtual QString undoText() const = 0;

private:
    Region cellsTo(const Pointer &pointer) const
    {
        return reachable(cellsBetween(m_press.point, pointer), m_press);
    }

    PaintPreview &m_preview;
    Pointer m_press;
};

class LineTool : public DrawingTool {
public:
    using DrawingTool::DrawingTool;

    ActionSpec action() const override;
    QString hint() const override;
    bool usesBrushSize() const override { return true; }

protected:
    Region cellsBetween(QPointF from, const Pointer &to) const override;
    QString undoText() const override { return tr("Draw line"); }
};

/// Rectangles and ellipses.
class FigureTool : public DrawingTool {
public:
    using DrawingTool::DrawingTool;

    Figure figure = Figure::Rectangle;
    bool filled = false;

    ActionSpec action() const override;
    QString hint() const override;

protected:
    Region cellsBetween(QPointF from, const Pointer &to) const override;
    QString undoText() const override
    {
        return figure == Figure::Rectangle ? tr("Draw rectangle") : tr("Draw ellipse");
    }
};

} // namespace pathsmith
