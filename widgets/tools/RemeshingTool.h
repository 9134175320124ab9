#pragma once

#include "core/map/Mesh.h"
#include "widgets/editor/Camera.h"
#include "widgets/editor/Jobs.h"
#include "widgets/editor/Messages.h"
#include "widgets/tools/Tool.h"

namespace pathsmith {

/// A tool that gives a mesh other triangles.
class RemeshingTool : public Tool {
public:
    RemeshingTool(Document &document, Camera &camera, Jobs &jobs)
        : Tool(document), m_camera(camera), m_jobs(jobs)
    {}

    bool appliesTo(const Project &project) const override
    {
        return project.map.shape->editableMesh() != nullptr;
    }

protected:
    using Remesh = std::function<Map(const Map &)>;

    const Mesh &mesh() const { return *shape().editableMesh(); }
    /// Makes one undo step, in the background. `remesh` must capture values; an Error from it is a
    /// note. `then` is called afterwards, also if nothing was changed.
    void apply(const QString &text, const Remesh &remesh, const Jobs::Call &then = {});
    /// Shows what `remesh` makes of the map as it was before the first of these calls. False where
    /// the mesh is too large for that to keep up with the pointer.
    bool tryOut(const QString &text, const Remesh &remesh);
    /// Makes the last try an undo step. False if it must be done by apply() instead.
    bool keepTry();
    void dropTry();
    /// The vertex within reach of the pointer, on the floors on show.
    std::optional<VertexId> vertexAt(const Pointer &pointer) const;
    /// The pointer's point, rounded to a number that suits the zoom.
    static QPointF tidyPoint(QPointF point, const Viewport &view);

private:
    Camera &m_camera;
    Jobs &m_jobs;

    std::optional<Project> m_untried;
    Edit m_try;
    bool m_isTryWhole = false; ///< It worked, and there is nothing to tell of it.
};

} // namespace pathsmith
