#include "core/level/LevelFencesAndLinks.h"

#include "core/base/Limits.h"
#include "core/level/Coverage.h"
#include "core/level/SelectedThings.h"
#include "core/level/SideRules.h"
#include "core/level/world/RulesByLevel.h"
#include "core/map/Grid.h"

#include <map>
#include <set>
#include <unordered_map>

#include <QUrl>

namespace pathsmith {
namespace {

/// The crossings that a contour of the map bars without covering the centre on either side.
void addPassagesUnder(const Grid &grid, const Contour &contour, std::vector<DirectedEdge> &barred)
{
    // Among squares, no move passes through an upright rectangle that is a cell thick.
    const QRectF box = contour.points.boundingRect();
    const QPolygonF &points = contour.points;
    if (grid.jumpGrid() && contour.kind == Contour::Kind::Area && points.size() == 5
        && points.isClosed() && std::min(box.width(), box.height()) >= 1
        && std::abs(cross(points[2] - points[0], points[3] - points[1]))
               == 2 * box.width() * box.height())
        return;
    const auto isCovered = [&](CellId cell) {
        bool covered = false;
        forEachCovered(grid, contour, {grid.position(cell), QSize(1, 1)},
                       [&](QPoint /*at*/) { covered = true; });
        return covered;
    };
    const qsizetype count = contour.points.size();
    for (qsizetype index = contour.kind == Contour::Kind::Area ? 0 : 1; index < count; ++index) {
        const QLineF line(contour.points[(index + count - 1) % count], contour.points[index]);
        forEachEdgeOver(grid, line, [&](DirectedEdge crossing) {
            if (!isCovered(crossing.cell()) && !isCovered(crossing.target(grid)))
                barred.insert(barred.end(), {crossing, crossing.reversed(grid)});
        });
    }
}

class FenceFinder {
public:
    FenceFinder(const Level &level, std::span<const Rule> rules, const Progress &progress)
        : m_level(level), m_grid(level.grid()), m_progress(progress), m_barred(rules.size())
    {
        for (std::size_t index = 0; const Rule &rule : rules)
            m_walls.push_back({Selector::parse(rule.selector), &m_barred[index++]});
        for (const LevelTile &tile : level.tiles)
            m_sidesOfTile.push_back(SideRules::of(tile.traits));
    }

    std::vector<Fences> run()
    {
        for (const LevelLayer &layer : m_level.layers) {
            for (const LevelObject &object : layer.objects) {
                const LevelTile &tile = m_level.tiles[indexOf(object.tile)];
                // A small picture, such as a pot, that covers no centre is no thin wall.
                if (const Wall *wall = last(layer, [&](const Selector &each) {
                        return object.tile == 0
                               && (each.selects(layer) || each.selects(object, tile))
                               && !each.spares(layer, object, tile);
                    }))
                    addPassagesUnder(m_grid, object.contour.mapped(m_level.toMap), *wall->barred);
            }
            if (const Wall *wall = lastOf(layer, Selector::Kind::Shapes))
                addShapes(layer, wall->selector, *wall->barred);
        }
        for (const Wall &wall : m_walls) {
            if (wall.selector.kind == Selector::Kind::SideRules)
                addSides(wall);
        }
        std::vector<Fences> fences;
        fences.reserve(m_barred.size());
        for (std::vector<DirectedEdge> &barred : m_barred)
            fences.push_back(Fences::of(std::move(barred)));
        return fences;
    }

private:
    struct Wall {
        Selector selector;
        std::vector<DirectedEdge> *barred;
    };

    /// The last whose selector passes a test; null if none does.
    template <class Test> const Wall *last(const LevelLayer &layer, const Test &test) const
    {
        m_progress.check();
        const auto found = std::find_if(m_walls.rbegin(), m_walls.rend(), [&](const Wall &each) {
            return test(each.selector) && each.selector.reaches(layer);
        });
        return found == m_walls.rend() ? nullptr : &*found;
    }

    const Wall *lastOf(const LevelLayer &layer, Selector::Kind kind) const
    {
        return last(layer, [kind](const Selector &each) { return each.kind == kind; });
    }

    /// What a tile's shapes bar is worked out once, in the middle of a small map of the same
    /// tiling.
    std::vector<std::pair<QPoint, int>> barredAround(const LevelLayer &layer, QPoint at,
                                                     TileRef tile) const
    {
        const ShapePtr sample = m_grid.resized({64, 64});
        const Grid &grid = *sample->grid();
        const QPoint middle(32 + (at.x() & 1), 32 + (at.y() & 1));
        const QPointF centre = m_level.toMap.inverted().map(grid.centreAt(middle)) + layer.offset;
        const QTransform toMap = m_level.placementInCell(tile)
                                 * QTransform::fromTranslate(centre.x(), centre.y())
                                 * m_level.toMap;
        std::vector<DirectedEdge> barred;
        for (const Contour &shape : m_level.tiles[indexOf(tile)].shapes)
            addPassagesUnder(grid, shape.mapped(toMap), barred);
        std::vector<std::pair<QPoint, int>> offsets;
        offsets.reserve(barred.size());
        for (const DirectedEdge crossing : barred)
            offsets.emplace_back(grid.position(crossing.cell()) - middle, crossing.edge());
        return offsets;
    }

    void addShapes(const LevelLayer &layer, const Selector &selector,
                   std::vector<DirectedEdge> &barred) const
    {
        std::array<std::unordered_map<TileRef, std::vector<std::pair<QPoint, int>>>, 2> known;
        forEachInChunks(layer, [&](QPoint at, TileRef tile) {
            if (m_level.tiles[indexOf(tile)].shapes.empty())
                return;
            m_progress.check();
            const auto [entry, isNew] = known[m_grid.patternAt(at)].try_emplace(tile);
            if (isNew && !selector.spares(layer, m_level.tiles[indexOf(tile)]))
                entry->second = barredAround(layer, at, tile);
            for (const auto &[offset, edge] : entry->second) {
                if (const CellId cell = m_grid.cellIdOrNone(at + offset);
                    cell != noCell && m_grid.neighbour(cell, edge) != noCell)
                    barred.emplace_back(cell, edge);
            }
        });
        for (const LevelObject &object : layer.objects) {
            const LevelTile &tile = m_level.tiles[indexOf(object.tile)];
            if (selector.spares(layer, object, tile))
                continue;
            for (const Contour &shape : tile.shapes)
                addPassagesUnder(m_grid, shape.mapped(object.placement * m_level.toMap), barred);
        }
    }

    /// A side goes by its direction in the editor's picture, or by that in the columns and rows.
    void closeSides(CellId cell, const SideRules &sides, std::vector<DirectedEdge> &barred) const
    {
        const auto signOf = [](QPointF way) {
            return QPoint(int(way.x() > 0.1) - int(way.x() < -0.1),
                          int(way.y() > 0.1) - int(way.y() < -0.1));
        };
        for (int edge = 0; edge < m_grid.edgeCount(); ++edge) {
            const DirectedEdge out(cell, edge);
            if (out.target(m_grid) == noCell)
                continue;
            const QPointF way = m_grid.centre(out.target(m_grid)) - m_grid.centre(cell);
            const QPoint side = signOf(way);
            if (!sides.admits(side) || sides.noEntry.contains(signOf(m_projection.map(way))))
                barred.push_back(out.reversed(m_grid));
            if (!sides.releases(side))
                barred.push_back(out);
        }
    }

    /// Closed sides add up. Of the lists of open sides on a cell only the topmost counts, and an
    /// object's comes before any tile's, as in Tuxemon.
    void addSides(const Wall &wall) const
    {
        const Cover cover(m_level, wall.selector.exceptions);
        std::unordered_map<CellId, SideRules> ofTiles;
        std::unordered_map<CellId, SideRules> ofObjects;
        for (std::size_t index = 0; index < m_level.layers.size(); ++index) {
            const LevelLayer &layer = m_level.layers[index];
            if (lastOf(layer, Selector::Kind::SideRules) != &wall)
                continue;
            const auto add = [&](CellId cell, const SideRules &sides, auto &topmost) {
                if (cover.hides(cell, index))
                    return;
                if (sides.listsOpenSides())
                    topmost[cell] = sides;
                else
                    closeSides(cell, sides, *wall.barred);
            };
            forEachTile(m_level, layer, [&](CellId cell, std::size_t tile) {
                if (m_sidesOfTile[tile].closesAny()
                    && !wall.selector.spares(layer, m_level.tiles[tile]))
                    add(cell, m_sidesOfTile[tile], ofTiles);
            });
            for (const LevelObject &object : layer.objects) {
                if (const SideRules sides = SideRules::of(object.traits);
                    sides.closesAny()
                    && !wall.selector.spares(layer, object, m_level.tiles[indexOf(object.tile)]))
                    forEachCovered(m_level, object.contour,
                                   [&](CellId cell) { add(cell, sides, ofObjects); });
            }
            if (layer.fences)
                std::ranges::copy(layer.fences->all(), std::back_inserter(*wall.barred));
        }
        ofObjects.merge(ofTiles);
        for (const auto &[cell, sides] : ofObjects)
            closeSides(cell, sides, *wall.barred);
    }

    const Level &m_level;
    const Grid &m_grid;
    const Progress &m_progress;
    QTransform m_projection = m_level.projection();
    std::vector<std::vector<DirectedEdge>> m_barred;
    std::vector<Wall> m_walls;
    std::vector<SideRules> m_sidesOfTile;
};

/// A made link's rule and its two objects, whatever its cost and its direction.
QString subjectOf(const Link &link)
{
    QStringList objects = link.madeBy.section(u' ', -1).remove(u'<').split(u'>');
    objects.sort();
    return link.madeBy.section(u'=', 0, -2) + u' ' + objects.join(u' ');
}

Links linksInOneLevel(const Level &level, const QString &property)
{
    QHash<QString, const LevelObject *> byId;
    std::set<std::pair<QString, QString>> references;
    for (const LevelLayer &layer : level.layers) {
        for (const LevelObject &object : layer.objects) {
            byId[object.id] = &object;
            for (const Property &each : object.traits.properties) {
                const bool isMeant =
                    each.isReference
                    && (isSameName(each.name, property) || isSameName(each.ownName(), property));
                for (const QString &id : isMeant ? each.value.split(u',') : QStringList())
                    references.emplace(object.id, id);
            }
        }
    }
    Links links;
    const auto placeOf = [&](const QString &id) {
        return level.shape->placeAt(level.toMap.map(byId[id]->anchor));
    };
    for (const auto &[from, to] : references) {
        const bool isMutual = references.contains({to, from});
        if (byId.contains(to) && (!isMutual || from < to)
            && level.shape->cellOf(placeOf(from)) != noCell
            && level.shape->cellOf(placeOf(to)) != noCell)
            links.push_back({.from = placeOf(from),
                             .to = placeOf(to),
                             .oneWay = !isMutual,
                             .name = byId[from]->name,
                             .madeBy = from + (isMutual ? "<>" : ">") + to});
    }
    return links;
}

} // namespace

void renewLinks(Project &project)
{
    LevelSource &level = *project.source;
    QHash<QString, Link> earlier;
    project.map.links.removeIf([&](const Link &link) {
        const bool isRenewed = !link.madeBy.isEmpty() && !link.isDoor();
        if (isRenewed)
            earlier[subjectOf(link)] = link;
        return isRenewed;
    });
    QStringList done;
    for (std::size_t index = level.rules.size(); index-- > 0;) {
        const Rule &rule = level.rules[index];
        if (!rule.linkCost || Selector::parse(rule.selector).kind != Selector::Kind::Link
            || done.contains(rule.selector, Qt::CaseInsensitive))
            continue;
        done << rule.selector;
        for (Link link : linksSelected(*level.level, rule.selector)) {
            link.cost = *rule.linkCost;
            link.madeBy.prepend(rule.selector + u'=' + exactNumber(link.cost) + u' ');
            const Link old = earlier.value(subjectOf(link), link);
            Link kept = old;
            kept.from = link.from;
            kept.to = link.to;
            kept.madeBy = link.madeBy;
            // What the rule or the level has changed since wins over the user's own.
            if (old.madeBy.section(u' ', 0, -2) != link.madeBy.section(u' ', 0, -2))
                kept.cost = link.cost;
            if (old.madeBy.section(u' ', -1) != link.madeBy.section(u' ', -1))
                kept.oneWay = link.oneWay;
            project.map.links << kept;
            ++level.made[index];
        }
        limits::checkLinks(project.map.links.size());
    }
}

std::vector<Fences> fencesSelected(const Level &level, const QStringList &selectors,
                                   const Progress &progress)
{
    std::vector<Rule> rules;
    for (const QString &selector : selectors)
        rules.push_back({selector});
    const RulesByLevel byLevel(rules);
    std::vector<std::vector<DirectedEdge>> barred(rules.size());
    for (const LevelPart &part : partsOf(level)) {
        const RulesByLevel::Own own = byLevel.of(part);
        for (std::size_t number = 0;
             const Fences &fences : FenceFinder(*part.level, own.rules, progress).run())
            part.addFencesOn(level.grid(), fences, barred[own.numbers[++number] - 1]);
    }
    std::vector<Fences> fences;
    fences.reserve(barred.size());
    for (std::vector<DirectedEdge> &ofRule : barred)
        fences.push_back(Fences::of(std::move(ofRule)));
    return fences;
}

Links linksSelected(const Level &level, const QString &selector)
{
    const LevelScope scope = LevelScope::of(selector);
    const QString property = Selector::parse(selector).name;
    Links links;
    for (const LevelPart &part : partsOf(level)) {
        for (Link link :
             scope.covers(part.name) ? linksInOneLevel(*part.level, property) : Links()) {
            for (Place *end : {&link.from, &link.to})
                *end = {end->x + part.at.x(), end->y + part.at.y()};
            if (level.world)
                link.madeBy
                    .replace(u'>',
                             u'>' + QString::fromLatin1(QUrl::toPercentEncoding(part.name)) + u'/')
                    .prepend(QString::fromLatin1(QUrl::toPercentEncoding(part.name)) + u'/');
            links << link;
        }
    }
    return links;
}

std::vector<Fences> standingFences(const Level &level, std::span<const Rule> rules,
                                   const Project &project, const std::vector<RuleNumber> &last,
                                   const Progress &progress)
{
    const Shape &shape = *level.shape;
    QStringList selectors;
    QStringList walls;
    bool hasNearRule = false;
    std::vector<std::uint8_t> stopsAll = {0}; // By a rule's number.
    for (const Rule &rule : rules) {
        selectors << rule.selector;
        walls << (project.map.terrains[rule.terrain].blocked ? rule.selector : QString());
        stopsAll.push_back(blocksEveryone(project, rule.terrain) ? 1 : 0);
        hasNearRule = hasNearRule || Selector::parse(rule.selector).kind == Selector::Kind::Near;
    }
    // "near:" opens nothing, so it takes no fence away.
    const std::vector<RuleNumber> withoutNear =
        hasNearRule ? lastSelecting(level, selectors, progress) : std::vector<RuleNumber>();
    const std::vector<RuleNumber> &taker = hasNearRule ? withoutNear : last;
    std::vector<Fences> all = fencesSelected(level, walls, progress);
    for (std::size_t number = 0; Fences & fences : all) {
        ++number;
        std::vector<DirectedEdge> standing;
        std::ranges::copy_if(
            fences.all(), std::back_inserter(standing), [&](DirectedEdge crossing) {
                const CellId from = crossing.cell();
                const CellId beyond = crossing.target(shape);
                return std::min(taker[from], taker[beyond]) <= number
                       && (stopsAll[last[from]] == 0 || stopsAll[last[beyond]] == 0);
            });
        fences = Fences::of(std::move(standing));
    }
    return all;
}

QStringList carryFencesAndLinks(const Project &old, Project &project, const CellMoves &moves)
{
    const Grid &from = requireGrid(*old.map.shape);
    const Grid &to = requireGrid(*project.map.shape);
    const auto shifted = [&](const Fences &fences) {
        std::vector<DirectedEdge> barred;
        for (const DirectedEdge crossing : fences.all()) {
            const CellId cell = to.cellIdOrNone(moves.moved(from.position(crossing.cell())));
            const CellId next = to.cellIdOrNone(moves.moved(from.position(crossing.target(from))));
            if (const int edge = cell == noCell || next == noCell ? -1 : to.edgeBetween(cell, next);
                edge >= 0)
                barred.emplace_back(cell, edge);
        }
        return Fences::of(std::move(barred));
    };
    const Fences own = old.map.fences.without(old.source->fences);
    const Fences kept = shifted(own);
    project.map.fences =
        project.source->fences.without(shifted(old.source->fences.without(old.map.fences)))
            .united(kept);
    if (moves.isNone() && from.size() == to.size())
        project.map.fences.unknown = old.map.fences.unknown;

    for (Link &link : project.map.links) {
        for (Place *end : {&link.from, &link.to})
            *end = link.madeBy.isEmpty() ? moves.moved(*end) : *end;
    }
    // The doors' links are made afresh, and may lie anywhere until then.
    const qsizetype lostLinks = project.map.links.removeIf([&](const Link &link) {
        return !link.isDoor() && (to.cellOf(link.from) == noCell || to.cellOf(link.to) == noCell);
    });
    QStringList notes;
    if (const qint64 lost = own.count(from) - kept.count(to); lost > 0)
        notes << tr("%1 fell outside the map.").arg(fencesText(lost));
    if (lostLinks > 0)
        notes << tr("%1 fell outside the map.").arg(linksText(lostLinks));
    return notes;
}

} // namespace pathsmith
