#include "core/base/Worker.h"

#include "core/base/Parallel.h"

namespace pathsmith {

struct Worker::Task {
    std::function<void(Progress &)> job;
    Progress progress;
    std::optional<QString> failure;
    std::atomic<bool> ended = false; ///< Once set, the job's thread writes no more.

    void execute()
    {
        try {
            progress.check();
            job(progress);
        } catch (const std::exception &) {
            // A cancelled job ends here too, but nobody asks how.
            failure = currentErrorMessage();
        }
        job = nullptr;
        ended = true;
    }
};

Worker::Worker(std::function<void(const QString &)> onFailure) : m_onFailure(std::move(onFailure))
{
    connect(this, &Worker::jobEnded, this, &Worker::deliverIfEnded, Qt::QueuedConnection);
}

Worker::~Worker()
{
    if (!m_thread)
        return;
    enqueue(nullptr);
    cancelAndWait();
    m_thread->wait();
}

const Progress *Worker::progress() const
{
    return m_current ? &m_current->progress : nullptr;
}

void Worker::cancel()
{
    m_delivery = nullptr;
    if (m_current)
        std::exchange(m_current, nullptr)->progress.cancel();
}

void Worker::cancelAndWait()
{
    cancel();
    std::unique_lock lock(m_mutex);
    m_changed.wait(lock, [this] { return m_queue.empty(); });
}

bool Worker::finish(QDeadlineTimer deadline)
{
    if (!m_current)
        return true;
    std::unique_lock lock(m_mutex);
    const auto ended = [this] { return m_current->ended.load(); };
    if (deadline.isForever())
        m_changed.wait(lock, ended);
    else if (!m_changed.wait_for(lock, deadline.remainingTimeAsDuration(), ended))
        return false;
    lock.unlock();
    deliverIfEnded();
    return true;
}

void Worker::start(std::function<void(Progress &)> job, std::function<void()> delivery)
{
    cancel();
    m_current = std::make_shared<Task>();
    m_current->job = std::move(job);
    m_delivery = std::move(delivery);
    if (!m_thread) {
        m_thread.reset(QThread::create([this] { serve(); }));
        m_thread->start(QThread::LowPriority);
    }
    enqueue(m_current);
}

void Worker::enqueue(std::shared_ptr<Task> task)
{
    const std::lock_guard lock(m_mutex);
    m_queue.push_back(std::move(task));
    m_changed.notify_all();
}

void Worker::serve()
{
    giveWayToWindow();
    std::unique_lock lock(m_mutex);
    for (bool open = true; open;) {
        m_changed.wait(lock, [this] { return !m_queue.empty(); });
        Task *task = m_queue.front().get();
        open = task != nullptr;
        lock.unlock();
        if (task) {
            task->execute();
            emit jobEnded(QPrivateSignal());
        }
        lock.lock();
        m_queue.pop_front();
        m_changed.notify_all();
    }
}

void Worker::deliverIfEnded()
{
    if (!m_current || !m_current->ended)
        return;
    const std::shared_ptr<Task> task = std::exchange(m_current, nullptr);
    const std::function<void()> delivery = std::exchange(m_delivery, nullptr);
    try {
        if (!task->failure)
            delivery();
    } catch (const std::exception &) {
        task->failure = currentErrorMessage();
    }
    if (task->failure)
        m_onFailure(*task->failure);
}

} // namespace pathsmith
