#include "widgets/tools/RemeshingTool.h"

#include "core/edit/Reshape.h"

#include <QScopedValueRollback>

namespace pathsmith {

namespace {

EditResult remeshed(const Project &project, const std::function<Map(const Map &)> &remesh)
{
    EditResult result = withMap(project, remesh(project.map));
    // The window asks this of every mesh, and the answer is kept.
    result.project.map.shape->hasFloors();
    return result;
}

} // namespace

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
                EditResult result = remeshed(project, remesh);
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
    constexpr CellId mostAtOnce = 20'000;
    constexpr CellId mostTriangles = 500'000;
    if (!m_untried) {
        if (shape().cellCount() > mostTriangles)
            return false;
        m_untried = document().snapshot();
        m_try = Edit(document(), text);
        m_camera.holdStill();
    }
    if (m_untried->map.shape->cellCount() <= mostAtOnce) {
        show(tried(*m_untried, remesh));
        return true;
    }
    m_nextTry = remesh;
    // A try under way is left to finish, or a steady drag would never show any.
    if (!m_worker.isBusy())
        startNextTry();
    return true;
}

std::optional<EditResult> RemeshingTool::tried(const Project &project, const Remesh &remesh)
{
    try {
        return remeshed(project, remesh);
    } catch (const Error &) {
        return std::nullopt;
    }
}

void RemeshingTool::startNextTry()
{
    if (!m_nextTry || !m_untried)
        return;
    m_worker.run([project = *m_untried, remesh = std::exchange(m_nextTry, {})](
                     const Progress & /*progress*/) { return tried(project, remesh); },
                 [this](std::optional<EditResult> result) { show(std::move(result)); });
}

void RemeshingTool::show(std::optional<EditResult> result)
{
    const QScopedValueRollback showing(m_isShowing, true);
    startNextTry();
    m_isTryWhole = result && result->loss.isEmpty() && result->note.isEmpty();
    if (result)
        m_try.replace(std::move(result->project));
}

bool RemeshingTool::keepTry()
{
    // A short wait is better than seeing the mesh jump back while the edit is made again.
    const QDeadlineTimer deadline(100);
    while (m_worker.isBusy() && !deadline.hasExpired())
        m_worker.finish(deadline);
    const bool isKept = m_untried && !m_worker.isBusy() && (m_isTryWhole || !m_try.isOpen());
    if (isKept)
        m_try.commit();
    dropTry();
    return isKept;
}

void RemeshingTool::dropTry()
{
    m_worker.cancel();
    m_nextTry = {};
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
