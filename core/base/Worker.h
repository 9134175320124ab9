#pragma once

#include "core/base/Progress.h"

#include <QObject>
#include <QThread>

#include <functional>
#include <memory>

namespace pathsmith {

/// Runs one job at a time on its own QThread. A newer job cancels the older, and only the newest
/// job's outcome is ever delivered, on the thread that owns the Worker.
///
/// A job must capture values, never the live document. Declare a Worker after the members that
/// its callbacks use: its destructor cancels and waits.
class Worker : public QObject {
    Q_OBJECT

public:
    Worker();
    ~Worker() override;

    /// Calls `job(progress)` in the background, then `deliver` with what it returned.
    template <class Job, class Deliver> void run(Job job, Deliver deliver)
    {
        start([job = std::move(job), deliver = std::move(deliver)](Progress &progress) -> Delivery {
            auto value = std::make_shared<decltype(job(progress))>(job(progress));
            return [deliver, value] { deliver(std::move(*value)); };
        });
    }

    /// Drops the current job. Nothing is delivered for it.
    void cancel();

    /// Drops the current job, and returns once it has stopped.
    void cancelAndWait();

    bool isBusy() const { return m_progress != nullptr; }

    /// The current job's progress, or null at rest.
    const Progress *progress() const { return m_progress.get(); }

signals:
    void failed(const QString &message);

private:
    using Delivery = std::function<void()>;

    void start(std::function<Delivery(Progress &)> job);
    void finish(quint64 number, const Delivery &delivery);

    QThread m_thread;
    QObject m_inbox; ///< Lives on m_thread, and queues the jobs.
    std::shared_ptr<Progress> m_progress;
    quint64 m_number = 0;
};

} // namespace pathsmith
