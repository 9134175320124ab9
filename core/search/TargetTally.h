#pragma once

#include "core/level/Targets.h"

namespace pathsmith {

/// Counts off the targets that a search reaches, and tells when it has reached enough.
class TargetTally {
public:
    /// Waits for every one of `count` targets.
    explicit TargetTally(std::size_t count) : m_isAwaited(count, true), m_left(count) {}

    /// Waits for one target, or for all but those that are meant to be out of reach.
    explicit TargetTally(const Targets &targets) : TargetTally(targets.all.size())
    {
        if (targets.need == Need::Any) {
            m_left = 1;
        } else if (!std::ranges::all_of(targets.all, &Target::isIntended)) {
            for (std::uint32_t target = 0; target < targets.all.size(); ++target) {
                if (targets.all[target].isIntended)
                    reach(target);
            }
        }
    }

    std::size_t size() const { return m_isAwaited.size(); }
    bool awaits(std::uint32_t target) const { return m_isAwaited[target]; }
    /// Returns whether that was the last one needed.
    bool reach(std::uint32_t target)
    {
        if (!m_isAwaited[target])
            return false;
        m_isAwaited[target] = false;
        return --m_left == 0;
    }

    std::vector<std::uint32_t> awaited() const
    {
        std::vector<std::uint32_t> targets;
        for (std::uint32_t target = 0; target < size(); ++target) {
            if (awaits(target))
                targets.push_back(target);
        }
        return targets;
    }

private:
    std::vector<bool> m_isAwaited;
    std::size_t m_left;
};

} // namespace pathsmith
