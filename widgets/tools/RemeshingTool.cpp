#include "widgets/tools/RemeshingTool.h"

#include "core/edit/Reshape.h"

namespace pathsmith {

void RemeshingTool::apply(const QString &text, const Remesh &remesh, const Jobs::Call &then)
{
    m_camera.holdStill();
    m_jobs.edit(
        text,
        [remesh, meant = map().shape](const Project &project,
                                      const Progress &progress) -> EditResult {
            if (project.map.shape != meant)
                return {project, tr("The mesh has changed meanwhile, so that edit was not made.")};
            try {
                EditResult result = withMap(project, remesh(project.map));
                // The window asks this of every mesh, and the answer is kept.
                result.project.map.shape->hasFloors();
                progress.check();
                return result;
            } catch (const Error &refusal) {
                return {project, refusal.message()};
            }
        },
        then);
}

bool RemeshingTool::tryOut(const QString &text, const Remesh &remesh)
{
    constexpr CellId mostTriangles = 20'000;
    if (!m_untried) {
        if (shape().cellCount() > mostTriangles)
            return false;
        m_untried = document().snapshot();
        m_try = Edit(document(), text);
        m_camera.holdStill();
    }
    try {
        EditResult result = withMap(*m_untried, remesh(m_untried->map));
        m_isTryWhole = result.loss.isEmpty() && result.note.isEmpty();
        m_try.replace(std::move(result.project));
    } catch (const Error &) {
        m_isTryWhole = false;
    }
    return true;
}

bool RemeshingTool::keepTry()
{
    const bool isKept = m_untried && (m_isTryWhole || !m_try.isOpen());
    if (isKept)
        m_try.commit();
    dropTry();
    return isKept;
}

void RemeshingTool::dropTry()
{
    m_untried.reset();
    m_try.drop();
}

std::optional<VertexId> RemeshingTool::vertexAt(const Pointer &pointer) const
{
    std::optional<VertexId> nearest;
    double reach = 8 / pointer.view.scale();
    shape().cellsNear(grown({pointer.point, pointer.point}, reach)).forEach([&](CellId cell) {
        for (const VertexId vertex : mesh().corners(cell)) {
            if (const double distance = norm(mesh().data().vertices[vertex] - pointer.point);
                distance < reach && shape().isShown(cell, pointer.heights)) {
                reach = distance;
                nearest = vertex;
            }
        }
    });
    return nearest;
}

QPointF RemeshingTool::tidyPoint(QPointF point, const Viewport &view)
{
    // Steps of 1, 2 or 5 times a power of ten, a few pixels apart.
    const double least = 4 / view.scale();
    const double decade = std::pow(10, std::floor(std::log10(least)));
    const double perUnit = 1 / (decade * (least > 5 * decade ? 10 : (least > 2 * decade ? 5 : 2)));
    return {std::round(point.x() * perUnit) / perUnit, std::round(point.y() * perUnit) / perUnit};
}

} // namespace pathsmith
