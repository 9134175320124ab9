#include "core/level/Vocabulary.h"

#include "core/base/Limits.h"
#include "core/level/Selector.h"
#include "core/level/SideRules.h"

#include <QRegularExpression>

namespace pathsmith {
namespace {

/// In lower case, with a space where a capital began a word.
QString spaced(const QString &name)
{
    static const QRegularExpression wordBreak("(?<=[a-z])(?=[A-Z])");
    return QString(name).replace(wordBreak, QStringLiteral(" ")).toLower();
}

/// A property's name in lower case, without punctuation or an engine's prefix of two letters.
QString keyOf(const Property &property)
{
    static const QRegularExpression dropped(
        "^(?!no|un|on|ai|[ahmsx]p)[a-z]{2}[-_:]|^ge(?=co)|[-_ ]");
    return property.ownName().toString().toLower().remove(dropped);
}

bool isGridEngineCost(const Property &property)
{
    return isSameName(property.ownName(), u"ge_cost");
}

void readCost(const Property &property, bool ground, PropertyMeaning &meaning)
{
    if (property.value.trimmed().isEmpty())
        return;
    const std::optional<double> cost = property.number();
    // Grid Engine counts nothing as less than 1.
    if (cost && *cost <= 1 && isGridEngineCost(property))
        return;
    // Nobody chose the 0 that a class starts a number at.
    if (cost && *cost <= 0 && (!ground || property.isDefault))
        return;
    if (!cost || (*cost > 0 && (*cost < limits::minCost || *cost > limits::maxCost))) {
        meaning.notes << tr("The property %1 is %2, which is not a cost from 0.001 to 1,000,000, "
                            "and is left out.")
                             .arg(quoted(property.name), quoted(property.value));
        return;
    }
    meaning.cost = cost;
    meaning.costSelector = selectorOf(property);
    meaning.greatestCostCounts = isGridEngineCost(property);
}

void readVerdict(const Property &property, bool blocks, PropertyMeaning &meaning)
{
    if (QString &selector = blocks ? meaning.blockSelector : meaning.openSelector;
        selector.isEmpty())
        selector = selectorOf(property);
    meaning.blocks = meaning.blocks.value_or(false) || blocks;
}

void readAsBlocking(const Property &property, PropertyMeaning &meaning)
{
    constexpr bool blocks = true;
    readVerdict(property, blocks, meaning);
}

} // namespace

PropertyMeaning meaningOf(const ClassesAndProperties &traits, PropertyOwner owner)
{
    const bool ground = owner == PropertyOwner::TileOrLayer;
    static const QRegularExpression costs("^(move|movement|walk|path|travel|terrain)?cost$");
    static const QRegularExpression blocking(
        "^(is|has|can)?(collid(e|es|er|able|ible|ing)|collisions?|solid|block(s|ed|ing)?|"
        "blocks?(move|movement|path)|obstacle|wall|impassable|(un|non|not)(walk|pass)able)"
        "(tile|object|enabled)?$");
    static const QRegularExpression opening(
        "^(is|can)?(walk|walkable|passable|traversable|navigable)(tile)?$");
    static const QRegularExpression kinds("^(type|kind|terrain|tiletype|terraintype)$");
    static const QRegularExpression wholly("^(full|all|always|static)$");

    PropertyMeaning meaning;
    for (const Property &property : traits.properties) {
        // The number of another object is neither a cost nor a yes or a no.
        if (property.isReference)
            continue;
        const QString key = keyOf(property);
        const QString value = property.value.trimmed().toLower();
        const bool isOwnWeight =
            ground && !property.isDefault && isSameName(property.name, u"weight");
        if (key.contains(costs) || isOwnWeight) {
            readCost(property, ground, meaning);
        } else if (const bool blocks = key.contains(blocking); blocks || key.contains(opening)) {
            const std::optional<bool> yes = property.truth();
            if (!blocks && yes == true && !property.isDefault)
                meaning.walkableSelector = selectorOf(property);
            if (yes)
                readVerdict(property, *yes == blocks, meaning);
            else if (blocks && (value.contains(wholly) || isBlockingName(property.value)))
                readAsBlocking(property, meaning);
            else if (value != u"none")
                meaning.notes
                    << tr("The property %1 is %2, which is neither true nor false, and is "
                          "left out.")
                           .arg(quoted(property.name), quoted(property.value));
        } else if ((key.contains(kinds) && isBlockingName(property.value))
                   || (key == u"bodytype" && value == u"static")
                   || (key == u"enterfrom" && value.isEmpty() && !property.isDefault
                       && !SideRules::of(traits).closesAny())) {
            readAsBlocking(property, meaning);
        }
    }
    // Sides that are listed as open say more than a word for the whole.
    if (meaning.blocks == true && SideRules::of(traits).listsOpenSides()) {
        meaning.blocks = false;
        meaning.blockSelector.clear();
        meaning.openSelector = QStringLiteral("sides");
    }
    return meaning;
}

bool isKnownProperty(const Property &property)
{
    static const QRegularExpression known(
        "^(name|color|(enter|exit)from|collides?(up|down|left|right)+)$");
    const PropertyMeaning meaning = meaningOf({{}, {property}}, PropertyOwner::TileOrLayer);
    return meaning.blocks || meaning.cost || keyOf(property).contains(known);
}

bool isBlockingLayerName(const QString &name)
{
    static const QRegularExpression blocking(
        "collision|collider|obstacle|(?<![a-z])(collide|collidable|wall|blocked|blocking|blocker|"
        "solid|impassable|unwalkable)s?(layer|tile|object|map)?s?(?![a-z])");
    return spaced(name).contains(blocking) && !isHarmlessLayerName(name);
}

bool isHarmlessLayerName(const QString &name)
{
    static const QRegularExpression negated(
        "(?<![a-z])((no|non|not)[-_ ]?(colli|wall|block|solid)|shadow|decor|behind)");
    return spaced(name).contains(negated);
}

bool isBlockingName(const QString &name)
{
    static const QRegularExpression blocking(
        "(collision|collider|obstacle|(?<![a-z])(invisible|stone|brick|rock|wood|outer|inner)?"
        "(wall|blocked|blocker|solid|impassable|unwalkable|unreachable|barrier))s?"
        "([^a-z]*(line|box|area|zone|rect|rectangle|shape|tile|block|object|poly|polygon)(e?s)?)?"
        "[^a-z]*$");
    return !name.isEmpty() && spaced(name).contains(blocking) && !isHarmlessLayerName(name);
}

bool isCollisionName(const QString &name)
{
    return name.contains(u"colli", Qt::CaseInsensitive) && isBlockingLayerName(name);
}

bool isLikelyWallName(const QString &name)
{
    static const QRegularExpression likely(
        "(?<![a-z])(colli|wall|block|solid|obst|hitbox|bound|border|barr|build|house|struct|tree|"
        "forest|bush|hedge|rock|stone|boulder|cliff|mountain|fence|water|river|lake|ocean|lava|"
        "surf|swim|furnit|table|crate|pillar|statue|(sea|pit|hole|box|prop|object)(e?s)?(?![a-z])"
        ")");
    return spaced(name).contains(likely) && !isHarmlessLayerName(name);
}

bool isActorOrMarkerName(const QString &name)
{
    static const QRegularExpression harmless(
        "(?<![a-z])(player|hero|spawn|spawner|start|exit|goal|checkpoint|coin|pickup|collectible|"
        "enemy|enemies|mob|trigger|event|teleport|warp|portal|camera|waypoint)(point)?s?(?![a-z])");
    return spaced(name).contains(harmless);
}

bool isFloorOrOverheadName(const QString &name)
{
    static const QRegularExpression harmless("(?<![a-z])(ground|background|bg|floor|grass|path|"
                                             "road|above|overhead|sky|light)s?(?![a-z])");
    return spaced(name).contains(harmless) || isHarmlessLayerName(name);
}

bool isPassableName(const QString &name)
{
    static const QRegularExpression passable("(?<![a-z])(ladder|platform|one.?way|floor|path|road|"
                                             "walkable|stair|bridge|empty|air)s?(?![a-z])");
    return spaced(name).contains(passable);
}

} // namespace pathsmith
