#include "core/playback/RouteGuard.h"

#include "core/analysis/RouteCheck.h"

namespace pathsmith {

RouteGuard::RouteGuard(Document &document) : m_document(document)
{
    connect(&document, &Document::changed, this, [this](const Change &change) {
        m_drafted = m_document.hasDraft();
        m_onlyPainted = m_onlyPainted && !change.map && !change.routes && !change.settings;
        // An edit of another kind makes any verdict under way meaningless.
        if (!m_onlyPainted) {
            m_worker.cancel();
            m_pending.clear();
        }
        // A draft that was rolled back leaves no step behind.
        if (!m_drafted && !isBusy())
            approve();
    });
    connect(&document, &Document::wasReset, this, &RouteGuard::approve);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &RouteGuard::onStepsChanged);
    approve();
}

void RouteGuard::approve()
{
    m_worker.cancel();
    m_pending.clear();
    m_approved =
        m_document.project().guardRoutes ? std::optional(m_document.project()) : std::nullopt;
    m_approvedSteps = m_document.undoStack().index();
    m_onlyPainted = true;
}

void RouteGuard::onStepsChanged()
{
    // Undo, redo and edits to routes, rules or the shape are the user's own business.
    if (!m_approved || !std::exchange(m_drafted, false) || !m_onlyPainted) {
        approve();
        return;
    }
    m_pending.push_back(m_document.map());
    if (!isBusy())
        judgeNext();
}

void RouteGuard::judgeNext()
{
    if (m_pending.empty() || !m_approved)
        return;
    m_worker.run([before = *m_approved, after = m_pending.front()](
                     Progress &progress) { return firstCutRoute(before, after, progress); },
                 [this](std::optional<std::size_t> cut) {
                     if (cut) {
                         const QString title = m_document.project().routes[*cut].title(*cut);
                         m_document.discardStepsAfter(m_approvedSteps);
                         emit refused(title);
                     } else if (m_approved) {
                         m_approved->map = m_pending.front();
                         m_pending.pop_front();
                         ++m_approvedSteps;
                         judgeNext();
                     }
                 });
}

} // namespace pathsmith
