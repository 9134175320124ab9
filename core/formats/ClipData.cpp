#include "core/formats/ClipData.h"

#include "core/formats/project/ProjectFile.h"
#include "core/io/TextInput.h"
#include "core/map/SquareGrid.h"

#include <QBitArray>
#include <QDataStream>
#include <QIODevice>

namespace pathsmith {

namespace {

Clip liftFilled(const Map &map)
{
    const Region filled =
        map.shape->allCells().filtered([&](CellId cell) { return map.cells[cell] != noTerrain; });
    if (filled.isEmpty())
        throw Error(tr("The clipboard holds no cells."));
    return Clip::lift(map, filled);
}

} // namespace

QByteArray clipBytes(const Clip &clip, const Progress &progress)
{
    Map map = clip.map;
    QBitArray gaps(map.cells.size());
    for (qsizetype cell = 0; TerrainId & terrain : map.cells) {
        gaps.setBit(cell++, terrain == noTerrain);
        terrain = terrain == noTerrain ? 0 : terrain;
    }
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream << projectBytes(Project::of(map), progress) << gaps;
    return bytes;
}

Clip readClip(const QByteArray &bytes, Progress &progress)
{
    QByteArray project;
    QBitArray gaps;
    QDataStream stream(bytes);
    stream >> project >> gaps;
    Map map = readProject({{}, project, progress}).project.map;
    for (qsizetype cell = 0; cell < std::min(gaps.size(), map.cells.size()); ++cell) {
        if (gaps.testBit(cell))
            map.cells[cell] = noTerrain;
    }
    return liftFilled(map);
}

std::optional<Clip> clipFromRows(const QString &text, const Map &map)
{
    const QStringList rows = QString::fromUtf8(withoutCodeFence(text.toUtf8().replace("\r", "")))
                                 .split(u'\n', Qt::SkipEmptyParts);
    if (rows.join(u' ').trimmed().isEmpty())
        return std::nullopt;
    const qsizetype width = std::ranges::max(rows, {}, &QString::size).toUcs4().size();
    Map typed = {
        std::make_shared<SquareGrid>(QSize(int(width), int(rows.size()))), map.terrains, {}};
    for (const QString &row : rows) {
        const qsizetype end = typed.cells.size() + width;
        for (const char32_t symbol : row.toStdU32String()) {
            const auto terrain = std::ranges::find(map.terrains, symbol, &Terrain::symbol);
            if (terrain == map.terrains.end() && symbol != U' ')
                return std::nullopt;
            typed.cells.push_back(terrain == map.terrains.end()
                                      ? noTerrain
                                      : TerrainId(terrain - map.terrains.begin()));
        }
        typed.cells.resize(end, noTerrain);
    }
    return clipFromGrid(typed, *map.shape);
}

Clip clipFromGrid(const Map &typed, const Shape &target)
{
    const Grid *grid = target.grid();
    return liftFilled({grid ? grid->resized(requireGrid(*typed.shape).size()) : typed.shape,
                       typed.terrains, typed.cells});
}

} // namespace pathsmith
