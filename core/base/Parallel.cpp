#include "core/base/Parallel.h"

#include <QCoreApplication>
#include <QThreadPool>

#include <future>
#include <vector>

#ifdef Q_OS_LINUX
#include <mutex>
#include <sys/resource.h>
#endif

namespace pathsmith {

namespace {

/// Hands tasks to Qt's threads under a standard lock, so that ThreadSanitizer can follow them
/// without an instrumented Qt.
class TaskPool : private QRunnable {
public:
    TaskPool() { setAutoDelete(false); }

    /// False where no thread is free.
    bool tryStart(const std::function<void()> &task)
    {
        const std::lock_guard lock(m_mutex);
        m_tasks.push_back(task);
        const bool hasStarted = m_threads.tryStart(this);
        if (!hasStarted)
            m_tasks.pop_back();
        return hasStarted;
    }

private:
    void run() override
    {
        std::unique_lock lock(m_mutex);
        const std::function<void()> task = std::move(m_tasks.back());
        m_tasks.pop_back();
        lock.unlock();
        task();
    }

    std::mutex m_mutex;
    std::vector<std::function<void()>> m_tasks;
    QThreadPool m_threads; ///< It comes last, since its destructor waits for them.
};

} // namespace

void giveWayToWindow()
{
#ifdef Q_OS_LINUX
    constexpr int niceness = 10;
    setpriority(PRIO_PROCESS, 0, std::max(getpriority(PRIO_PROCESS, 0), niceness));
#endif
}

void inParallel(std::size_t parts, const std::function<void(std::size_t)> &work)
{
    // A new thread takes its priority from its maker, so frames and jobs do not share a pool.
    static std::array<TaskPool, 2> pools;
    const QCoreApplication *application = QCoreApplication::instance();
    TaskPool &pool =
        pools[application && application->thread() == QThread::currentThread() ? 0 : 1];

    std::vector<std::future<void>> results;
    std::vector<std::function<void()>> ownParts;
    for (std::size_t part = 0; part < parts; ++part) {
        const auto task =
            std::make_shared<std::packaged_task<void()>>([&work, part] { work(part); });
        results.push_back(task->get_future());
        // Waiting for a busy pool would let one window's job hold up another's.
        if (const auto run = [task] { (*task)(); }; part == 0 || !pool.tryStart(run))
            ownParts.emplace_back(run);
    }
    for (const std::function<void()> &run : ownParts)
        run();
    std::ranges::for_each(results, &std::future<void>::wait);
    std::ranges::for_each(results, &std::future<void>::get);
}

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)> &work)
{
    std::atomic<std::size_t> next = 0;
    inParallel(std::min(count, coreCount()), [&](std::size_t /*part*/) {
        try {
            for (std::size_t index = next++; index < count; index = next++)
                work(index);
        } catch (...) {
            next = count;
            throw;
        }
    });
}

} // namespace pathsmith
