#include "app/files/Importing.h"

#include "core/check/RouteCheck.h"
#include "core/formats/typed/TypedGrid.h"
#include "core/level/TiedEnds.h"
#include "core/search/DefaultRoute.h"
#include "widgets/dialogs/ImportDialog.h"
#include "widgets/dialogs/LevelDialog.h"

namespace pathsmith {

std::optional<ReviewedImport> review(QWidget &window, Import import, const QString &name)
{
    const auto ask = [&](auto &&dialog) -> std::optional<ReviewedImport> {
        if (dialog.exec() != QDialog::Accepted)
            return std::nullopt;
        import.project = dialog.project();
        return ReviewedImport{std::move(import), dialog.isEdited()};
    };
    return import.project.source ? ask(LevelDialog(import.project, name, &window))
                                 : ask(ImportDialog(import, name, &window));
}

void reviewText(QWidget &window, Jobs &jobs, const QString &text,
                const std::function<void(const Import &)> &then)
{
    jobs.run(
        tr("Reading the clipboard…"),
        [text](Progress &progress) {
            return withErrorContext(tr("The clipboard"),
                                    [&] { return readTypedGrid({{}, text.toUtf8(), progress}); });
        },
        [&window, then](Import import) {
            if (const std::optional<ReviewedImport> reviewed =
                    review(window, std::move(import), tr("the Clipboard")))
                then(reviewed->import);
        });
}

Project withDefaultRouteAndTerrains(const Import &import, const Progress &progress)
{
    Project project = import.project;
    if (project.map.shape->supports(Setting::Travel))
        project.settings.movement.travel = Travel::AnyAngle;
    const auto [start, goal] =
        project.source ? usualEnds(*project.source->level) : std::array{import.start, import.goal};
    if (project.routes.empty()) {
        const Movement &movement = project.settings.movement;
        if (std::optional<Route> route =
                project.map.shape->levels()
                    ? farApartRoute(project.map, movement, progress,
                                    start ? project.map.shape->cellOf(*start) : noCell)
                    : roomyRoute(project.map, movement, progress))
            project.routes = {
                Route::between(start.value_or(route->stops[0]), goal.value_or(route->stops[1]))};
    }
    // A level's terrains come from its rules.
    if (project.source)
        return project;
    Terrains &terrains = project.map.terrains;
    const bool hasRoom = terrains.size() <= 5;
    for (const Terrain &usual : defaultTerrains()) {
        const bool served = std::ranges::any_of(terrains, [&](const Terrain &own) {
            return own.name == usual.name
                   || (own.blocked == usual.blocked && own.cost == usual.cost);
        });
        if (!served && (hasRoom || (usual.blocked && terrains.size() < noTerrain)))
            addTerrain(terrains, usual);
    }
    return project;
}

} // namespace pathsmith
