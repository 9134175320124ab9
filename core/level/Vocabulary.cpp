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

void readCost(const Property &property, bool ground, PropertyMeaning &meaning)
{
    if (property.value.trimmed().isEmpty())
        return;
    const std::optional<double> cost = property.number();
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
}

void readVerdict(const Property &property, bool blocks, PropertyMeaning &meaning)
{
    if (blocks && meaning.blockSelector.isEmpty())
        meaning.blockSelector = selectorOf(property);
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
    static const QRegularExpression punctuation("[-_ ]");
    static const QRegularExpression costs("^(move|movement|walk|path|travel|terrain)?cost$");
    static const QRegularExpression blocking(
        "^(is|has|can)?(ge)?(collid(e|es|er|able|ible|ing)|collisions?|solid|block(s|ed|ing)?|"
        "blocks?(move|movement|path)|obstacle|wall|impassable|(un|non|not)(walk|pass)able)$");
    static const QRegularExpression opening(
        "^(is|can)?(walk|walkable|passable|traversable|navigable)$");
    static const QRegularExpression kinds("^(type|kind|terrain|tiletype|terraintype)$");
    static const QRegularExpression wholly("^(full|all|always|static)$");

    PropertyMeaning meaning;
    for (const Property &property : traits.properties) {
        const QString key = property.ownName().toString().toLower().remove(punctuation);
        const QString value = property.value.trimmed().toLower();
        const bool isOwnWeight =
            ground && !property.isDefault && isSameName(property.name, u"weight");
        if (key.contains(costs) || isOwnWeight) {
            readCost(property, ground, meaning);
        } else if (const bool blocks = key.contains(blocking); blocks || key.contains(opening)) {
            if (const std::optional<bool> yes = property.truth())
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
    return meaning;
}

bool isBlockingLayerName(const QString &name)
{
    static const QRegularExpression blocking(
        "collision|(?<![a-z])(collider?|collidable|wall|obstacle|blocked|blocking|blocker|solid|"
        "impassable|unwalkable)s?(?![a-z])");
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
        "(?<![a-z])(collision|collider|wall|obstacle|blocked|blocker|solid|impassable|unwalkable|"
        "unreachable|barrier)s?([^a-z]+(line|box|area|zone|rect|shape|tile|block))?[^a-z]*$");
    return !name.isEmpty() && spaced(name).contains(blocking) && !isHarmlessLayerName(name);
}

bool isPassableName(const QString &name)
{
    static const QRegularExpression passable("(?<![a-z])(ladder|platform|one.?way|floor|path|road|"
                                             "walkable|stair|bridge|empty|air)s?(?![a-z])");
    return spaced(name).contains(passable);
}

} // namespace pathsmith
