#pragma once

#include <QtGlobal>

#include <algorithm>
#include <functional>
#include <future>
#include <thread>
#include <vector>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace pathsmith {

inline std::size_t coreCount()
{
    return std::max(1U, std::thread::hardware_concurrency());
}

/// Lets the window's thread go first when all cores are busy. Linux takes no notice of a QThread's
/// priority, but has a nice value for each thread.
inline void giveWayToWindow()
{
#ifdef Q_OS_LINUX
    constexpr int niceness = 10;
    setpriority(PRIO_PROCESS, 0, std::max(getpriority(PRIO_PROCESS, 0), niceness));
#endif
}

/// Calls `work(part)` for each part from 0 up to `parts`, each on a thread of its own, the first on
/// the caller's. A failure is thrown once all have ended.
inline void inParallel(std::size_t parts, const std::function<void(std::size_t)> &work)
{
    std::vector<std::future<void>> others;
    // Where the system has no thread to spare, the part runs here.
    for (std::size_t part = 1; part < parts; ++part)
        others.push_back(std::async(std::launch::async | std::launch::deferred, work, part));
    work(0);
    for (std::future<void> &other : others)
        other.get();
}

} // namespace pathsmith
