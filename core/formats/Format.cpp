#include "core/formats/Format.h"

#include "core/formats/image/ImageMap.h"
#include "core/formats/mesh/MeshFormats.h"
#include "core/formats/movingai/MovingAi.h"
#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"

#include "core/formats/tiled/Tiled.h"
#include "core/formats/typed/TypedGrid.h"
#include "core/map/Grid.h"

#include <QFileInfo>

namespace pathsmith {

namespace {

QString extensionOf(const QString &path)
{
    return QFileInfo(path).suffix().toLower();
}

template <class Ability>
const Format &formatOf(const QString &path, Ability Format::*ability, const QString &refusal)
{
    const QString extension = extensionOf(path);
    QStringList known;
    for (const Format &format : formats()) {
        if (!(format.*ability))
            continue;
        if (format.extensions.contains(extension))
            return format;
        known += format.extensions;
    }
    throw Error(refusal.arg(quoted(u'.' + extension), u'.' + known.join(u", .")));
}

const Format &formatForReading(const Source &source)
{
    for (const Format &format : formats()) {
        if (format.claims && format.claims(extensionOf(source.path), source.bytes))
            return format;
    }
    return formatOf(source.path, &Format::read,
                    tr("The extension %1 is not one that can be opened: %2."));
}

} // namespace

const std::vector<Format> &formats()
{
    static const std::vector<Format> all = {
        projectFormat(),   movingAiFormat(), scenarioFormat(),    tmxFormat(),
        tiledJsonFormat(), rosFormat(),      imageFormat(),       csvFormat(),
        typedGridFormat(), objFormat(),      polygonMeshFormat(),
    };
    return all;
}

Import importSource(const Source &source)
{
    return formatForReading(source).read(source);
}

Import importFile(const QString &path, Progress &progress, const QStringList &pricedTokens)
{
    return withPlace(path,
                     [&] { return importSource({path, readFile(path), progress, pricedTokens}); });
}

const Format &formatForWriting(const QString &path)
{
    return *withPlace(path, [&] {
        return &formatOf(path, &Format::write,
                         tr("The extension %1 is not one that can be written: %2."));
    });
}

QString rewritingLoss()
{
    return tr("The file is written afresh. Whatever else it holds now, such as layers, objects or "
              "its own tiles, is not kept.");
}

QStringList gridLosses(const Project &project, bool keepsShape, bool keepsRoutes)
{
    const Grid &grid = requireGrid(*project.map.shape);
    QStringList losses;
    if (!keepsShape)
        losses << tr("This format cannot hold the shape (%1): the cells are written as squares, "
                     "and paths will differ.")
                      .arg(grid.key());
    if (!keepsRoutes && !project.routes.empty())
        losses << tr("The routes are not written.");
    if (project.settings != Settings())
        losses << tr("The rules of movement and the search settings are not written.");
    if (project.world)
        losses << tr("The resolution and origin are not written.");
    return losses;
}

} // namespace pathsmith
