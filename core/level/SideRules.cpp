#include "core/level/SideRules.h"

#include <QRegularExpression>

namespace pathsmith {
namespace {

QPoint sideCalled(const QString &words)
{
    const auto has = [&](QStringView word, QStringView other) {
        return int(words.contains(word) || words.contains(other));
    };
    return {has(u"right", u"east") - has(u"left", u"west"),
            has(u"down", u"bottom") - has(u"up", u"top")};
}

QList<QPoint> sidesCalled(const QString &list)
{
    QList<QPoint> sides;
    for (const QString &words : list.toLower().split(u',', Qt::SkipEmptyParts))
        sides << sideCalled(words);
    return sides;
}

} // namespace

SideRules SideRules::of(const ClassesAndProperties &traits)
{
    static const QRegularExpression punctuation("[-_ ]");
    // Grid Engine's names, and Phaser's.
    static const QRegularExpression closed(
        "^(ge)?collides?((up|down|top|bottom)(left|right)?|left|right)$");
    SideRules sides;
    for (const Property &property : traits.properties) {
        if (!property.name.contains(u"collide", Qt::CaseInsensitive)
            && !property.name.contains(u"from", Qt::CaseInsensitive))
            continue;
        const QString key = property.ownName().toString().toLower().remove(punctuation);
        const QList<QPoint> listed =
            key.endsWith(u"from") ? sidesCalled(property.value) : QList<QPoint>();
        if (key.contains(closed) && property.truth() == true)
            sides.noEntry << sideCalled(key);
        else if (key == u"enterfrom" && !listed.isEmpty() && !listed.contains(QPoint()))
            sides.onlyEntries = listed;
        else if (key == u"exitfrom" && !listed.isEmpty() && !listed.contains(QPoint()))
            sides.onlyExits = listed;
    }
    // A ledge names only its way out, and cannot be climbed from there.
    if (sides.onlyExits && !sides.onlyEntries)
        sides.noEntry += *sides.onlyExits;
    return sides;
}

} // namespace pathsmith
