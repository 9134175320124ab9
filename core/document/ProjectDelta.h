#pragma once

#include "core/document/LevelDelta.h"
#include "core/map/Project.h"

namespace pathsmith {

/// What turns one project into another, in all but the map's shape and cells. Of the long lists it
/// holds only the differences.
class ProjectDelta {
public:
    ProjectDelta(const Project &from, const Project &to);

    /// The result has no shape and no cells.
    Project appliedTo(const Project &from) const;
    /// An estimate of the memory that it holds.
    std::size_t bytes() const { return m_bytes; }

private:
    Project m_outline; ///< The target without its long lists.
    ListDelta<Route> m_routes;
    ListDelta<Link> m_links;
    ListDelta<TerrainId> m_reading;
    LevelDelta m_level;
    std::size_t m_bytes = 0;
};

} // namespace pathsmith
