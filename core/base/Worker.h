#pragma once

#include "core/base/Progress.h"

#include <QDeadlineTimer>
#include <QObject>
#include <QThread>

#include <condition_variable>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>

namespace pathsmith {

/// Runs one job at a time on its own QThread. A newer job cancels the older, and only the newest
/// job's outcome is ever delivered, on the thread that owns the Worker.
///
/// A job must capture values, never the live document. Declare a Worker after the members that
/// its callbacks use: its destructor cancels and waits.
///
/// Data crosses between the threads only through standard locks and atomics, never in a Qt event,
/// so ThreadSanitizer can follow it without an instrumented Qt.
class Worker : public QObject {
    Q_OBJECT

public:
    /// Any job may run out of memory, and so may its delivery. Every owner must therefore say what
    /// becomes of a failure.
    explicit Worker(std::function<void(const QString &message)> onFailure);
    ~Worker() override;

    /// Calls `job(progress)` in the background, then `deliver` with what it returned.
    template <class Job, class Deliver> void run(Job job, Deliver deliver)
    {
        auto value = std::make_shared<std::optional<std::invoke_result_t<Job, Progress &>>>();
        start([job = std::move(job),
               value](Progress &progress) mutable { value->emplace(job(progress)); },
              [deliver = std::move(deliver), value] { deliver(std::move(**value)); });
    }

    /// Drops the current job. Nothing is delivered for it.
    void cancel();

    /// Drops the current job, and returns once it has stopped.
    void cancelAndWait();
    /// Waits for the current job, and delivers its outcome now. False if the time ran out first.
    bool finish(QDeadlineTimer deadline = QDeadlineTimer::Forever);

    bool isBusy() const { return m_current != nullptr; }

    /// The current job's progress, or null at rest.
    const Progress *progress() const;

signals:
    /// Comes from the job's thread, and only wakes the owner's.
    void jobEnded(QPrivateSignal);

private:
    struct Task;

    void start(std::function<void(Progress &)> job, std::function<void()> delivery);
    void enqueue(std::shared_ptr<Task> task);
    void serve();
    void deliverIfEnded();

    std::function<void(const QString &)> m_onFailure;
    std::shared_ptr<Task> m_current;
    std::function<void()> m_delivery;
    std::unique_ptr<QThread> m_thread;

    std::mutex m_mutex; ///< Guards the members below.
    std::condition_variable m_changed;
    /// The first is running. Cancelled tasks wait their turn too, so that what they hold is freed
    /// off the owner's thread. A null one ends the thread.
    std::deque<std::shared_ptr<Task>> m_queue;
};

} // namespace pathsmith
