#include "core/edit/CellClip.h"

namespace pathsmith {

CellClip CellClip::lift(const Map &map, const Region &region)
{
    const CroppedShape cutout = map.shape->cutout(region);
    CellClip clip;
    clip.map = {cutout.shape, map.terrains, Cells(cutout.shape->cellCount(), noTerrain)};
    TerrainId *out = clip.map.cells.data();
    for (const Region::Run &run : cutout.cells.runs()) {
        for (const Region::Run &part : region.runsWithin(run.begin, run.end)) {
            const CellId begin = std::max(part.begin, run.begin);
            const TerrainId *cells = map.cells.constData();
            std::copy(cells + begin, cells + std::min(part.end, run.end),
                      out + (begin - run.begin));
        }
        out += run.end - run.begin;
    }
    clip.placement = QTransform::fromTranslate(-cutout.shift.x(), -cutout.shift.y());
    clip.fencesAndLinks = DetachedFencesAndLinks::of(map, region).mapped(clip.placement.inverted());
    clip.extent = map.shape->boundsOf(region).translated(cutout.shift);
    while (clip.map.cells.at(clip.anchor) == noTerrain)
        ++clip.anchor;
    return clip;
}

CellClip CellClip::moved(QPointF offset, const Shape &target) const
{
    Outline outline = map.shape->outline(anchor);
    for (QPointF &corner : outline)
        corner = placement.map(corner) + offset;
    offset += target.snap(outline);
    CellClip result = *this;
    result.placement *= QTransform::fromTranslate(offset.x(), offset.y());
    return result;
}

CellClip CellClip::flipped(Qt::Orientation orientation, const Shape &target) const
{
    const QPointF twice = bounds().center() * 2;
    CellClip result = *this;
    result.placement *= orientation == Qt::Horizontal ? QTransform(-1, 0, 0, 1, twice.x(), 0)
                                                      : QTransform(1, 0, 0, -1, 0, twice.y());
    // Where the mirror image must step aside, it steps right from an even place and left from an
    // odd one, so that flipping twice comes back.
    double stride = target.cellSize();
    for (const QPointF &move : target.moveVectors())
        stride = std::abs(move.x()) > 1e-6 ? std::min(stride, std::abs(move.x())) : stride;
    const bool even = std::lround(bounds().left() / stride) % 2 == 0;
    const double lean = target.isRegular() ? 1e-3 : 0;
    return result.moved({even ? lean : -lean, 0}, target);
}

std::optional<Place> CellClip::carried(Place stop, const CellClip &lifted,
                                       const Shape &target) const
{
    const QPointF own = lifted.placement.inverted().map(target.pointOf(stop));
    const CellId cell = map.shape->cellAt(own);
    if (cell == noCell || map.cells[cell] == noTerrain)
        return std::nullopt;
    const Place place = target.placeAt(placement.map(own));
    return target.cellOf(place) == noCell ? std::nullopt : std::optional(place);
}

CellPatch CellClip::patchOn(const Shape &target, const Progress &progress) const
{
    const QTransform back = placement.inverted();
    CellPatch patch;
    patch.region = target.cellsNear(bounds()).filtered([&](CellId cell) {
        progress.check();
        const CellId source = map.shape->cellAt(back.map(target.centre(cell)));
        if (source == noCell || map.cells[source] == noTerrain)
            return false;
        patch.terrains.push_back(map.cells[source]);
        return true;
    });
    return patch;
}

bool CellClip::cutsInto(const Shape &target) const
{
    constexpr CellId mostCells = 20'000;
    return target.editableMesh() && map.shape->cellCount() <= mostCells && !target.hasFloors()
           && !map.shape->hasFloors();
}

Segments CellClip::edges() const
{
    Segments lines;
    for (CellId cell = 0; cell < map.shape->cellCount(); ++cell) {
        for (int edge = 0; edge < map.shape->edgeCount(); ++edge) {
            const DirectedEdge crossing(cell, edge);
            const CellId next = crossing.target(*map.shape);
            // An edge between two terrains is taken from one side only.
            if (map.cells[cell] < (next == noCell ? noTerrain : map.cells[next]))
                lines.push_back(placement.map(crossing.line(*map.shape)));
        }
    }
    for (const DetachedFencesAndLinks::FenceLine &fence : fencesAndLinks.bars) {
        if (!fence.isTwin)
            lines.push_back(placement.map(fence.line));
    }
    return lines;
}

QString CellClip::toText() const
{
    const qsizetype width = map.shape->rowLength().value_or(map.cells.size());
    std::u32string text;
    for (qsizetype cell = 0; cell < map.cells.size(); ++cell) {
        text += map.cells[cell] == noTerrain ? U' ' : map.terrains[map.cells[cell]].symbol;
        if ((cell + 1) % width == 0)
            text += U'\n';
    }
    return QString::fromStdU32String(text);
}

} // namespace pathsmith
