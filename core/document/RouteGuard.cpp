#include "core/document/RouteGuard.h"

#include "core/analysis/RouteCheck.h"

namespace pathsmith {

RouteGuard::RouteGuard(Document &document) : m_document(document)
{
    document.setGuard(this);
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.replaced) {
            m_worker.cancel();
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
    m_verdict = std::move(verdict);
    m_worker.run(
        [before, after, graph = m_graph](Progress &progress) -> std::optional<QString> {
            const std::optional<std::size_t> cut = firstCutRoute(before, after, *graph, progress);
            return cut ? std::optional(after.routes[*cut].title(*cut)) : std::nullopt;
        },
        [this](const std::optional<QString> &cut) {
            std::exchange(m_verdict, nullptr)(!cut);
            if (cut)
                emit refused(
                    tr("That edit was refused: it would cut the route %1.").arg(quoted(*cut)));
        });
    return true;
}

void RouteGuard::giveUp(const QString &cause)
{
    std::exchange(m_verdict, nullptr)(true);
    emit failed(tr("The routes could not be guarded. %1").arg(cause));
}

} // namespace pathsmith
