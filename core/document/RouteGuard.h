#pragma once

#include "core/base/Worker.h"
#include "core/document/Document.h"
#include "core/search/Graph.h"

namespace pathsmith {

/// While a project asks for it, refuses any edit that cuts a route that needs a path.
class RouteGuard : public QObject, public Guard {
    Q_OBJECT

public:
    explicit RouteGuard(Document &document);
    ~RouteGuard() override;

    bool judge(const Project &before, const Project &after,
               std::function<void(bool allowed)> verdict) override;
    void finish() override { m_worker.finish(); }
    bool isBusy() const { return m_worker.isBusy(); }

signals:
    void refused(const QString &message);
    /// No verdict could be reached, and the edit stands.
    void failed(const QString &message);

private:
    void giveUp(const QString &cause);

    Document &m_document;
    std::function<void(bool)> m_verdict;
    /// Handed from job to job. Only they touch what it points at.
    std::shared_ptr<GraphPtr> m_graph = std::make_shared<GraphPtr>();
    Worker m_worker{std::bind_front(&RouteGuard::giveUp, this)};
};

} // namespace pathsmith
