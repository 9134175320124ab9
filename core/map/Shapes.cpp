#include "core/map/Shapes.h"

#include "core/base/Limits.h"

namespace pathsmith {

namespace {

template <class Type> ShapePtr create(QSize size, [[maybe_unused]] const QJsonObject &options)
{
    if constexpr (requires { &Type::create; })
        return Type::create(size, options);
    else
        return std::make_shared<Type>(size);
}

double wholeNumber(const QJsonObject &json, const QString &key)
{
    const double value = json[key].toDouble();
    if (!json[key].isDouble() || value != std::floor(value))
        throw Error(tr("%1: Expected a whole number.").arg(key));
    return value;
}

template <class Type> ShapePtr fromJson(const QJsonObject &json)
{
    if constexpr (requires { &Type::fromJson; }) {
        return Type::fromJson(json);
    } else {
        const double width = wholeNumber(json, "width");
        const double height = wholeNumber(json, "height");
        limits::checkGridSize(width, height);
        return create<Type>({int(width), int(height)}, json);
    }
}

template <class... Types> std::vector<ShapeKind> kindsOf(ShapeList<Types...> /*list*/)
{
    return {ShapeKind{Types::name, tr(Types::label), create<Types>, fromJson<Types>}...};
}

} // namespace

std::vector<ShapeKind> shapeKinds()
{
    return kindsOf(AllShapes());
}

ShapeKind shapeKind(const QString &key)
{
    QStringList keys;
    for (const ShapeKind &kind : shapeKinds()) {
        if (kind.key.compare(key, Qt::CaseInsensitive) == 0)
            return kind;
        keys << kind.key;
    }
    throw Error(tr("The shape %1 is not one of: %2.").arg(quoted(key), keys.join(u", ")));
}

} // namespace pathsmith
