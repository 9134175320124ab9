#pragma once

#include "core/base/Random.h"
#include "core/formats/Format.h"
#include "core/map/Shapes.h"
#include "core/solution/Solution.h"

#include <QTemporaryDir>

namespace pathsmith {

/// "square", "triangle", "mesh", a hexagon's stagger such as "odd-rows", or "diamond odd-rows".
ShapePtr makeShape(const QString &kind, QSize size);

QStringList gridKinds();
QStringList allKinds();

/// Adds a column "kind" to a test's data, with a row for each.
void addKindRows(const QStringList &kinds);

/// A map in the default terrains, from rows of their symbols.
Map mapOf(const QString &kind, const QStringList &rows);
QStringList rowsOf(const Map &map);
/// Each cell's cost or "#", with spaces between cells and "/" between rows.
QString costsOf(const Map &map);

/// Scattered default terrains, about `walls` of them blocked. Without `weighted`, the rest is
/// grass.
Map randomMap(const QString &kind, Random &random, double walls = 0.2, bool weighted = true);
/// Scatters fences and links of every kind over a map. Some links are only for the unit "Boat".
void addFencesAndLinks(Map &map, Random &random, int links = 4);
Movement randomMovement(Random &random);
/// A recorded search between two cells, which may be blocked.
Problem randomProblem(Map map, const Settings &settings, Random &random);

Solution solved(const Problem &problem);

/// A folder that is removed with this object.
class Folder : public QTemporaryDir {
public:
    /// Returns the file's path.
    QString write(const QString &name, const QByteArray &bytes) const;
    /// Reads `bytes` as a file of that name, and applies overrides such as "w=3".
    Import import(const QString &name, const QByteArray &bytes,
                  const QStringList &costs = {}) const;
};

Import imported(const QString &path);

/// A file under tests/fixtures.
QString fixture(const QString &name);

/// A public file under ../shared/data.
QString publicFile(const QString &name);

#define SKIP_WITHOUT_PUBLIC_DATA()                                                                 \
    do {                                                                                           \
        if (!QFileInfo::exists(pathsmith::publicFile({})))                                         \
            QSKIP("The public files are not in ../shared/data.");                                  \
    } while (false)

} // namespace pathsmith
