#pragma once

#include <algorithm>
#include <iterator>
#include <span>
#include <type_traits>
#include <vector>

namespace pathsmith {

/// What turns one list into another that is nearly the same: one splice, and scattered changes.
/// Where they differ too much for that to save memory, the splice replaces the whole list.
template <class Item> class ListDelta {
public:
    /// One that changes nothing.
    ListDelta() = default;

    ListDelta(std::span<const Item> from, std::span<const Item> to)
    {
        if (from.data() == to.data() && from.size() == to.size())
            return;
        // Items were added or taken either at the end, or where the lists first differ.
        const std::size_t common = std::min(from.size(), to.size());
        m_at = common;
        if (from.size() != to.size()) {
            const auto first =
                std::size_t(std::ranges::mismatch(from, to, isSame).in1 - from.begin());
            if (countChanges(from, to, first) < countChanges(from, to, common))
                m_at = first;
        }
        if (countChanges(from, to, m_at) * sizeof(Replacement) > to.size_bytes()) {
            m_at = 0;
            m_removed = from.size();
            m_inserted.assign(to.begin(), to.end());
            return;
        }
        m_removed = from.size() - common;
        const std::span<const Item> inserted = to.subspan(m_at, to.size() - common);
        m_inserted.assign(inserted.begin(), inserted.end());
        forEachChange(from, to, m_at,
                      [&](std::size_t index) { m_changed.emplace_back(index, to[index]); });
    }

    template <class List> List appliedTo(const List &from) const
    {
        List to;
        if (m_removed == 0 && m_inserted.empty()) {
            to = from;
        } else {
            to.reserve(typename List::size_type(from.size() - m_removed + m_inserted.size()));
            const auto splice = from.begin() + std::ptrdiff_t(m_at);
            std::copy(from.begin(), splice, std::back_inserter(to));
            std::ranges::copy(m_inserted, std::back_inserter(to));
            std::copy(splice + std::ptrdiff_t(m_removed), from.end(), std::back_inserter(to));
        }
        for (const auto &[index, item] : m_changed)
            to.data()[index] = item;
        return to;
    }

    /// An estimate of the memory that it holds.
    std::size_t bytes() const
    {
        // An item such as a route also owns its name and its lists.
        constexpr std::size_t owned = std::is_trivially_destructible_v<Item> ? 0 : 400;
        return m_inserted.size() * (sizeof(Item) + owned)
               + m_changed.size() * (sizeof(Replacement) + owned);
    }

private:
    using Replacement = std::pair<std::size_t, Item>;

    static bool isSame(const Item &a, const Item &b)
    {
        // QPointF's own comparison overlooks small differences.
        if constexpr (requires { a.x(); })
            return a.x() == b.x() && a.y() == b.y();
        else
            return a == b;
    }

    /// Visits the indices of `to` that still differ after a splice at `at`.
    template <class Visit>
    static void forEachChange(std::span<const Item> from, std::span<const Item> to, std::size_t at,
                              const Visit &visit)
    {
        const std::size_t common = std::min(from.size(), to.size());
        for (std::size_t kept = 0; kept < common; ++kept) {
            const std::size_t source = kept < at ? kept : kept + from.size() - common;
            const std::size_t target = kept < at ? kept : kept + to.size() - common;
            if (!isSame(from[source], to[target]))
                visit(target);
        }
    }

    static std::size_t countChanges(std::span<const Item> from, std::span<const Item> to,
                                    std::size_t at)
    {
        std::size_t count = 0;
        forEachChange(from, to, at, [&](std::size_t /*index*/) { ++count; });
        return count;
    }

    std::size_t m_at = 0;
    std::size_t m_removed = 0;
    std::vector<Item> m_inserted;
    std::vector<Replacement> m_changed;
};

} // namespace pathsmith
