#include "app/commands/Verb.h"
#include "core/export/Pictures.h"

namespace pathsmith {

namespace {

ExitStatus runRender(const Invocation &invocation)
{
    const QStringList paths = invocation.arguments();
    PictureOptions options;
    options.width = int(invocation.integer("width", PictureOptions::narrowest,
                                           PictureOptions::widest, options.width));
    options.seconds = invocation.number("seconds", PictureOptions::shortest,
                                        PictureOptions::longest, options.seconds);
    constexpr qint64 lastStep = std::numeric_limits<qint64>::max();
    const qint64 step = invocation.integer("step", 0, lastStep, lastStep);
    const OverlayKind kind =
        invocation.has("overlay")
            ? withPlace("--overlay",
                        [&] { return parseChoice<OverlayKind>(invocation.value("overlay")); })
            : OverlayKind::Search;

    const Import import = invocation.load(paths[0]);
    const Map map =
        seenBy(findUnit(import.project.units, invocation.unitIn(import.project, paths[0])),
               import.project.map);
    const TerrainPyramid pyramid(map);
    Scene scene = {map, pyramid, {.overlay = kind, .numbers = {}}};
    scene.options.terrainShare = 1 - invocation.number("art", 0, 1, 1 - scene.options.terrainShare);
    scene.link = import.project.link ? &*import.project.link : nullptr;
    scene.art = ArtSource::of(import.project);
    Progress progress;
    std::optional<ShownSearch> search;
    std::optional<Overlay> overlay;
    if (std::optional<Problem> problem = invocation.problem(import, paths[0])) {
        problem->recorded = true;
        scene.search = &search.emplace(
            withPlace(paths[0], [&] { return solve(*problem, progress); }), progress);
        scene.step = Step(std::min<qint64>(step, scene.search->solution.stepCount()));
        scene.stops = problem->stops;
        if (needsComputing(kind))
            scene.overlay = &overlay.emplace(makeOverlay(kind, scene.search->solution, progress));
        for (const QString &note :
             {scene.search->solution.note, scene.search->solution.outcome()}) {
            if (!note.isEmpty())
                Invocation::note(note);
        }
    }
    if (scene.search && scene.search->solution.line && !scene.search->solution.isAnyAngle()
        && paths[1].endsWith(u".csv", Qt::CaseInsensitive))
        Invocation::note(tr("The table lists the path's cells. Write .json for the line too."));
    if (const QString loss = exportLoss(map, paths[1]); !loss.isEmpty())
        Invocation::note(loss);
    exportScene(scene, import.project.world, paths[1], options, progress);
    if (invocation.has("json"))
        Invocation::print(QJsonObject{{"file", paths[1]}});
    return !scene.search || scene.search->solution.result.status == Status::Found ? ExitStatus::Yes
                                                                                  : ExitStatus::No;
}

} // namespace

Verb renderVerb()
{
    const QList<QCommandLineOption> options = {
        {"step", tr("Show the search after this many expansions, not at its end."), "n"},
        {"width", tr("The picture's width; %1 unless given.").arg(PictureOptions().width),
         "pixels"},
        {"seconds", tr("The length of a GIF; %1 unless given.").arg(PictureOptions().seconds),
         "number"},
        {"art",
         tr("How much of a level's art shows through the terrain, from 0 to 1; %1 unless given.")
             .arg(1 - ViewOptions().terrainShare),
         "share"},
        {"overlay",
         tr("What to lay over the map. One of: %1.").arg(keysOf<OverlayKind>().join(u", ")),
         "name"},
        jsonOption(),
    };
    return {"render",
            "MAP OUT",
            tr("Write a search as .png, .svg, .gif or .trace.json, or its path as .csv or .json."),
            2,
            2,
            options + routeOptions() + levelOptions() + settingOptions(),
            runRender,
            true};
}

} // namespace pathsmith
