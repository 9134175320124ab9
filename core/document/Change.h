#pragma once

#include "core/edit/Clip.h"
#include "core/map/Project.h"

#include <variant>

namespace pathsmith {

/// What has changed in a project, so that each view does no more than it must.
struct Change {
    Region cells;     ///< Repainted, on the same shape and with the same terrains.
    bool map = false; ///< The shape, or any number of cells.
    bool terrains = false;
    bool settings = false;
    bool routes = false;

    static Change everything() { return {{}, true, true, true, true}; }
    bool isEmpty() const { return cells.isEmpty() && !map && !terrains && !settings && !routes; }
    void add(const Change &other);
};

/// How two projects differ.
Change differences(const Project &a, const Project &b);

/// The state that a project does not have now, of just the part that differs. Swapping it in both
/// does and undoes.
class Swap {
public:
    explicit Swap(Patch patch) : m_other(std::move(patch)) {}
    /// Keeps `next`'s cells only where they are not those of `current`.
    Swap(Project next, const Project &current);

    Change swapInto(Project &project);

    /// Whether it holds no cells. Of several such in a row, undoing needs only the first.
    bool isLight() const;
    /// For a light one: whether swapping it in would change nothing.
    bool isSameAs(const Project &project) const;

private:
    std::variant<Patch, Project> m_other;
};

} // namespace pathsmith
