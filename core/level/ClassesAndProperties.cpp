#include "core/level/ClassesAndProperties.h"

#include "core/base/Text.h"

#include <QSet>

namespace pathsmith {

std::optional<bool> Property::truth() const
{
    static const QStringList yes = {"true", "1", "yes", "on"};
    static const QStringList no = {"false", "0", "no", "off", ""};
    const QString word = value.trimmed();
    if (yes.contains(word, Qt::CaseInsensitive))
        return true;
    return no.contains(word, Qt::CaseInsensitive) ? std::optional(false) : std::nullopt;
}

std::optional<double> Property::number() const
{
    return parseNumber(QString(value).replace(u',', u'.'));
}

void ClassesAndProperties::inherit(const ClassesAndProperties &parent)
{
    classes += parent.classes;
    classes.removeDuplicates();
    if (properties.isEmpty()) {
        properties = parent.properties;
        return;
    }
    QSet<QString> own;
    for (const Property &property : std::as_const(properties))
        own << property.name.toLower();
    for (const Property &property : parent.properties) {
        if (!own.contains(property.name.toLower()))
            properties << property;
    }
}

QString ClassesAndProperties::title() const
{
    for (const Property &property : properties) {
        if (isSameName(property.name, u"name") && !property.value.isEmpty())
            return property.value;
    }
    return classes.value(0);
}

} // namespace pathsmith
