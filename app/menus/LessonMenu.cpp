#include "app/files/Samples.h"
#include "app/menus/Menus.h"

namespace pathsmith {

namespace {

/// A part of docs/tour.md.
struct Lesson {
    const char *key;
    QString title;
    const char *sample;
    QString point;
    /// For side B of a comparison or, with an overlay, for the one side.
    Strategy strategy;
    OverlayKind overlay = OverlayKind::Search;
};

std::vector<Lesson> lessons()
{
    return {
        {"dijkstra",
         tr("Dijkstra against A*"),
         "heuristic-trap",
         tr("Both find a path of the same cost, but A* explores far fewer cells."),
         {.algorithm = Algorithm::Dijkstra}},
        {"weight",
         tr("A Little Weight"),
         "heuristic-trap",
         tr("With a weight of 1.1, the search explores less, and settles for a dearer path."),
         {.weight = 1.1}},
        {"squared",
         tr("A Heuristic That Goes Wrong"),
         "valley-road",
         tr("Crosses mark where the squared distance is higher than the true cost."),
         {.heuristic = Heuristic::Squared},
         OverlayKind::Error},
        {"ties",
         tr("Ties on Open Ground"),
         "open-ground",
         tr("Many cells have the same f, so the tie-break decides how many are explored."),
         {.tieBreak = TieBreak::Fifo}},
        {"stop",
         tr("Stopping Too Soon"),
         "early-stop",
         tr("Side B stops when it first sees the goal, and misses the cheaper way in."),
         {.stop = Stop::Seen}},
        {"reopen",
         tr("Never Reopening"),
         "second-look",
         tr("Side B never looks at a closed cell again, and so keeps the dearer way to it."),
         {.weight = 2, .reopen = Reopen::No}},
    };
}

void setUp(const Lesson &lesson, SearchSetup &setup, ViewSettings &viewSettings,
           WindowLayout &layout, Messages &messages)
{
    const bool compares = lesson.overlay == OverlayKind::Search;
    layout.choose(Layout::Explain);
    setup.change([&](SearchOptions &options) { options.compare = compares; });
    viewSettings.change([&](ViewOptions &options) {
        options.betterPath = true;
        options.overlay = lesson.overlay;
    });
    if (compares)
        setup.setSettings(Side::B, {setup.project().settings.movement, lesson.strategy}, {});
    messages.note(lesson.point + u' ' + tr("Press Space to watch."));
}

} // namespace

Menu *makeLessonMenu(QWidget &window, ProjectOpener &opener, SearchSetup &setup,
                     ViewSettings &viewSettings, WindowLayout &layout, Messages &messages)
{
    auto *menu = new Menu(tr("&Lessons"), &window);
    for (const Lesson &lesson : lessons()) {
        menu->add({QStringLiteral("lesson-") + lesson.key, lesson.title, lesson.point},
                  [&, lesson] {
                      opener.openSample(
                          {lesson.sample, lesson.title, {}},
                          lesson.overlay == OverlayKind::Search ? std::nullopt
                                                                : std::optional(lesson.strategy),
                          [&, lesson] { setUp(lesson, setup, viewSettings, layout, messages); });
                  });
    }
    return menu;
}

} // namespace pathsmith
