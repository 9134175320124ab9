#include "core/io/JsonOutput.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pathsmith {

QByteArray inlineJson(const QJsonValue &value)
{
    if (value.isObject())
        return inlineJson(value.toObject(), {});
    if (value.isArray()) {
        QByteArrayList items;
        for (const QJsonArray array = value.toArray(); const auto &item : array)
            items << inlineJson(item);
        return '[' + items.join(", ") + ']';
    }
    const QByteArray wrapped = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return wrapped.sliced(1, wrapped.size() - 2);
}

QByteArrayList jsonMembers(const QJsonObject &object, std::initializer_list<const char *> order)
{
    QStringList keys = object.keys();
    qsizetype placed = 0;
    for (const char *key : order) {
        if (const qsizetype index = keys.indexOf(QLatin1String(key)); index >= 0)
            keys.move(index, placed++);
    }
    QByteArrayList members;
    for (const QString &key : std::as_const(keys))
        members << inlineJson(key) + ": " + inlineJson(object[key]);
    return members;
}

QByteArray inlineJson(const QJsonObject &object, std::initializer_list<const char *> order)
{
    return '{' + jsonMembers(object, order).join(", ") + '}';
}

QByteArray jsonBlock(const char *brackets, const QByteArrayList &items, int depth)
{
    if (items.isEmpty())
        return brackets;
    const QByteArray outer = '\n' + QByteArray(qsizetype(2) * depth, ' ');
    const QByteArray inner = outer + "  ";
    return brackets[0] + inner + items.join(',' + inner) + outer + brackets[1];
}

} // namespace pathsmith
