#include "widgets/editor/RouteGuard.h"

#include "core/check/RouteCheck.h"

namespace pathsmith {

RouteGuard::RouteGuard(Document &document, Jobs &jobs, Messages &messages)
    : m_document(document), m_jobs(jobs), m_messages(messages)
{
    document.setGuard(this);
    QObject::connect(&document, &Document::changed, &m_connections, [this](const Change &change) {
        if (change.replaced) {
            m_pending.reset();
            m_prepared = std::make_shared<PreparedData>();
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
    if (!after.guardRoutes || std::ranges::none_of(after.routes, isGuarded))
        return false;
    // Routes are matched by their places in the list. Adding or removing one cuts none.
    if (before.routes.size() != after.routes.size())
        return false;
    m_pending = std::make_shared<const PendingEdit>(PendingEdit{before, after, std::move(verdict)});
    const auto takeBack = [this, edit = m_pending] {
        if (edit != m_pending)
            return;
        std::exchange(m_pending, nullptr)->verdict(false);
        m_messages.note(tr("The routes were not checked, so that edit was taken back."));
    };
    m_jobs.run(
        tr("Checking the routes…"),
        [edit = m_pending, prepared = m_prepared](Progress &progress) {
            return examine(*edit, *prepared, progress);
        },
        [this, takeBack, edit = m_pending](const GuardResult &finding) {
            if (m_jobs.wasCancelled())
                takeBack();
            else if (edit == m_pending)
                conclude(finding);
        },
        takeBack);
    return true;
}

/// The user's input waits for the job, so only an edit made by the program itself comes here. The
/// job may not have had its turn yet, and cannot be waited for.
void RouteGuard::finish()
{
    PreparedData prepared;
    Progress progress;
    if (m_pending)
        conclude(examine(*m_pending, prepared, progress));
}

RouteGuard::GuardResult RouteGuard::examine(const PendingEdit &edit, PreparedData &prepared,
                                            Progress &progress)
{
    try {
        const std::optional<CutRoute> cut =
            firstCutRoute(edit.before, edit.after, prepared, progress);
        if (!cut)
            return {};
        return {(cut->isTrap ? tr("That edit was refused: one could get stuck on the route %1.")
                             : tr("That edit was refused: it would cut the route %1."))
                    .arg(quoted(edit.after.routes[cut->index].title(cut->index)))};
    } catch (const Cancelled &) {
        throw;
    } catch (const std::exception &) {
        return {.failure = currentErrorMessage()};
    }
}

void RouteGuard::conclude(const GuardResult &finding)
{
    std::exchange(m_pending, nullptr)->verdict(!finding.refusal);
    if (finding.refusal)
        m_messages.note(*finding.refusal);
    if (!finding.failure.isEmpty())
        m_messages.fail(tr("The routes could not be guarded. %1").arg(finding.failure));
}

} // namespace pathsmith
