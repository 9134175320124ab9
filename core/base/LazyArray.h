#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <type_traits>

namespace pathsmith {

/// Asks the system to back large, untouched memory with huge pages. They are far quicker to touch
/// for the first time, and a frontier that crosses thousands of rows stays in the address cache.
void preferHugePages(void *memory, std::size_t bytes);

/// Makes room in an empty vector or list, on huge pages.
template <class Container> void reserveLarge(Container &container, std::size_t size)
{
    container.reserve(typename Container::size_type(size));
    preferHugePages(container.data(), size * sizeof(typename Container::value_type));
}

/// Zeroed memory for std::free. Throws std::bad_alloc.
void *allocateZeroed(std::size_t bytes, bool isSparse);

/// A fixed array that starts as all zeros. The system maps its pages on first use, so a search
/// that touches a corner of a huge map pays only for that corner.
template <class T> class LazyArray {
    static_assert(std::is_trivially_copyable_v<T>);

public:
    LazyArray() = default;
    /// With `isSparse`, little of it will be used, so it does without huge pages.
    explicit LazyArray(std::size_t size, bool isSparse = false)
        : m_data(static_cast<T *>(allocateZeroed(size * sizeof(T), isSparse))), m_size(size)
    {}

    std::size_t size() const { return m_size; }
    T *data() { return m_data.get(); }
    const T *data() const { return m_data.get(); }
    T &operator[](std::size_t index) { return data()[index]; }
    const T &operator[](std::size_t index) const { return data()[index]; }

private:
    struct Free {
        void operator()(T *data) const { std::free(data); }
    };

    std::unique_ptr<T, Free> m_data;
    std::size_t m_size = 0;
};

} // namespace pathsmith
