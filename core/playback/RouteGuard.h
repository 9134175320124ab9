#pragma once

#include "core/base/Worker.h"
#include "core/document/Document.h"

#include <deque>

namespace pathsmith {

/// While a project asks for it, takes back any stroke that cuts a route that needs a path. The
/// verdict is reached in the background, so strokes made on top of a refused one go with it.
class RouteGuard : public QObject {
    Q_OBJECT

public:
    explicit RouteGuard(Document &document);

    bool isBusy() const { return m_worker.isBusy(); }

signals:
    void refused(const QString &routeTitle);
    /// No verdict could be reached, and the strokes stand.
    void failed(const QString &message);

private:
    void onStepsChanged();
    void approve();
    void judgeNext();

    Document &m_document;
    std::optional<Project> m_approved; ///< Only while the guard is on.
    int m_approvedSteps = 0;
    std::deque<Map> m_pending; ///< The map after each stroke that awaits its verdict.
    bool m_onlyPainted = true;
    bool m_drafted = false;
    Worker m_worker{[this](const QString &message) {
        approve();
        emit failed(message);
    }};
};

} // namespace pathsmith
