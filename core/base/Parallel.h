#pragma once

#include <algorithm>
#include <functional>
#include <thread>

namespace pathsmith {

inline std::size_t coreCount()
{
    return std::max(1U, std::thread::hardware_concurrency());
}

/// Lets the window's thread go first when all cores are busy. Linux takes no notice of a QThread's
/// priority, but has a nice value for each thread.
void giveWayToWindow();

/// Calls `work(part)` for each part from 0 up to `parts`: the first on the caller's thread, and the
/// others on a pool's. A failure is thrown once all have ended.
void inParallel(std::size_t parts, const std::function<void(std::size_t)> &work);

/// Calls `work(index)` for each index up to `count`, on all cores. A failure stops the rest.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)> &work);

} // namespace pathsmith
