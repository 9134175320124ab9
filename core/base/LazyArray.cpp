#include "core/base/LazyArray.h"

#include <algorithm>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace pathsmith {

void *allocateZeroed(std::size_t bytes)
{
    void *memory = std::calloc(std::max<std::size_t>(bytes, 1), 1);
    if (!memory)
        throw std::bad_alloc();
#ifdef __linux__
    // A frontier crosses thousands of rows, each on a page of its own. Huge pages keep them all
    // within the processor's address cache.
    constexpr std::size_t hugePage = std::size_t(2) << 20;
    void *aligned = memory;
    std::size_t rest = bytes;
    if (bytes >= 2 * hugePage && std::align(hugePage, hugePage, aligned, rest))
        madvise(aligned, rest / hugePage * hugePage, MADV_HUGEPAGE);
#endif
    return memory;
}

} // namespace pathsmith
