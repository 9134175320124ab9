#include "app/commands/Verb.h"
#include "core/export/Pictures.h"
#include "core/formats/LevelBackup.h"
#include "core/paint/WorldMarks.h"
#include "widgets/parts/ResultText.h"

namespace pathsmith {

namespace {

PictureOptions pictureOptionsOf(const Invocation &invocation)
{
    PictureOptions options;
    options.width = int(invocation.integer("width", PictureOptions::narrowest,
                                           PictureOptions::widest, options.width));
    options.seconds = invocation.number("seconds", PictureOptions::shortest,
                                        PictureOptions::longest, options.seconds);
    options.story = invocation.has("story");
    options.legend = !invocation.has("no-legend");
    options.answerKey = invocation.has("no-key") ? AnswerKey::LeftOut : AnswerKey::Included;
    return options;
}

/// The problem with the changes of --compare, such as "algorithm=dijkstra,weight=2".
Problem rivalProblem(Problem problem, const QString &changes)
{
    for (const QString &change : changes.split(u',')) {
        const QString flag = change.section(u'=', 0, 0).trimmed();
        const std::span<const SettingInfo> infos = settingInfos();
        const auto info =
            std::ranges::find_if(infos, [&](const SettingInfo &each) { return flag == each.flag; });
        if (info == infos.end())
            throw Error(tr("%1 is not a setting such as algorithm=dijkstra.").arg(quoted(change)));
        assignSetting(problem.settings, info->setting, change.section(u'=', 1));
    }
    return problem;
}

void addSearchTo(PicturePane &pane, const Project &project, Problem problem, qint64 step,
                 Progress &progress)
{
    problem.query.recorded = true;
    Scene &scene = pane.scene;
    scene.search = std::make_shared<const DrawableSearch>(solve(problem, progress), progress);
    const Solution &solution = scene.search->solution;
    scene.step = Step(std::min<qint64>(step, solution.stepCount()));
    scene.stops = problem.query.stops;
    scene.hasGoalStop = problem.query.goals.entries.empty();
    Route route;
    route.stops = problem.query.stops;
    route.goals = problem.query.goals;
    if (DrawableReach::isWanted(route, solution, std::nullopt))
        scene.reach = DrawableReach::of(project, route, solution, std::nullopt, progress);
    pane.heading =
        searchText(solution) + QStringLiteral(": ") + outcomeText(solution, scene.options.numbers);
    if (needsComputing(scene.options.overlay))
        scene.overlay =
            std::make_shared<const Overlay>(makeField({scene.options.overlay}, solution, progress));
    for (const QString &note : {solution.note, solution.outcome()}) {
        if (!note.isEmpty())
            Invocation::note(note);
    }
}

/// Of all overlays, only the connected regions need no route.
void addOverlayWithoutRoute(Scene &scene, const Movement &movement, Progress &progress)
{
    if (scene.options.overlay == OverlayKind::Regions) {
        Solution unsolved;
        unsolved.prepared.graph = std::make_shared<const Graph>(scene.map, movement, progress);
        scene.overlay =
            std::make_shared<const Overlay>(makeField({OverlayKind::Regions}, unsolved, progress));
    } else if (needsComputing(scene.options.overlay)) {
        Invocation::note(tr("This overlay needs a route, and is left out. Give one with --from "
                            "and --to."));
    }
}

ExitStatus runRender(const Invocation &invocation)
{
    const QStringList paths = invocation.arguments();
    const PictureOptions options = pictureOptionsOf(invocation);
    constexpr qint64 lastStep = std::numeric_limits<qint64>::max();
    const qint64 step = invocation.integer("step", 0, lastStep, lastStep);
    ViewOptions view;
    if (invocation.has("overlay"))
        view.overlay = withErrorContext(
            "--overlay", [&] { return parseChoice<OverlayKind>(invocation.value("overlay")); });
    view.terrainShare = 1 - invocation.number("art", 0, 1, 1 - view.terrainShare);
    view.numbers.timesTen = invocation.has("times-ten");

    const Import import = invocation.load(paths[0]);
    const Map map =
        seenBy(findUnit(import.project.units, invocation.unitIn(import.project, paths[0])),
               import.project.map);
    std::vector<std::optional<Problem>> problems = {invocation.problem(import, paths[0])};
    if (invocation.has("compare") && problems[0])
        problems.emplace_back(withErrorContext(
            "--compare", [&] { return rivalProblem(*problems[0], invocation.value("compare")); }));

    Progress progress;
    PicturePanes panes;
    for (const std::optional<Problem> &problem : problems) {
        PicturePane &pane = panes.emplace_back(PicturePane{{map, {}, view}});
        pane.scene.source = import.project.source ? &*import.project.source : nullptr;
        pane.scene.art = ArtSource::of(import.project);
        pane.scene.doors = doorMarksOf(import.project);
        if (problem)
            withErrorContext(paths[0],
                             [&] { addSearchTo(pane, import.project, *problem, step, progress); });
        else
            addOverlayWithoutRoute(pane.scene,
                                   Problem::of(import.project, import.project.settings, {},
                                               invocation.unitIn(import.project, paths[0]))
                                       .settings.movement,
                                   progress);
    }

    const DrawableSearch *search = panes[0].scene.search.get();
    if (search && search->solution.targets)
        requireTargets(*search->solution.targets, import.project, paths[0]);
    if (search && search->solution.line && !search->solution.graph().isAnyAngle()
        && paths[1].endsWith(u".csv", Qt::CaseInsensitive))
        Invocation::note(tr("The table lists the path's cells. Write .json for the line too."));
    if (const QString loss = exportLoss(map, paths[1]); !loss.isEmpty())
        Invocation::note(loss);
    const auto write = [&] {
        exportPanes(panes, import.project.frame, paths[1], options, progress);
    };
    for (const QString &backup : writeWithBackups({paths[1]}, write))
        Invocation::note(backup);
    if (invocation.has("json"))
        Invocation::print(QJsonObject{{"file", paths[1]}});
    return !search || search->solution.result.status == Status::Found ? ExitStatus::Yes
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
        {"story", tr("Write the step and its sentence under the map.")},
        {"no-legend", tr("Leave the legend out.")},
        {"no-key", tr("Leave a worksheet's answer key out.")},
        {"times-ten", tr("Write g, h and f times ten.")},
        {"compare",
         tr("Draw a second search beside the first, with these settings changed, as in "
            "algorithm=dijkstra,reopen=no."),
         "settings"},
        jsonOption(),
    };
    return {"render",
            "MAP OUT",
            tr("Write a search as .png, .svg, .gif or .trace.json, its path as .csv or .json, or a "
               "worksheet as .pdf."),
            2,
            2,
            options + routeOptions() + levelOptions() + settingOptions(),
            runRender,
            true};
}

} // namespace pathsmith
