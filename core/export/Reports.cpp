#include "core/export/Reports.h"

#include "core/formats/project/JsonFields.h"
#include "core/level/world/DoorLinks.h"
#include "core/level/world/World.h"
#include "core/map/Grid.h"

namespace pathsmith {

namespace {

QJsonValue numberOrNull(std::optional<double> value)
{
    return value ? QJsonValue(*value) : QJsonValue();
}

QJsonArray pointJson(QPointF point)
{
    return {point.x(), point.y()};
}

/// In its level's own columns and rows, where it is in one.
QJsonValue ownCellJson(const Shape &shape, CellId cell)
{
    const LevelArea *level = shape.levelOf(cell);
    if (!level)
        return cell == noCell ? QJsonValue() : shape.cellJson(cell);
    const QPoint own = level->ownPosition(shape.grid()->position(cell));
    return QJsonArray{own.x(), own.y()};
}

QJsonValue levelJson(const LevelArea *level)
{
    return level ? QJsonValue(level->name) : QJsonValue();
}

QJsonArray legsJson(const Shape &shape, std::span<const CellId> path)
{
    QJsonArray legs;
    for (auto cell = path.begin(); cell != path.end();) {
        const LevelArea *level = shape.levelOf(*cell);
        QJsonArray cells;
        for (; cell != path.end() && shape.levelOf(*cell) == level; ++cell)
            cells.append(ownCellJson(shape, *cell));
        legs.append(QJsonObject{{"level", levelJson(level)}, {"path", cells}});
    }
    return legs;
}

/// Quoted where it must be, and with an apostrophe before whatever a spreadsheet would calculate.
QString csvText(QString text, QChar separator)
{
    if (!text.isEmpty() && (QStringLiteral("=+-@").contains(text[0]) || text[0].isSpace()))
        text.prepend(u'\'');
    if (std::ranges::any_of(text, [&](QChar character) {
            return character == separator || character == u';' || character == u'"'
                   || character < u' ';
        }))
        return u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
    return text;
}

/// An any-angle line, one point to a row.
QString lineTable(const PathLine &line, QChar separator)
{
    QString table = QStringList{"step", "x", "y", "length"}.join(separator) + u'\n';
    const auto number = [](double value) { return shortNumber(value, 10, QLocale::c()); };
    double length = 0;
    for (std::size_t step = 0; step < line.points.size(); ++step) {
        if (step > 0 && std::ranges::count(line.links, step, &TakenLink::arrival) == 0)
            length += norm(line.points[step] - line.points[step - 1]);
        table += QStringList{QString::number(step), number(line.points[step].x()),
                             number(line.points[step].y()), number(length)}
                     .join(separator)
                 + u'\n';
    }
    return table;
}

} // namespace

QJsonArray cellsJson(const Shape &shape, std::span<const CellId> cells)
{
    QJsonArray list;
    for (const CellId cell : cells)
        list.append(shape.cellJson(cell));
    return list;
}

QJsonObject solutionJson(const Solution &solution, const std::optional<RobotFrame> &frame)
{
    const SearchResult &result = solution.result;
    const auto ifFound = [&](double value) {
        return result.hasPath() ? QJsonValue(value) : QJsonValue();
    };
    QJsonObject json = {
        {"status", keyOf(result.status)},
        {"cost", ifFound(result.cost)},
        {"length", ifFound(result.length)},
        {"path", cellsJson(solution.graph().shape(), result.path)},
        {"expanded", qint64(result.expanded)},
        {"reopened", qint64(result.reopened)},
        {"guarantee", keyOf(solution.guarantee.level)},
        {"milliseconds", result.milliseconds},
        {"prepareMilliseconds", result.prepareMilliseconds},
    };
    if (solution.targets)
        json["target"] = solution.target() ? QJsonValue(solution.target()->name) : QJsonValue();
    if (solution.graph().shape().levels())
        json["legs"] = legsJson(solution.graph().shape(), result.path);
    if (solution.isRepaired)
        json["repaired"] = true;
    QJsonArray links;
    for (const TakenLink &taken : result.links)
        links.append(taken.link);
    json["links"] = links;
    if (frame)
        json["lengthMetres"] = ifFound(result.length * frame->resolution);
    if (solution.line) {
        QJsonArray points;
        for (const QPointF &point : solution.line->points)
            points.append(pointJson(point));
        json["line"] = points;
        json["lineLength"] = solution.line->length;
        json["lineCost"] = solution.line->cost;
    }
    return json;
}

QJsonValue barrierJson(const Shape &shape, const std::optional<Barrier> &barrier)
{
    if (!barrier)
        return {};
    QJsonArray fences;
    for (const DirectedEdge fence : barrier->fences)
        fences.append(QJsonObject{{"from", placeJson(shape.placeOf(fence.cell()))},
                                  {"to", placeJson(shape.placeOf(fence.target(shape)))}});
    return QJsonObject{{"cells", cellsJson(shape, barrier->cells)}, {"fences", fences}};
}

QJsonObject reachJson(const Shape &shape, const Reach &reach)
{
    QJsonArray targets;
    for (std::size_t index = 0; index < reach.outcomes.size(); ++index) {
        const Target &target = reach.targets->all[index];
        const Reach::Outcome &outcome = reach.outcomes[index];
        QJsonObject json = {{"name", target.name},
                            {"cell", ownCellJson(shape, outcome.cell)},
                            {"cost", numberOrNull(outcome.cost)},
                            {"returns", outcome.returns}};
        if (shape.levels())
            json["level"] = outcome.cell == noCell ? QJsonValue(target.objectLevel)
                                                   : levelJson(shape.levelOf(outcome.cell));
        if (!target.objectId.isEmpty())
            json["id"] = target.objectId;
        if (target.isIntended)
            json["intended"] = true;
        targets.append(json);
    }
    return {{"cells", qint64(reach.reachedCount)},
            {"stranded", qint64(reach.strandedCount)},
            {"unreached", qint64(reach.unreached().size())},
            {"targets", targets}};
}

QJsonObject worldJson(const Project &project, std::span<const LevelReach> reached)
{
    QJsonArray levels;
    for (std::size_t index = 0; const LevelPart &part : project.source->level->world->parts) {
        QJsonObject json = {{"name", part.name},
                            {"cells", reached.empty() ? 0 : qint64(reached[index++].cells)}};
        if (!part.failure.isEmpty())
            json["error"] = part.failure;
        levels.append(json);
    }
    QJsonArray doors;
    qint64 broken = 0;
    for (const Door &door : doorsOf(project)) {
        const std::optional<DoorFault> fault = faultOf(project, door);
        broken += fault ? 1 : 0;
        doors.append(QJsonObject{{"level", door.level},
                                 {"id", door.id},
                                 {"to", door.to},
                                 {"fault", fault ? QJsonValue(keyOf(*fault)) : QJsonValue()}});
    }
    return {{"levels", levels}, {"doors", doors}, {"brokenDoors", broken}};
}

QJsonArray rangeJson(const Shape &shape, const Reach &reach)
{
    QJsonArray range;
    for (const auto &[cell, cost] : reach.range) {
        const Place place = shape.placeOf(cell);
        range.append(QJsonArray{place.x, place.y, cost});
    }
    return range;
}

QJsonArray sharesJson(const Terrains &terrains, const std::vector<TerrainShare> &shares)
{
    QJsonArray list;
    for (const TerrainShare &share : shares) {
        list.append(QJsonObject{
            {"symbol", terrains[share.terrain].symbolText()},
            {"length", share.length},
            {"cost", share.cost},
            {"stableFrom", numberOrNull(share.stableFrom)},
            {"stableTo", numberOrNull(share.stableTo)},
        });
    }
    return list;
}

QString pathTable(const Solution &solution, const std::optional<RobotFrame> &frame, QChar separator)
{
    if (solution.graph().isAnyAngle())
        return lineTable(solution.line.value_or(PathLine()), separator);
    const Graph &graph = solution.graph();
    const Shape &shape = graph.shape();
    QStringList heading = {"step", "x", "y", "terrain", "cost"};
    if (shape.placesArePoints())
        heading << "triangle";
    if (frame)
        heading << "xMetres" << "yMetres";
    if (shape.levels())
        heading << "level" << "xInLevel" << "yInLevel";
    if (!graph.map().links.isEmpty())
        heading << "link";
    QString table = heading.join(separator) + u'\n';

    const std::vector<CellId> &path = solution.result.path;
    const auto number = [](double value) { return shortNumber(value, 10, QLocale::c()); };
    double cost = 0;
    for (std::size_t step = 0; step < path.size(); ++step) {
        const CellId cell = path[step];
        const PathStep taken = step > 0 ? graph.stepBetween(path[step - 1], cell) : PathStep();
        cost += taken.cost;
        const Place place = shape.placeOf(cell);
        const QPointF at = shape.placesArePoints() ? shape.centre(cell) : QPointF(place.x, place.y);
        QStringList row = {QString::number(step), number(at.x()), number(at.y()),
                           csvText(graph.map().terrainAt(cell).title(), separator), number(cost)};
        if (shape.placesArePoints())
            row << QString::number(cell);
        if (frame) {
            const QPointF metres = frame->toMetres(shape.centre(cell), shape);
            row << number(metres.x()) << number(metres.y());
        }
        if (shape.levels()) {
            const QJsonValue own = ownCellJson(shape, cell);
            row << csvText(levelJson(shape.levelOf(cell)).toString(), separator)
                << number(own[0].toDouble()) << number(own[1].toDouble());
        }
        if (!graph.map().links.isEmpty())
            row << (taken.link < 0
                        ? QString()
                        : csvText(graph.map().links[taken.link].title(taken.link), separator));
        table += row.join(separator) + u'\n';
    }
    return table;
}

} // namespace pathsmith
