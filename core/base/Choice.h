#pragma once

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QStringList>

#include <span>

namespace pathsmith {

/// One value of an enumeration: its name in files and flags, and its words for people.
struct Choice {
    const char *key;
    const char *label;
    const char *explanation;
};

/// Specialised for each enumeration: its choices, in the order of its values.
template <class Enum> std::span<const Choice> choices();

template <class Enum> const Choice &choiceOf(Enum value)
{
    return choices<Enum>()[std::size_t(value)];
}

template <class Enum> QString keyOf(Enum value)
{
    return QString::fromLatin1(choiceOf(value).key);
}

template <class Enum> QString labelOf(Enum value)
{
    return tr(choiceOf(value).label);
}

template <class Enum> QStringList keysOf()
{
    QStringList keys;
    for (const Choice &choice : choices<Enum>())
        keys << QString::fromLatin1(choice.key);
    return keys;
}

/// The value named `key`, in either letter case. The Error lists the names that exist.
template <class Enum> Enum parseChoice(const QString &key)
{
    const QStringList keys = keysOf<Enum>();
    const qsizetype index = keys.indexOf(key.trimmed().toLower());
    if (index < 0)
        throw Error(tr("%1 is not one of: %2.").arg(quoted(key), keys.join(u", ")));
    return Enum(index);
}

} // namespace pathsmith
