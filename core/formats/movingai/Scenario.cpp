#include "core/base/Limits.h"
#include "core/formats/movingai/MovingAi.h"
#include "core/io/Files.h"
#include "core/io/TextInput.h"
#include "core/map/Grid.h"

#include <QFileInfo>

namespace pathsmith {

namespace {

/// A map's name may hold spaces, so the numbers are counted from the end.
ScenarioQuery readQuery(const LineReader &lines, const std::vector<std::string_view> &words)
{
    constexpr std::size_t numbers = 7;
    if (words.size() < numbers + 2)
        lines.fail(tr(
            "Expected 9 fields: bucket, map, width, height, start x and y, goal x and y, length."));
    const auto last = std::span(words).last(numbers);
    const auto side = [&](std::string_view word) {
        return int(std::clamp<qint64>(lines.integer(word), 0, 1 << 30));
    };
    const QString map = toString(trimmed({&words[1].front(), &last[0].front()}));
    return {lines.lineNumber(),
            map,
            {side(last[0]), side(last[1])},
            {lines.number(last[2]), lines.number(last[3])},
            {lines.number(last[4]), lines.number(last[5])},
            lines.number(last[6])};
}

Import importScenario(const InputFile &source)
{
    const std::vector<ScenarioQuery> queries = readScenario(source);
    Import import = importFile(findScenarioMap(source.path, queries.front().map), source.progress,
                               source.pricedTokens, source.level);
    import.isNative = false;
    import.project.routes.clear();
    const Shape &shape = *import.project.map.shape;
    for (const ScenarioQuery &query : queries) {
        if (query.map != queries.front().map)
            throw Error(tr("line %1: This query is for another map, and a project holds only one.")
                            .arg(query.line));
        query.requireFits(shape);
        Route route = Route::between(query.start, query.goal,
                                     tr("Query %1").arg(import.project.routes.size() + 1));
        route.expect.reachable = query.hasPath();
        if (query.hasPath() && !shape.placesArePoints()) {
            const auto rounded = [](double cost) {
                return std::max(0.0, std::round(cost * 1e6) / 1e6);
            };
            route.expect.minCost = rounded(query.length - query.tolerance());
            route.expect.maxCost = rounded(query.length + query.tolerance());
        }
        import.project.routes.push_back(std::move(route));
    }
    if (shape.placesArePoints())
        import.notes << tr("The published lengths hold only for any-angle travel, so the routes "
                           "expect only to be reachable.");
    return import;
}

} // namespace

void ScenarioQuery::requireFits(const Shape &shape) const
{
    withErrorContext(tr("line %1").arg(line), [&] {
        if (const Grid *grid = shape.grid(); grid && grid->size() != mapSize) {
            throw Error(tr("The query is for a map of %1 x %2, but the map is %3 x %4.")
                            .arg(mapSize.width())
                            .arg(mapSize.height())
                            .arg(grid->width())
                            .arg(grid->height()));
        }
        requireCell(shape, start);
        requireCell(shape, goal);
    });
}

std::vector<ScenarioQuery> readScenario(const InputFile &source)
{
    LineReader lines(source.bytes);
    std::vector<ScenarioQuery> queries;
    while (lines.next()) {
        const std::vector<std::string_view> words = wordsOf(lines.line());
        // The version, a title or column headings may stand before the first query.
        if (words.empty() || (queries.empty() && words.size() < 9 && !toNumber(words[0]))
            || (queries.empty() && !toNumber(words[0]) && !toNumber(words.back())))
            continue;
        limits::checkRoutes(qint64(queries.size()) + 1);
        queries.push_back(readQuery(lines, words));
    }
    if (queries.empty())
        lines.fail(tr("The scenario has no queries."));
    return queries;
}

QString findScenarioMap(const QString &scenarioPath, const QString &name)
{
    const QString named = besideFile(scenarioPath, name);
    for (const QString &path :
         {named, besideFile(scenarioPath, QFileInfo(named).fileName()),
          besideFile(scenarioPath, QFileInfo(scenarioPath).completeBaseName())}) {
        if (!QFileInfo(path).isFile())
            continue;
        if (path.endsWith(u".scen", Qt::CaseInsensitive))
            throw Error(tr("It names the scenario %1 as its map.").arg(quoted(name)));
        return path;
    }
    throw Error(tr("Its map %1 is not beside it.").arg(quoted(name)));
}

Format scenarioFormat()
{
    return {tr("Moving AI scenario"), {"scen"}, importScenario};
}

} // namespace pathsmith
