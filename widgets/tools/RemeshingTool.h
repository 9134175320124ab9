#pragma once

#include "core/base/Worker.h"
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
    bool isEditing() const override { return m_isShowing; }

protected:
    using Remesh = std::function<Map(const Map &)>;

    const Mesh &mesh() const { return *shape().editableMesh(); }
    /// Makes one undo step, in the background. `remesh` must capture values; an Error from it is a
    /// note. `then` is called afterwards, also if nothing was changed.
    void apply(const QString &text, const Remesh &remesh, const Jobs::Call &then = {});
    /// Shows what `remesh` makes of the map as it was before the first of these calls. A large mesh
    /// is worked on in the background, and skips the tries that it cannot keep up with. `remesh`
    /// must capture values. False where the mesh is too large even for that.
    bool tryOut(const QString &text, const Remesh &remesh);
    /// Makes the last try an undo step. False if it must be done by apply() instead.
    bool keepTry();
    void dropTry();
    /// The vertex within reach of the pointer, on the floors on show.
    std::optional<VertexId> vertexAt(const Pointer &pointer) const;
    /// The pointer's point, rounded to a number that suits the zoom.
    static QPointF tidyPoint(QPointF point, const Viewport &view);

private:
    /// Nothing where `remesh` refuses.
    static std::optional<EditResult> tried(const Project &project, const Remesh &remesh);
    void show(std::optional<EditResult> result);
    void startNextTry();

    Camera &m_camera;
    Jobs &m_jobs;

    std::optional<Project> m_untried;
    Edit m_try;
    bool m_isTryWhole = false; ///< It worked, and there is nothing to tell of it.
    bool m_isShowing = false;
    Remesh m_nextTry;
    Worker m_worker{[this](const QString & /*message*/) { show(std::nullopt); }};
};

} // namespace pathsmith
