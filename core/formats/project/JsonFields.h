#pragma once

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/map/Project.h"

#include <QColor>
#include <QJsonArray>
#include <QJsonObject>

#include <array>

namespace pathsmith {

/// A JSON object whose known keys are taken out one by one. What is left is kept as it is.
class JsonFields {
public:
    JsonFields(const QJsonValue &value, QString place)
        : m_object(value.toObject()), m_place(std::move(place))
    {
        if (!value.isObject() && !value.isUndefined())
            throw Error(tr("%1: Expected an object.").arg(m_place));
    }

    QString placeOf(const QString &key) const
    {
        return m_place.isEmpty() ? key : m_place + u'.' + key;
    }
    const QJsonObject &rest() const { return m_object; }

    /// Undefined where the key is missing or null.
    QJsonValue take(const QString &key)
    {
        const QJsonValue value = m_object.take(key);
        return value.isNull() ? QJsonValue(QJsonValue::Undefined) : value;
    }

    QJsonValue take(const QString &key, QJsonValue::Type type)
    {
        return m_object.value(key).isNull() || !m_object.contains(key) ? take(key)
                                                                       : require(key, type);
    }

    QJsonValue require(const QString &key, QJsonValue::Type type)
    {
        const QJsonValue value = take(key);
        if (value.type() == type)
            return value;
        const std::array names = {QString(),      tr("true or false"),
                                  tr("a number"), tr("text in quotes"),
                                  tr("a list"),   tr("an object")};
        fail(key, (value.isUndefined() ? tr("It is missing. Expected %1.") : tr("Expected %1."))
                      .arg(names[type]));
    }

    std::optional<double> number(const QString &key)
    {
        const QJsonValue value = take(key, QJsonValue::Double);
        return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
    }

    QColor color()
    {
        const QJsonValue text = take("color", QJsonValue::String);
        const QColor color = QColor::fromString(text.toString());
        if (text.isString() && !color.isValid())
            fail("color",
                 tr("%1 is not a colour such as \"#9cc7e0\".").arg(quoted(text.toString())));
        return color;
    }

    [[noreturn]] void fail(const QString &key, const QString &cause) const
    {
        throw Error(placeOf(key) + QStringLiteral(": ") + cause);
    }

private:
    QJsonObject m_object;
    QString m_place;
};

inline QString itemPlace(const QString &list, qsizetype index)
{
    return QStringLiteral("%1[%2]").arg(list).arg(index);
}

inline Place readPlace(const QJsonValue &value, const QString &where, const Shape &shape)
{
    return withErrorContext(where, [&] {
        const QJsonArray pair = value.toArray();
        if ((pair.size() != 2 && (pair.size() != 3 || !pair[2].isDouble())) || !pair[0].isDouble()
            || !pair[1].isDouble())
            throw Error(tr("Expected [x, y]."));
        const Place place = {pair[0].toDouble(),
                             pair[1].toDouble(),
                             {},
                             pair.size() == 3 ? std::optional(pair[2].toDouble()) : std::nullopt};
        requireCell(shape, place);
        return place;
    });
}

inline QJsonArray placeJson(const Place &place)
{
    return place.height ? QJsonArray{place.x, place.y, *place.height}
                        : QJsonArray{place.x, place.y};
}

} // namespace pathsmith
