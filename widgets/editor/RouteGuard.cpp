#include "widgets/editor/RouteGuard.h"

#include "core/analysis/RouteCheck.h"

namespace pathsmith {

RouteGuard::RouteGuard(Document &document, Jobs &jobs, Messages &messages)
    : m_document(document), m_jobs(jobs), m_messages(messages)
{
    document.setGuard(this);
    QObject::connect(&document, &Document::changed, &m_connections, [this](const Change &change) {
        if (change.replaced) {
            m_case.reset();
            m_graph = std::make_shared<GraphPtr>();
        }
    });
}

RouteGuard::~RouteGuard()
{
    m_document.setGuard(nullptr);
}

bool RouteGuard::judge(const Project &before, const Project &after,
                       std::function<void(bool allowed)> verdict)
{
    if (!after.guardRoutes
        || std::ranges::none_of(after.routes, &Expectation::needsPath, &Route::expect))
        return false;
    // Routes are matched by their places in the list. Adding or removing one cuts none.
    if (before.routes.size() != after.routes.size())
        return false;
    m_case = std::make_shared<const Case>(Case{before, after, std::move(verdict)});
    const auto takeBack = [this, edit = m_case] {
        if (edit != m_case)
            return;
        std::exchange(m_case, nullptr)->verdict(false);
        m_messages.note(tr("The routes were not checked, so that edit was taken back."));
    };
    m_jobs.run(
        tr("Checking the routes…"),
        [edit = m_case, graph = m_graph](Progress &progress) {
            return examine(*edit, *graph, progress);
        },
        [this, takeBack, edit = m_case](const Finding &finding) {
            if (m_jobs.wasCancelled())
                takeBack();
            else if (edit == m_case)
                conclude(finding);
        },
        takeBack);
    return true;
}

/// The user's input waits for the job, so only an edit made by the program itself comes here. The
/// job may not have had its turn yet, and cannot be waited for.
void RouteGuard::finish()
{
    GraphPtr graph;
    Progress progress;
    if (m_case)
        conclude(examine(*m_case, graph, progress));
}

RouteGuard::Finding RouteGuard::examine(const Case &edit, GraphPtr &graph, Progress &progress)
{
    try {
        const std::optional<std::size_t> cut =
            firstCutRoute(edit.before, edit.after, graph, progress);
        return {cut ? std::optional(edit.after.routes[*cut].title(*cut)) : std::nullopt};
    } catch (const Cancelled &) {
        throw;
    } catch (const std::exception &) {
        return {.failure = currentErrorMessage()};
    }
}

void RouteGuard::conclude(const Finding &finding)
{
    std::exchange(m_case, nullptr)->verdict(!finding.cutRoute);
    if (finding.cutRoute)
        m_messages.note(
            tr("That edit was refused: it would cut the route %1.").arg(quoted(*finding.cutRoute)));
    if (!finding.failure.isEmpty())
        m_messages.fail(tr("The routes could not be guarded. %1").arg(finding.failure));
}

} // namespace pathsmith
