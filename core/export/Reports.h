#pragma once

#include "core/check/Findings.h"
#include "core/explain/TerrainShares.h"
#include "core/search/Barrier.h"
#include "core/solution/Reach.h"
#include "core/solution/Solution.h"

#include <QIODevice>
#include <QJsonArray>

namespace pathsmith {

/// Cells as scripts see them: [x, y] on a grid, an index on a mesh.
QJsonArray cellsJson(const Shape &shape, std::span<const CellId> cells);

/// What `solve --json` prints, without the keys of `--explain`.
QJsonObject solutionJson(const Solution &solution, const std::optional<RobotFrame> &frame);

/// Null where there is none.
QJsonValue barrierJson(const Shape &shape, const std::optional<Barrier> &barrier);
/// What `reach --json` prints, without `range`.
QJsonObject reachJson(const Shape &shape, const Reach &reach);
/// What it adds for a world. `reached` is empty where there is no start.
QJsonObject worldJson(const Project &project, std::span<const LevelReach> reached);
QJsonArray rangeJson(const Shape &shape, const Reach &reach);
QJsonArray sharesJson(const Terrains &terrains, const std::vector<TerrainShare> &shares);

/// The path as a table, one cell to a row. With a tab for `separator`, it pastes into a
/// spreadsheet.
QString pathTable(const Solution &solution, const std::optional<RobotFrame> &frame,
                  QChar separator = u',');

/// A recorded search in the trace format of the Posthoc visualiser.
void writePosthocTrace(const Solution &solution, QIODevice &file, Progress &progress);

} // namespace pathsmith
