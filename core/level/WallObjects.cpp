#include "core/level/WallObjects.h"

#include "core/level/Selector.h"
#include "core/level/WallExceptions.h"

namespace pathsmith {
namespace {

/// What an object is called: its name, or else its class.
QString labelOf(const LevelObject &object)
{
    return object.name.trimmed().isEmpty() ? object.traits.classes.value(0) : object.name.trimmed();
}

/// By its id, where part of its label would read as a scope or an exception.
QString selectorByLabel(const LevelObject &object)
{
    const QString label = labelOf(object);
    if (withoutScope(label) != label)
        return selectorOf(object);
    return (object.name.trimmed().isEmpty() ? QStringLiteral("class:") : QStringLiteral("object:"))
           + label;
}

} // namespace

bool isNamedAsWall(const LevelObject &object)
{
    return isBlockingName(object.name)
           && (object.traits.classes.isEmpty() || !object.name.contains(u' '));
}

bool saysItIsWall(const LevelObject &object, const PropertyMeaning &meaning)
{
    return meaning.blocks.value_or(
        isNamedAsWall(object)
        || (!meaning.cost && std::ranges::any_of(object.traits.classes, isBlockingName)));
}

QStringList nonWallSelectors(const LevelLayer &layer, const std::vector<PropertyMeaning> &meanings)
{
    const auto isActor = [](const LevelObject &object) {
        return isActorOrMarkerName(labelOf(object)) && !isLikelyWallName(labelOf(object));
    };
    bool namesCount = false;
    for (std::size_t index = 0; index < meanings.size(); ++index)
        namesCount = namesCount || saysItIsWall(layer.objects[index], meanings[index]);
    namesCount =
        namesCount && (!isCollisionName(layer.name) || std::ranges::any_of(layer.objects, isActor));
    QStringList selectors;
    for (std::size_t index = 0; const LevelObject &object : layer.objects) {
        const PropertyMeaning &meaning = meanings[index++];
        const QString label = labelOf(object);
        QString selector = openingSelector(object.traits, meaning);
        if (selector.isEmpty() && object.contour.kind == Contour::Kind::Point)
            selector = selectorOf(object);
        else if (selector.isEmpty() && !saysItIsWall(object, meaning)
                 && (isActor(object)
                     || (namesCount && !label.isEmpty() && !isLikelyWallName(label))))
            selector = selectorByLabel(object);
        selectors << selector;
    }
    return selectors;
}

} // namespace pathsmith
