#include "app/files/Exercises.h"

#include "app/files/Exporting.h"
#include "app/files/FileDialogs.h"
#include "core/export/Worksheet.h"
#include "core/io/Files.h"
#include "core/map/SquareGrid.h"
#include "core/solve/Solver.h"
#include "core/verify/TrapMaps.h"

#include <QInputDialog>

namespace pathsmith {

namespace {

/// A search on a small map where the terrain decides the path.
Scene exerciseScene(const Settings &settings, NumberStyle numbers, std::uint64_t seed,
                    Progress &progress)
{
    const Movement &given = settings.movement;
    const Movement movement = {given.diagonal, given.diagonalCost, given.stepCost};
    const Project project =
        generateTrap(std::make_shared<const SquareGrid>(QSize(5, 4)), {movement, {}},
                     Mistake::parse("terrain=ignored"), seed, progress);
    const std::vector<Place> &stops = project.routes.front().stops;
    const Problem problem = {
        project.map, {movement, settings.search}, {.stops = stops, .recorded = true}};
    Scene scene = {
        project.map, std::make_shared<const TerrainPyramid>(project.map), {.numbers = numbers}};
    scene.search = std::make_shared<const DrawableSearch>(solve(problem, progress), progress);
    scene.stops = stops;
    return scene;
}

/// The sheets of a class are about as hard as each other, and each fits on a page.
Scene sheetScene(const Settings &settings, NumberStyle numbers, int sheet, Progress &progress)
{
    constexpr std::uint64_t tries = 20;
    for (std::uint64_t attempt = 1;; ++attempt) {
        Scene scene =
            exerciseScene(settings, numbers, std::uint64_t(sheet) * tries + attempt, progress);
        if (const Step steps = scene.search->solution.stepCount();
            attempt == tries || (steps >= 7 && steps <= 9))
            return scene;
    }
}

} // namespace

void exportTraps(QWidget &window, const Document &document, Jobs &jobs, Messages &messages)
{
    constexpr int mapsForEachMistake = 3;
    const QString path = askForExport(&window, tr("Export Maps That Catch Mistakes"),
                                      document.origin(), {{tr("JSON"), "json"}});
    if (path.isEmpty())
        return;
    const auto write = [path, movement = document.project().settings.movement](Progress &progress) {
        writeFile(path, trapSetJson(movement, mapsForEachMistake, progress));
    };
    runExport(window, jobs, messages, {.files = {path}, .write = write});
}

void exportClassWorksheets(QWidget &window, const Document &document, NumberStyle numbers,
                           Jobs &jobs, Messages &messages)
{
    const QString title = tr("Export Worksheets for a Class");
    bool isAccepted = false;
    const int count = QInputDialog::getInt(
        &window, title, tr("How many? Each has another map, and the keys come last."), 30, 1, 200,
        1, &isAccepted);
    if (!isAccepted)
        return;
    const QString path =
        askForExport(&window, title, document.origin(), {{tr("PDF document"), "pdf"}});
    if (path.isEmpty())
        return;
    const auto write = [path, count, numbers,
                        settings = document.project().settings](Progress &progress) {
        std::vector<Scene> scenes;
        scenes.reserve(std::size_t(count));
        for (int sheet = 0; sheet < count; ++sheet)
            scenes.push_back(sheetScene(settings, numbers, sheet, progress));
        writeFile(path, [&](QIODevice &file) {
            writeWorksheets(scenes, AnswerKey::Included, file, progress);
        });
    };
    runExport(window, jobs, messages, {.files = {path}, .write = write});
}

} // namespace pathsmith
