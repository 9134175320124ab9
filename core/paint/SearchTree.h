#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// Draws a search over cells at the scene's step: the tree of parents, the open cells, the best way
/// to the current one and, close up, each cell's numbers.
class SearchTree {
public:
    /// Only the `visible` cells get their details.
    SearchTree(QPainter &painter, const Scene &scene, const Viewport &view, const Region &visible);

    void paintBelowPath() const;
    void paintAbovePath() const;

private:
    QPointF screenCentre(CellId cell) const { return m_view.toScreen(m_shape.centre(cell)); }
    /// How far the change that led to a state has eased in.
    double easedShare(const CellEvent &state) const;
    Direction sideOf(const CellEvent &state) const;
    /// A cell's outline about its centre, drawn in a little.
    QPolygonF insetOutline(CellId cell) const;
    QRgb fillOf(const CellEvent &state) const;

    /// Brings the states forward to a part of the next step.
    void applyChecks();
    void paintBranches() const;
    void paintOpenCells() const;
    void paintBestWay() const;
    void paintCurrent() const;
    void paintNumbers() const;

    QPainter &m_painter;
    const Scene &m_scene;
    const Shape &m_shape;
    const Viewport &m_view;
    LevelOfDetail m_detail;
    Step m_current = 0; ///< The step that has taken the current cell; 0 where there is none.
    std::vector<CellEvent> m_states;      ///< Of the visible cells that the search has found.
    std::vector<NeighbourCheck> m_checks; ///< Those made so far, within a step.
};

} // namespace pathsmith
