#include "core/level/TargetMarks.h"

#include "core/level/ObjectList.h"

namespace pathsmith {

QString entryFor(const Project &project, const Target &target)
{
    const TargetSource source = TargetSource::of(project);
    if (target.objectId.isEmpty() || !source.level)
        return target.cells.isEmpty()
                   ? QString()
                   : placeText(*project.map.shape, target.placeOn(*project.map.shape));
    const QString id =
        atLevel(u'#' + target.objectId,
                source.level->world ? target.objectLevel : partsOf(*source.level).front().name);
    // Objects that were copied between levels by hand may share an id.
    const bool needsName =
        ObjectList(source).called(id).size() > 1 && !target.name.endsWith(u'#' + target.objectId);
    return needsName ? target.name + id : id;
}

void markIntended(Project &project, const Target &target)
{
    if (const QString entry = entryFor(project, target); !entry.isEmpty())
        project.intended << entry;
}

void unmarkIntended(Project &project, const Target &target)
{
    // Reading an entry takes a list of all objects, so those of other objects are not read.
    const QStringList all = project.intended;
    project.intended.clear();
    for (const QString &item : all) {
        const bool isAnotherObject =
            item.startsWith(u'#') && !item.startsWith(u'#' + target.objectId, Qt::CaseInsensitive);
        if (isAnotherObject || item.startsWith(u"level:") || !entryGives(project, item, target))
            project.intended << item;
    }
}

void moveMarkedPlaces(Project &project, const Shape &old,
                      const std::function<Place(const Place &)> &moved)
{
    const auto moveIn = [&](QStringList &items) {
        for (QString &item : items) {
            if (const std::optional<Place> place = findPlace(old, item))
                item = placeText(*project.map.shape, moved(*place));
        }
    };
    moveIn(project.intended);
    for (Route &route : project.routes)
        moveIn(route.goals.except);
}

} // namespace pathsmith
