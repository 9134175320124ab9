#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// What the view's switches and the overlay draw on single cells, once they are large enough.
class CellDetails {
public:
    CellDetails(QPainter &painter, const Scene &scene, const Viewport &view);

    /// The cells in sight. Empty where they are too small for any detail.
    const Region &visible() const { return m_visible; }

    void paintBelowPath() const;
    void paintAbovePath() const;

private:
    QPointF screenCentre(CellId cell) const { return m_view.toScreen(m_shape.centre(cell)); }

    void paintGraph() const;
    void paintFlow() const;
    void paintMarks() const;
    void paintValues() const;

    QPainter &m_painter;
    const Scene &m_scene;
    const Shape &m_shape;
    const Viewport &m_view;
    LevelOfDetail m_detail;
    Region m_visible;
};

} // namespace pathsmith
