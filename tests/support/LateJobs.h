#pragma once

#include "core/base/Random.h"
#include "core/base/Worker.h"

#include <QPointer>

namespace pathsmith {

/// While it lives, no job delivers its result by itself. They end when the test says so, and in a
/// seeded order.
class LateJobs : public QObject {
public:
    explicit LateJobs(std::uint64_t seed);
    /// Lets all of them end.
    ~LateJobs() override;

    /// Delivers one of the results that are being held, if there is any.
    void endOne();
    int endedLate() const { return m_endedLate; }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    Random m_random;
    QList<QPointer<Worker>> m_held;
    int m_endedLate = 0;
};

} // namespace pathsmith
