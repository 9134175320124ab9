#include "core/base/LazyArray.h"

#include <algorithm>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace pathsmith {

void preferHugePages([[maybe_unused]] void *memory, [[maybe_unused]] std::size_t bytes)
{
#ifdef __linux__
    constexpr std::size_t hugePage = std::size_t(2) << 20;
    if (bytes >= 2 * hugePage && std::align(hugePage, hugePage, memory, bytes))
        madvise(memory, bytes / hugePage * hugePage, MADV_HUGEPAGE);
#endif
}

void *allocateZeroed(std::size_t bytes, bool isSparse)
{
    void *memory = std::calloc(std::max<std::size_t>(bytes, 1), 1);
    if (!memory)
        throw std::bad_alloc();
    if (!isSparse)
        preferHugePages(memory, bytes);
    return memory;
}

} // namespace pathsmith
