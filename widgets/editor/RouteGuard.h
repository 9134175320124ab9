#pragma once

#include "core/search/Graph.h"
#include "core/solution/Solution.h"
#include "widgets/editor/Jobs.h"

namespace pathsmith {

/// While a project asks for it, refuses any edit that cuts a route that needs a path. Its check is
/// one of the window's jobs, and cancelling that takes the edit back.
class RouteGuard : public EditGuard {
public:
    RouteGuard(Document &document, Jobs &jobs, Messages &messages);
    ~RouteGuard() override;

    bool judge(const Project &before, const Project &after,
               std::function<void(bool allowed)> verdict) override;
    void finish() override;

private:
    /// An edit that awaits its verdict.
    struct PendingEdit {
        Project before;
        Project after;
        std::function<void(bool allowed)> verdict;
    };
    /// Why an edit is refused, or why there is no telling.
    struct GuardResult {
        std::optional<QString> refusal = {};
        QString failure = {};
    };

    static GuardResult examine(const PendingEdit &edit, PreparedData &prepared, Progress &progress);
    void conclude(const GuardResult &finding);

    Document &m_document;
    Jobs &m_jobs;
    Messages &m_messages;
    std::shared_ptr<const PendingEdit> m_pending;
    /// Handed from job to job. Only they touch what it points at.
    std::shared_ptr<PreparedData> m_prepared = std::make_shared<PreparedData>();
    QObject m_connections;
};

} // namespace pathsmith
