#include "core/geometry/DetachedFencesAndLinks.h"

#include "core/base/Limits.h"

namespace pathsmith {
namespace {

bool liesIn(const Link &link, const Shape &shape, const Region &region)
{
    return region.contains(shape.cellOf(link.from)) && region.contains(shape.cellOf(link.to));
}

} // namespace

DetachedFencesAndLinks DetachedFencesAndLinks::of(const Map &map, const Region &region)
{
    const Shape &shape = *map.shape;
    DetachedFencesAndLinks fencesAndLinks;
    map.fences.touching(shape, region).forEach(shape, [&](DirectedEdge crossing, bool isOneWay) {
        const QLineF line = crossing.line(shape);
        const double height = shape.heightAt(crossing.cell(), line.center());
        fencesAndLinks.bars.push_back({line, height, false});
        if (!isOneWay)
            fencesAndLinks.bars.push_back({{line.p2(), line.p1()}, height, true});
    });
    for (const Link &link : map.links) {
        if (liesIn(link, shape, region))
            fencesAndLinks.spans.push_back(
                {link, {shape.pointOf(link.from), shape.pointOf(link.to)}});
    }
    return fencesAndLinks;
}

DetachedFencesAndLinks DetachedFencesAndLinks::mapped(const QTransform &transform) const
{
    DetachedFencesAndLinks result = *this;
    for (FenceLine &bar : result.bars) {
        bar.line = transform.map(bar.line);
        if (transform.determinant() < 0)
            bar.line = {bar.line.p2(), bar.line.p1()};
    }
    for (LinkLine &span : result.spans)
        span.ends = transform.map(span.ends);
    return result;
}

QString DetachedFencesAndLinks::layOn(Map &map, const Progress &progress) const
{
    const Shape &shape = *map.shape;
    std::vector<DirectedEdge> barred;
    qint64 lostFences = 0;
    for (const FenceLine &bar : bars) {
        progress.check();
        const std::size_t before = barred.size();
        forEachEdgeOver(shape, bar.line, [&](DirectedEdge crossing) {
            if (!shape.hasFloors()
                || std::abs(shape.heightAt(crossing.cell(), bar.line.center()) - bar.height)
                       < bar.line.length() / 4)
                barred.push_back(crossing);
        });
        lostFences += barred.size() == before && !bar.isTwin ? 1 : 0;
    }
    map.fences = map.fences.united(Fences::of(std::move(barred)));

    qint64 lostLinks = 0;
    for (const auto &[given, ends] : spans) {
        Link link = given;
        link.from = shape.carried(link.from, ends.p1());
        link.to = shape.carried(link.to, ends.p2());
        if (shape.cellOf(link.from) == noCell || shape.cellOf(link.to) == noCell)
            ++lostLinks;
        else
            map.links << link;
    }
    limits::checkLinks(map.links.size());
    return lossText(lostFences, lostLinks);
}

void removeFencesAndLinks(Map &map, const Region &region)
{
    map.fences = map.fences.without(map.fences.touching(*map.shape, region));
    map.links.removeIf([&](const Link &link) { return liesIn(link, *map.shape, region); });
}

QString lossText(qint64 fences, qint64 links)
{
    QStringList parts;
    if (fences > 0)
        parts << fencesText(fences);
    if (links > 0)
        parts << linksText(links);
    return parts.isEmpty()
               ? QString()
               : tr("%1 cannot go along, and will be dropped.").arg(parts.join(tr(" and ")));
}

} // namespace pathsmith
