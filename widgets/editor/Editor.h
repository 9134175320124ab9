#pragma once

#include "core/playback/Workspace.h"

#include <QTimer>

class QWidget;

namespace pathsmith {

/// What the canvas, the tools and the panels of one window share: the workspace, and what the user
/// is pointing at and painting with.
class Editor : public QObject {
    Q_OBJECT

public:
    static constexpr int largestBrush = 99;

    /// `window` is the parent of any dialog.
    Editor(Project project, QWidget *window);

    QWidget *window() const { return m_window; }
    Workspace &workspace() { return m_workspace; }
    Document &document() { return m_workspace.document(); }
    const Project &project() const { return m_workspace.project(); }
    const Map &map() const { return project().map; }
    const Shape &shape() const { return *map().shape; }
    /// The session of the side that the panels show.
    SearchSession &session() { return m_workspace.session(m_workspace.activeSide()); }

    TerrainId terrain() const { return m_terrain; }
    void setTerrain(int terrain);
    int brushSize() const { return m_brushSize; }
    void setBrushSize(int size);

    const Region &selection() const { return m_selection; }
    void setSelection(Region selection);

    /// Shows cells that a tool is about to paint: with the patch's ids into `terrains`, or all in
    /// `terrains[0]` if it has none.
    void setPreview(Patch patch, Terrains terrains);
    void clearPreview();
    bool hasPreview() const { return !m_preview.region.isEmpty(); }

    CellId hoveredCell() const { return m_hovered; }
    void setHoveredCell(CellId cell);
    CellId pinnedCell() const { return m_pinned; }
    void setPinnedCell(CellId cell);
    /// The pinned cell, or else the hovered one.
    CellId inspectedCell() const { return m_pinned != noCell ? m_pinned : m_hovered; }
    /// The step at which the active side first explores the inspected cell.
    std::optional<Step> stepOfInspectedCell() const;
    void runToInspectedCell();
    /// The best way to the inspected cell, to be drawn on the active side.
    void setInspectedPath(Polyline path);

    /// The workspace's scene, with the editor's own marks.
    Scene scene(Side side) const;

    /// Whether anything is still being worked out, or has yet to be announced.
    bool isBusy() const { return m_workspace.isBusy() || m_hold.isActive(); }

    /// Runs `job(progress)` in the background while the window waits, with progress and Cancel if
    /// it takes long. Returns false if it was cancelled or failed, and reports a failure.
    bool runJob(const QString &label, const std::function<void(Progress &)> &job);

signals:
    /// The views should draw again. For a moment after an edit this is held back, so that a quick
    /// search is there in the same frame and the path does not blink.
    void viewChanged();
    /// A search's outcome has changed. It is held back in the same way.
    void resultChanged();
    void brushChanged();
    void selectionChanged();
    void inspectedCellChanged();
    /// The view should bring a cell into sight.
    void cellWanted(pathsmith::CellId cell);
    /// The keys should go to the map again.
    void mapFocusWanted();
    void noted(const QString &message);
    void failed(const QString &message);

private:
    void onDocumentChanged(const Change &change);
    void hold();
    void announce(bool result);

    QWidget *m_window;
    Workspace m_workspace;
    ShapePtr m_shape; ///< The one that the cell ids below belong to.
    TerrainId m_terrain = 0;
    int m_brushSize = 1;
    Region m_selection;
    Patch m_preview;
    Terrains m_previewTerrains;
    CellId m_hovered = noCell;
    CellId m_pinned = noCell;
    Polyline m_inspectedPath;
    QTimer m_hold;
    bool m_resultPending = false;
};

} // namespace pathsmith
