#pragma once

#include "core/map/DiamondGrid.h"
#include "core/map/HexGrid.h"
#include "core/map/Mesh.h"
#include "core/map/SquareGrid.h"
#include "core/map/TriangleGrid.h"

namespace pathsmith {

template <class... Types> struct ShapeList {};

/// The registry. A shape needs a `name`, a `label`, and a constructor from a size; it may have
/// `create` for further options and `fromJson` where a size does not describe it.
using AllShapes = ShapeList<SquareGrid, TriangleGrid, HexGrid, DiamondGrid, Mesh>;

/// Those that have a jumpGrid().
using SquareTilings = ShapeList<SquareGrid, DiamondGrid>;

struct ShapeKind {
    QString key;
    QString label;
    /// Makes the shape at a size. `options` are further keys of the file's "grid" object.
    ShapePtr (*create)(QSize size, const QJsonObject &options);
    ShapePtr (*fromJson)(const QJsonObject &json);
};

std::vector<ShapeKind> shapeKinds();

/// Throws an Error that lists the shapes that exist.
ShapeKind shapeKind(const QString &key);

template <class Visit, class First, class... Rest>
auto visitShape(const Shape &shape, const Visit &visit, ShapeList<First, Rest...> /*list*/)
{
    if constexpr (sizeof...(Rest) > 0) {
        if (!dynamic_cast<const First *>(&shape))
            return visitShape(shape, visit, ShapeList<Rest...>());
    }
    return visit(static_cast<const First &>(shape));
}

/// Calls `visit` with the shape as its own class, so that a hot loop can inline its methods.
template <class Visit> auto visitShape(const Shape &shape, const Visit &visit)
{
    return visitShape(shape, visit, AllShapes());
}

} // namespace pathsmith
