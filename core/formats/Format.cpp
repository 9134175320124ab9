#include "core/formats/Format.h"

#include "core/formats/Files.h"
#include "core/formats/ImageMap.h"
#include "core/formats/MeshFormats.h"
#include "core/formats/MovingAi.h"
#include "core/formats/ProjectFile.h"
#include "core/formats/TextInput.h"
#include "core/formats/tiled/Tiled.h"
#include "core/formats/typed/TypedGrid.h"

#include <QFileInfo>

namespace pathsmith {

namespace {

template <class Ability>
const Format &formatOf(const QString &path, Ability Format::*ability, const QString &refusal)
{
    const QString extension = QFileInfo(path).suffix().toLower();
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

/// Two extensions say little, so their contents decide.
Import readByContents(const Source &source)
{
    const QString extension = QFileInfo(source.path).suffix().toLower();
    if (extension == u"json" && parseJsonObject(source.bytes)[u"format"] == "pathsmith")
        return readProject(source);
    if (extension == u"txt"
        && decodeText(source.bytes.left(64)).trimmed().toLower().startsWith("type octile"))
        return readMovingAiMap(source);
    return formatOf(source.path, &Format::read,
                    tr("The extension %1 is not one that can be opened: %2."))
        .read(source);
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

Import importFile(const QString &path, Progress &progress, const QStringList &pricedTokens)
{
    return withPlace(
        path, [&] { return readByContents({path, readFile(path), progress, pricedTokens}); });
}

const Format &formatForWriting(const QString &path)
{
    return *withPlace(path, [&] {
        return &formatOf(path, &Format::write,
                         tr("The extension %1 is not one that can be written: %2."));
    });
}

QStringList gridLosses(const Project &project, bool keepsShape, bool keepsRoutes)
{
    if (!project.map.shape->grid())
        throw Error(tr("This format holds rows of cells, and a mesh has none. Write .obj, or "
                       "convert the map to a grid first."));
    QStringList losses;
    if (!keepsShape)
        losses << tr("This format cannot hold the shape (%1): the cells are written as squares, "
                     "and paths will differ.")
                      .arg(project.map.shape->key());
    if (!keepsRoutes && !project.routes.empty())
        losses << tr("The routes are not written.");
    if (project.settings != Settings())
        losses << tr("The rules of movement and the search settings are not written.");
    if (project.world)
        losses << tr("The resolution and origin are not written.");
    return losses;
}

} // namespace pathsmith
