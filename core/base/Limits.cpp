#include "core/base/Limits.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

namespace pathsmith::limits {

void checkGridSize(double width, double height)
{
    const QString size = QStringLiteral("%1 x %2").arg(exactNumber(width), exactNumber(height));
    if (width < 1 || height < 1)
        throw Error(tr("A map of %1 has no cells.").arg(size));
    if (width > side || height > side)
        throw Error(tr("A map of %1 is past the limit of 16,384 cells a side.").arg(size));
    if (width * height > double(cells))
        throw Error(tr("A map of %1 is past the limit of 67,108,864 cells in all.").arg(size));
}

void checkMeshTriangles(double count)
{
    if (count > double(meshTriangles))
        throw Error(tr("The mesh is past the limit of 2,000,000 triangles."));
}

void checkTerrains(qint64 count)
{
    if (count > terrains)
        throw Error(tr("The map is past the limit of 255 terrains."));
}

void checkCost(double cost)
{
    if (cost < minCost || cost > maxCost) {
        throw Error(
            tr("The cost %1 is outside the limits of 0.001 to 1,000,000.").arg(exactNumber(cost)));
    }
}

void checkRoutes(qint64 count)
{
    if (count > routes)
        throw Error(tr("The map is past the limit of 100,000 routes."));
}

void checkTargets(qint64 count)
{
    if (count > targets)
        throw Error(tr("The route is past the limit of 1,000,000 targets."));
}

void checkUnits(qint64 count)
{
    if (count > units)
        throw Error(tr("There are more than the limit of 64 units."));
}

void checkLinks(qint64 count)
{
    if (count > links)
        throw Error(tr("There are more than the limit of 100,000 links."));
}

void checkLinkCost(double cost)
{
    if (cost < 0 || cost > maxCost)
        throw Error(tr("A link's cost of %1 is outside the limits of 0 to 1,000,000.")
                        .arg(exactNumber(cost)));
}

void checkFileBytes(qint64 size)
{
    if (size > fileBytes)
        throw Error(tr("The data is past the limit of 512 MiB."));
}

void checkLayers(qint64 count)
{
    if (count > layers)
        throw Error(tr("The level is past the limit of 10,000 layers."));
}

void checkObjects(qint64 count)
{
    if (count > objects)
        throw Error(tr("The level is past the limit of 1,000,000 objects."));
}

void checkKindsOfTile(qint64 count)
{
    if (count > kindsOfTile)
        throw Error(tr("The level is past the limit of 250,000 different tiles."));
}

void checkRules(qint64 count)
{
    if (count > rules)
        throw Error(tr("The level is past the limit of 10,000 rules."));
}

void checkNesting(int depth)
{
    if (depth > nesting)
        throw Error(tr("The nesting is past the limit of 64 levels."));
}

void checkLevels(qint64 count)
{
    if (count > levels)
        throw Error(tr("The world is past the limit of 10,000 levels."));
}

void checkDoors(qint64 count)
{
    if (count > doors)
        throw Error(tr("The world is past the limit of 100,000 doors."));
}

void checkWorldSize(qint64 cellCount, qint64 bytes)
{
    if (cellCount > cells)
        throw Error(tr("The levels are past the limit of 67,108,864 cells in all."));
    if (bytes > worldBytes)
        throw Error(tr("The levels are past the limit of 2 GiB in all, when unpacked."));
}

} // namespace pathsmith::limits
