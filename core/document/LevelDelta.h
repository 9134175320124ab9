#pragma once

#include "core/document/ListDelta.h"
#include "core/level/Level.h"

namespace pathsmith {

/// What turns one reading of a level into another. Two saves of a level mostly differ in a few
/// tiles or objects, so this is far smaller than either.
class LevelDelta {
public:
    /// Either may be null.
    LevelDelta(const LevelPtr &from, const LevelPtr &to);

    /// While anything else holds the reading that this leads to, it gives that very one.
    LevelPtr appliedTo(const LevelPtr &from) const;
    /// An estimate of the memory that it holds.
    std::size_t bytes() const { return m_bytes; }

private:
    struct LayerDelta {
        std::vector<ListDelta<TileRef>> chunks;
        ListDelta<Sprite> sprites;
        ListDelta<LevelObject> objects;
    };

    std::weak_ptr<const Level> m_target;
    /// The target without its long lists. Null where there is no target, or it is the source.
    std::unique_ptr<Level> m_outline;
    ListDelta<LevelTile> m_tiles;
    std::vector<LayerDelta> m_layers;
    bool m_keepsSource;
    std::size_t m_bytes = 0;
};

} // namespace pathsmith
