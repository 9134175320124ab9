#include "core/base/Parallel.h"

#include <QCoreApplication>
#include <QThreadPool>

#include <future>
#include <vector>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace pathsmith {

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
    static std::array<QThreadPool, 2> pools;
    const QCoreApplication *application = QCoreApplication::instance();
    QThreadPool &pool =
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
