#include "core/live/RouteMonitor.h"

#include "core/check/TargetCheck.h"
#include "core/level/TiedEnds.h"

#include <QDeadlineTimer>

namespace pathsmith {

/// Handed from batch to batch, so only one thread has it at a time.
struct RouteMonitor::Job {
    Project project;
    PreparedData earlier;
    bool withPaths = false;
    std::deque<std::size_t> pending;
    std::shared_ptr<RouteChecker> checker;
    bool hasBegun = false;

    Entry entryOf(std::size_t route, RouteCheck check) const
    {
        const Shape &shape = *project.map.shape;
        const SearchResult optimum = std::exchange(check.optimum, {});
        if (const QString broken = missingObjectNote(project, project.routes[route]);
            !broken.isEmpty())
            check.failure = broken;
        Polyline centres;
        if (const std::optional<PathLine> line = std::exchange(check.line, std::nullopt);
            withPaths && line)
            centres = polylineOf(project.map, *line);
        else if (withPaths)
            centres = optimum.hasPath()
                          ? polylineOf(project.map, optimum)
                          : centresOf(shape, cellsOf(shape, project.routes[route].stops));
        return {std::move(check), std::make_shared<const Polyline>(std::move(centres))};
    }

    std::vector<std::pair<std::size_t, Entry>> checkSome(Progress &progress)
    {
        if (!std::exchange(hasBegun, true))
            checker->setProject(project, earlier);
        std::vector<std::pair<std::size_t, Entry>> entries;
        for (auto &[route, check] : checker->checkSome(pending, progress, QDeadlineTimer(40)))
            entries.emplace_back(route, entryOf(route, std::move(check)));
        return entries;
    }
};

void RouteMonitor::clear()
{
    m_worker.cancel();
    m_entries.clear();
    m_failed = false;
    emit changed();
}

void RouteMonitor::check(const Project &project, std::size_t first, const Solution *known,
                         Paths paths)
{
    m_worker.cancel();
    m_entries.assign(project.routes.size(), std::nullopt);
    m_failed = false;
    const auto job = std::make_shared<Job>();
    job->project = project;
    job->earlier = known ? known->prepared : PreparedData();
    job->withPaths = paths == Paths::Keep;
    if (project.routes.size() < 2)
        m_checker = std::make_shared<RouteChecker>();
    job->checker = m_checker;
    for (std::size_t route = 0; route < project.routes.size(); ++route) {
        if (route != first)
            job->pending.push_back(route);
        else if (known && known->isBestKnown() && !needsTargetCheck(project.routes[route])
                 && known->graph().map().unit == project.routes[route].unit)
            m_entries[route] = job->entryOf(
                route, RouteCheck::of(project.routes[route].expect, known->result,
                                      known->graph().shape().placesArePoints() ? known->line
                                                                               : std::nullopt));
        else
            job->pending.push_front(route);
    }
    const QString unit = first < project.routes.size() ? project.routes[first].unit : QString();
    std::ranges::stable_sort(job->pending, {}, [&](std::size_t route) {
        return std::pair(project.routes[route].unit != unit, project.routes[route].unit);
    });
    runBatch(job);
    emit changed();
}

void RouteMonitor::runBatch(const std::shared_ptr<Job> &job)
{
    if (job->pending.empty())
        return;
    m_worker.run([job](Progress &progress) { return job->checkSome(progress); },
                 [this, job](std::vector<std::pair<std::size_t, Entry>> entries) {
                     for (auto &[route, entry] : entries)
                         m_entries[route] = std::move(entry);
                     runBatch(job);
                     emit changed();
                 });
}

void RouteMonitor::giveUp(const QString &cause)
{
    m_failed = true;
    emit changed();
    emit failed(tr("The routes could not be checked. %1").arg(cause));
}

const RouteMonitor::Entry *RouteMonitor::entry(std::size_t route) const
{
    if (route >= m_entries.size())
        return nullptr;
    const std::optional<Entry> &entry = m_entries[route];
    return entry ? &*entry : nullptr;
}

} // namespace pathsmith
