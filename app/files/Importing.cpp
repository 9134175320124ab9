#include "app/files/Importing.h"

#include "core/analysis/RouteCheck.h"
#include "core/formats/typed/TypedGrid.h"
#include "widgets/dialogs/ImportDialog.h"

namespace pathsmith {

std::optional<Reviewed> review(QWidget &window, Import import, const QString &name)
{
    ImportDialog dialog(import, name, &window);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    import.project = dialog.project();
    return Reviewed{std::move(import), dialog.isEdited()};
}

void reviewText(QWidget &window, Jobs &jobs, const QString &text,
                const std::function<void(const Import &)> &then)
{
    jobs.run(
        tr("Reading the clipboard…"),
        [text](Progress &progress) {
            return withPlace(tr("The clipboard"),
                             [&] { return readTypedGrid({{}, text.toUtf8(), progress}); });
        },
        [&window, then](Import import) {
            if (const std::optional<Reviewed> reviewed =
                    review(window, std::move(import), tr("the Clipboard")))
                then(reviewed->import);
        });
}

Project furnished(const Import &import, const Progress &progress)
{
    Project project = import.project;
    if (project.routes.empty()) {
        if (std::optional<Route> route =
                roomyRoute(project.map, project.settings.movement, progress))
            project.routes = {Route::between(import.start.value_or(route->stops[0]),
                                             import.goal.value_or(route->stops[1]))};
    }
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
