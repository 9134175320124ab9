#include "core/edit/ClipData.h"

#include "core/base/Limits.h"
#include "core/formats/project/ProjectFile.h"
#include "core/io/TextInput.h"
#include "core/map/SquareGrid.h"

#include <QBitArray>
#include <QDataStream>
#include <QIODevice>

namespace pathsmith {

namespace {

CellClip liftFilled(const Map &map)
{
    const Region filled =
        map.shape->allCells().filtered([&](CellId cell) { return map.cells[cell] != noTerrain; });
    if (filled.isEmpty())
        throw Error(tr("The clipboard holds no cells."));
    return CellClip::lift(map, filled);
}

DetachedFencesAndLinks streamedFencesAndLinks(QDataStream &stream)
{
    DetachedFencesAndLinks fencesAndLinks;
    qint64 bars = 0;
    qint64 spans = 0;
    for (stream >> bars >> spans; bars > 0 && !stream.atEnd(); --bars) {
        DetachedFencesAndLinks::FenceLine &bar = fencesAndLinks.bars.emplace_back();
        stream >> bar.line >> bar.height >> bar.isTwin;
    }
    for (; spans > 0 && !stream.atEnd(); --spans) {
        auto &[link, ends] = fencesAndLinks.spans.emplace_back();
        bool isRestricted = false;
        QStringList units;
        stream >> ends >> link.cost >> link.oneWay >> link.name >> isRestricted >> units;
        limits::checkLinkCost(link.cost);
        link.units = isRestricted ? std::optional(units) : std::nullopt;
    }
    return fencesAndLinks;
}

} // namespace

QByteArray clipBytes(const CellClip &clip, const Progress &progress)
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
    stream << qint64(clip.fencesAndLinks.bars.size()) << qint64(clip.fencesAndLinks.spans.size());
    for (const DetachedFencesAndLinks::FenceLine &bar : clip.fencesAndLinks.bars)
        stream << bar.line << bar.height << bar.isTwin;
    for (const auto &[link, ends] : clip.fencesAndLinks.spans)
        stream << ends << link.cost << link.oneWay << link.name << link.units.has_value()
               << link.units.value_or(QStringList());
    return bytes;
}

CellClip readClip(const QByteArray &bytes, Progress &progress)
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
    CellClip clip = liftFilled(map);
    clip.fencesAndLinks = streamedFencesAndLinks(stream).mapped(clip.placement.inverted());
    return clip;
}

std::optional<CellClip> clipFromRows(const QString &text, const Map &map)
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

CellClip clipFromGrid(const Map &typed, const Shape &target)
{
    const Grid *grid = target.grid();
    Map map = typed;
    if (grid)
        map.shape = grid->resized(requireGrid(*typed.shape).size());
    if (grid && !grid->fitsSquareTiles() && !typed.fences.isEmpty())
        map.shape = typed.shape;
    return liftFilled(map);
}

} // namespace pathsmith
