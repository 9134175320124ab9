#include "core/document/LevelDelta.h"

#include "core/level/world/World.h"

#include <QSet>

namespace pathsmith {

namespace {

/// The item at the same place in another list, or an empty one where that list is shorter.
template <class Item> const Item &counterpart(const std::vector<Item> &list, std::size_t index)
{
    static const Item none = {};
    return index < list.size() ? list[index] : none;
}

const Level &levelOrEmpty(const LevelPtr &level)
{
    static const Level none;
    return level ? *level : none;
}

/// The memory of the pictures that `to` does not share with `from`.
std::size_t ownImageBytes(const Level &from, const Level &to)
{
    QSet<qint64> shared;
    for (const LevelFile &file : from.files)
        shared << file.image.cacheKey();
    qsizetype bytes = to.pixels.sizeInBytes();
    for (const LevelFile &file : to.files)
        bytes += shared.contains(file.image.cacheKey()) ? 0 : file.image.sizeInBytes();
    return std::size_t(bytes);
}

/// The same for the levels of a world, which are kept whole.
std::size_t ownPartBytes(const Level &from, const Level &to)
{
    QSet<const Level *> shared;
    for (const LevelPart &part : partsOf(from))
        shared << part.level.get();
    std::size_t bytes = to.files.size() * sizeof(LevelFile);
    for (const LevelPart &part : to.world ? partsOf(to) : std::vector<LevelPart>()) {
        const Level &level = *part.level;
        bytes += sizeof(part);
        if (!shared.contains(&level))
            bytes += level.tiles.size() * sizeof(LevelTile)
                     + level.layers.size() * level.shape->cellCount() * sizeof(TileRef);
    }
    return bytes;
}

} // namespace

LevelDelta::LevelDelta(const LevelPtr &from, const LevelPtr &to) : m_keepsSource(from == to)
{
    if (m_keepsSource || !to)
        return;
    const Level &source = levelOrEmpty(from);
    m_target = to;
    m_outline = std::make_unique<Level>(*to);
    m_bytes = ownImageBytes(source, *to) + ownPartBytes(source, *to)
              + to->layers.size() * sizeof(LevelLayer);
    const auto takeOut = [this]<class List>(const List &before, List &list) {
        ListDelta<typename List::value_type> delta(before, std::as_const(list));
        list = List();
        m_bytes += sizeof(delta) + delta.bytes();
        return delta;
    };
    m_tiles = takeOut(source.tiles, m_outline->tiles);
    m_outline->namedObjects = std::vector<NamedObject>();
    m_outline->objectsByName.clear();
    for (LevelLayer &layer : m_outline->layers) {
        const LevelLayer &before = counterpart(source.layers, m_layers.size());
        LayerDelta delta = {
            {}, takeOut(before.sprites, layer.sprites), takeOut(before.objects, layer.objects)};
        for (Chunk &chunk : layer.chunks)
            delta.chunks.push_back(
                takeOut(counterpart(before.chunks, delta.chunks.size()).tiles, chunk.tiles));
        m_layers.push_back(std::move(delta));
    }
}

LevelPtr LevelDelta::appliedTo(const LevelPtr &from) const
{
    if (m_keepsSource)
        return from;
    if (LevelPtr target = m_target.lock(); target || !m_outline)
        return target;
    const Level &source = levelOrEmpty(from);
    const auto level = std::make_shared<Level>(*m_outline);
    level->tiles = m_tiles.appliedTo(source.tiles);
    for (std::size_t index = 0; index < m_layers.size(); ++index) {
        const LevelLayer &before = counterpart(source.layers, index);
        const LayerDelta &delta = m_layers[index];
        LevelLayer &layer = level->layers[index];
        layer.sprites = delta.sprites.appliedTo(before.sprites);
        layer.objects = delta.objects.appliedTo(before.objects);
        for (std::size_t chunk = 0; chunk < delta.chunks.size(); ++chunk)
            layer.chunks[chunk].tiles =
                delta.chunks[chunk].appliedTo(counterpart(before.chunks, chunk).tiles);
    }
    level->findNamedObjects();
    return level;
}

} // namespace pathsmith
