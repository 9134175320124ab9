#include "core/formats/tiled/CostSplice.h"

#include "core/level/Proposer.h"

namespace pathsmith::tiled {

bool CostLayerContents::chooseNumbers(const std::vector<Gid> &others, std::optional<Gid> earlier)
{
    const qint64 count = std::ssize(map.terrains);
    const auto next = std::ranges::find_if(others, [&](Gid other) { return other > earlier; });
    const bool stays =
        earlier
        && (next == others.end() ? *earlier >= level.freeTileNumber : *earlier + count <= *next);
    if (earlier && !stays && std::ranges::count(level.tiles, costLayerName, &LevelTile::set) > 0)
        throw Error(tr("Other layers use tiles of %1, which needs new numbers. Erase those first.")
                        .arg(quoted(costLayerName)));
    const qint64 first = stays ? *earlier : level.freeTileNumber;
    if (first + count > flips::thirdTurn)
        throw Error(tr("The level has no tile numbers left."));
    firstGid = Gid(first);
    return stays;
}

std::vector<Chunk> CostLayerContents::chunks() const
{
    constexpr int side = 16;
    const Grid &grid = level.grid();
    const QRect area(level.origin, grid.size());
    std::vector<Chunk> all;
    if (!infinite)
        all.push_back({area, {}});
    for (int y = area.top() & -side; infinite && y <= area.bottom(); y += side) {
        for (int x = area.left() & -side; x <= area.right(); x += side)
            all.push_back({{x, y, side, side}, {}});
    }
    for (Chunk &chunk : all) {
        for (int y = chunk.area.top(); y <= chunk.area.bottom(); ++y) {
            for (int x = chunk.area.left(); x <= chunk.area.right(); ++x) {
                const CellId cell = grid.cellIdOrNone(QPoint(x, y) - level.origin);
                chunk.tiles.push_back(
                    cell == noCell || hasTile[cell] == 0 ? 0 : firstGid + map.cells[cell]);
            }
        }
    }
    return all;
}

QByteArray CostLayerContents::listed(const Chunk &chunk, const QByteArray &comma,
                                     const QByteArray &rowBreak)
{
    QByteArray text;
    for (qsizetype index = 0; index < chunk.tiles.size(); ++index) {
        if (index > 0)
            text += index % chunk.area.width() == 0 ? ',' + rowBreak : comma;
        text += QByteArray::number(chunk.tiles[index]);
    }
    return text;
}

QJsonArray CostLayerContents::propertiesOf(const Terrain &terrain)
{
    const auto property = [](const char *name, const char *type, const QJsonValue &value) {
        return QJsonObject{{"name", name}, {"type", type}, {"value", value}};
    };
    QJsonArray properties = {property("collides", "bool", terrain.blocked),
                             property("color", "color", terrain.color.name(QColor::HexArgb))};
    if (!terrain.blocked)
        properties.append(property("cost", "float", terrain.cost));
    properties.append(property("name", "string", terrain.title()));
    return properties;
}

void Splices::replace(qsizetype begin, qsizetype end, QByteArray with)
{
    if (const qsizetype feed = m_text.indexOf('\n'); feed > 0 && m_text[feed - 1] == '\r')
        with.replace('\n', "\r\n");
    else if (feed < 0 && m_text.contains('\r'))
        with.replace('\n', '\r');
    m_changes.emplace(begin, std::pair(end, std::move(with)));
}

QByteArray Splices::indentAt(qsizetype at) const
{
    qsizetype begin = at;
    while (begin > 0 && m_text[begin - 1] != '\n' && m_text[begin - 1] != '\r')
        --begin;
    qsizetype end = begin;
    while (end < at && (m_text[end] == ' ' || m_text[end] == '\t'))
        ++end;
    return m_text.sliced(begin, end - begin);
}

QByteArray Splices::result() const
{
    QByteArray text;
    qsizetype done = 0;
    for (const auto &[begin, change] : m_changes) {
        text += m_text.mid(done, std::max<qsizetype>(begin - done, 0)) + change.second;
        done = std::max(done, change.first);
    }
    return text + m_text.sliced(done);
}

} // namespace pathsmith::tiled
