#pragma once

#include "core/level/Selector.h"
#include "core/level/Targets.h"
#include "core/level/world/World.h"

namespace pathsmith {

/// The objects of a level, or of all of a world's, to be looked up by name, by selector or as
/// walls.
class ObjectList {
public:
    /// The source must outlive the list.
    explicit ObjectList(const TargetSource &source);

    /// By "NAME", "#ID" or "NAME#ID", each of which may end in "@LEVEL".
    std::vector<std::size_t> called(const QString &name);
    /// Throws an Error for a text that is no selector.
    std::vector<std::size_t> selectedBy(const QString &selector) const;
    /// A wall is an object whose last rule blocks.
    std::vector<std::size_t>
    otherThanWalls(std::size_t most = std::numeric_limits<std::size_t>::max()) const;

    Target targetOf(std::size_t index) const;

private:
    struct Item {
        const LevelPart *part;
        const LevelLayer *layer;
        const LevelObject *object;

        bool isSelectedBy(const Selector &selector) const;
    };

    const TargetSource &m_source;
    std::vector<LevelPart> m_parts;
    std::vector<Item> m_objects;
    QMultiHash<QString, std::size_t> m_byName; ///< Filled when it is first needed.
};

} // namespace pathsmith
