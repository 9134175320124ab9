#include "app/commands/Verb.h"
#include "core/edit/Reshape.h"
#include "core/formats/LevelBackup.h"
#include "core/formats/image/RosWriter.h"
#include "core/formats/tiled/CostLayer.h"

#include <QFileInfo>

namespace pathsmith {

namespace {

void convertToMesh(const Invocation &invocation, Project &project)
{
    if (invocation.value("shape").compare(u"mesh", Qt::CaseInsensitive) != 0)
        throw Error(tr("--shape: %1 is not \"mesh\", the only shape that this verb makes.")
                        .arg(quoted(invocation.value("shape"))));
    if (invocation.has("link"))
        throw Error(tr("--link: A mesh cannot stay linked to a level."));
    if (project.map.shape->editableMesh())
        return;
    Progress progress;
    EditResult result = meshed(project, progress);
    for (const QString &text : {result.loss, result.note}) {
        if (!text.isEmpty())
            Invocation::note(text);
    }
    project = std::move(result.project);
    if (invocation.has("travel"))
        assignSetting(project.settings, Setting::Travel, invocation.value("travel"));
}

void setFirstRoute(const Invocation &invocation, Import &import, const QString &path)
{
    Project &project = import.project;
    const std::optional<Route> route = invocation.route(import, path);
    if (!route)
        throw Error(
            tr("%1: The map has no route. Give one with --from X,Y and --to X,Y.").arg(path));
    if (invocation.has("goals"))
        requireTargets(*findTargets(project.map, route->goals, TargetSource::of(project), {}),
                       project, path);
    if (!import.isNative && !invocation.has("link")
        && std::ranges::any_of(route->goals.entries, needsLevel))
        throw Error(
            tr("--goals: Objects and selectors are read from the level. Add --link to keep it."));
    project.routes.resize(std::max<std::size_t>(project.routes.size(), 1));
    project.routes.front().stops = route->stops;
    project.routes.front().goals = route->goals;
    if (invocation.has("unit"))
        project.routes.front().unit = invocation.unitIn(project, path);
}

ExitStatus runConvert(const Invocation &invocation)
{
    const QStringList paths = invocation.arguments();
    const bool links = invocation.has("link");
    const bool isOwnFile = QFileInfo(paths[0]) == QFileInfo(paths[1]);
    if (links && &formatForWriting(paths[1]) != &formats().front())
        throw Error(
            tr("--link: %1 is not a project, and only a project can be linked.").arg(paths[1]));
    if (invocation.has("keep-out") && formatForWriting(paths[1]).write != writeRosMap)
        throw Error(tr("--keep-out: %1 is not a ROS map's .yaml.").arg(paths[1]));
    Import import = invocation.load(paths[0], links ? LevelLink::Kept : LevelLink::Dropped);
    Project &project = import.project;
    if (links && !project.source)
        throw Error(tr("--link: %1 is not a level of Tiled or LDtk, a picture or a ROS map.")
                        .arg(paths[0]));
    if (std::ranges::any_of(stopOptions(), [&](const QCommandLineOption &option) {
            return invocation.has(option.names().constFirst());
        }))
        setFirstRoute(invocation, import, paths[0]);

    if (invocation.has("keep-out"))
        project = withErrorContext(paths[0], [&] { return keepOutMask(project, paths[1]); });
    // To name a ROS map's own description is to ask for its image to be replaced as well.
    if (project.source && QFileInfo(project.source->file) != QFileInfo(paths[1])
        && formatForWriting(paths[1]).write == writeRosMap)
        withErrorContext(paths[1], [&] {
            requireLevelSpared(*project.source, rosCompanions(project, paths[1]));
        });
    if (invocation.has("shape"))
        withErrorContext(paths[0], [&] { convertToMesh(invocation, project); });
    if (isOwnTiledLevel(project, paths[1])) {
        const WrittenCosts written = writeCostLayer(project, project.source->level->files, {});
        for (const QString &note : written.notes)
            Invocation::note(paths[1] + QStringLiteral(": ") + note);
        if (!written.failure.isEmpty())
            throw Error(written.failure);
    } else {
        if (paths[1].endsWith(u".tmx", Qt::CaseInsensitive) && isForeignLevel(paths[1]))
            Invocation::note(tr("%1: %2 Only a project that is linked to it, by --link, adds its "
                                "costs and keeps the rest.")
                                 .arg(paths[1], rewritingLoss()));
        else if (!import.isNative && isOwnFile)
            Invocation::note(paths[1] + QStringLiteral(": ") + rewritingLoss());
        Invocation::store(project, paths[1],
                          links || import.isNative ? LevelLink::Kept : LevelLink::Dropped);
    }
    if (invocation.has("json"))
        Invocation::print(QJsonObject{{"file", paths[1]}});
    return ExitStatus::Yes;
}

} // namespace

Verb convertVerb()
{
    const QCommandLineOption link("link",
                                  tr("Keep the project linked to the level that it is made from."));
    const QCommandLineOption shape(
        "shape", tr("With \"mesh\", make a grid into as few triangles as its outlines need."),
        "name");
    const QCommandLineOption keepOut(
        "keep-out", tr("Write only the cells that are painted over the level, as a ROS mask."));
    return {"convert",
            "IN OUT",
            tr("Convert a map between formats, by extension."),
            2,
            2,
            QList{link, shape, keepOut, jsonOption()} + stopOptions() + levelOptions()
                + settingOptions(),
            runConvert};
}

} // namespace pathsmith
