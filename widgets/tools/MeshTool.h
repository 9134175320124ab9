#pragma once

#include "core/edit/MeshEdits.h"
#include "widgets/editor/Jobs.h"
#include "widgets/tools/Tool.h"

namespace pathsmith {

class Camera;

/// Edits a mesh's vertices, edges and triangles. What it does follows from what is under the
/// pointer.
class MeshTool : public Tool {
public:
    MeshTool(Document &document, Camera &camera, Jobs &jobs, Messages &messages)
        : Tool(document), m_camera(camera), m_jobs(jobs), m_messages(messages)
    {}

    ActionSpec action() const override;
    QString hint() const override;
    bool appliesTo(const Project &project) const override
    {
        return project.map.shape->editableMesh() != nullptr;
    }
    Qt::CursorShape cursor() const override { return Qt::ArrowCursor; }
    void hover(const Pointer &pointer) override;
    void leave() override { m_target = {}; }
    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;
    void cancel() override;
    void paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const override;

private:
    /// At most one of these is meant: the vertex, else the edge, else the triangle.
    struct Target {
        std::optional<VertexId> vertex;
        std::optional<MeshSide> side;
        CellId cell = noCell;
    };

    const Mesh &mesh() const { return *shape().editableMesh(); }
    Target targetAt(const Pointer &pointer) const;
    QLineF lineOf(MeshSide side) const;
    bool isBorder(MeshSide side) const { return shape().neighbour(side.cell, side.edge) == noCell; }
    void apply(const QString &text, const std::function<Map(const Map &)> &edit);

    Camera &m_camera;
    Jobs &m_jobs;
    Messages &m_messages;
    Target m_target;
    Pointer m_press;
    std::optional<QPointF> m_dragged; ///< Where the vertex or the new tip would go.
};

} // namespace pathsmith
