#pragma once

#include "core/edit/MeshDrawing.h"
#include "widgets/editor/Brush.h"
#include "widgets/tools/RemeshingTool.h"

namespace pathsmith {

enum class OutlineForm : std::uint8_t { Polygon, Rectangle, Ellipse, Stroke };
template <> std::span<const Choice> choices<OutlineForm>();

/// Draws ground, terrain and holes on a mesh by their outlines. The triangles follow.
class OutlineTool : public RemeshingTool {
public:
    OutlineTool(Document &document, const Brush &brush, Camera &camera, Jobs &jobs)
        : RemeshingTool(document, camera, jobs), m_brush(brush)
    {}

    OutlineForm form = OutlineForm::Polygon;

    ActionSpec action() const override;
    QString hint() const override;
    bool usesBrushSize() const override { return form == OutlineForm::Stroke; }
    bool needsDrag() const override { return form != OutlineForm::Polygon; }
    bool isPending() const override { return !m_points.isEmpty(); }
    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;
    void cancel() override { m_points.clear(); }
    void paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const override;

    /// Whether a polygon is under way.
    bool hasCorners() const { return form == OutlineForm::Polygon && isPending(); }
    void removeLastCorner() { m_points.removeLast(); }

private:
    QPointF snapped(const Pointer &pointer) const;
    /// The polygon, rectangle or ellipse, if it ended at the pointer.
    QPolygonF outlineTo(const Pointer &pointer) const;
    /// Of a stroke, on the screen.
    double strokeRadius() const { return 3.0 + 4 * m_brush.size(); }
    void finish(const QPolygonF &points, const Viewport &view);

    const Brush &m_brush;
    Pointer m_first;
    QPolygonF m_points;
};

} // namespace pathsmith
