#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// What is drawn on single cells once they are large enough: links, dots, arrows and numbers.
class CellDetails {
public:
    CellDetails(QPainter &painter, const Scene &scene, const Viewport &view);

    void paintBelowPath() const;
    void paintAbovePath() const;

private:
    QPointF screenCentre(CellId cell) const { return m_view.toScreen(m_shape.centre(cell)); }
    /// The width of the circle that fits in a cell, on the screen.
    double roomIn(CellId cell) const { return m_shape.innerWidth(cell) * m_view.scale(); }
    bool showsNumbers() const;
    void addArrow(QList<QLineF> &lines, QPointF from, QPointF towards, double begin,
                  double end) const;

    void paintGraph() const;
    void paintParents() const;
    /// Brings the states forward to a part of the next step.
    void applyChecks();
    void paintCheckedCells() const;
    void paintFlow() const;
    void paintInsets() const;
    void paintMarks() const;
    void paintCurrent() const;
    void paintNumbers() const;
    void paintValues() const;

    QPainter &m_painter;
    const Scene &m_scene;
    const Shape &m_shape;
    const Viewport &m_view;
    LevelOfDetail m_detail;
    Region m_visible;                     ///< Empty where cells are too small for any detail.
    std::vector<CellEvent> m_states;      ///< Of the visible cells that the search has found.
    std::vector<NeighbourCheck> m_checks; ///< Those made so far, within a step.
};

} // namespace pathsmith
