#pragma once

#include "core/level/Level.h"

#include <QSet>

namespace pathsmith {

/// The left side of a rule, such as "layer:Walls" or "property:cost=4 in layer:Ground",
/// with any exceptions, as in "layer:Walls except class:Door".
struct Selector {
    enum class Kind : std::uint8_t {
        All,
        Empty,
        SideRules,
        Shapes,
        Layer,
        Property,
        Class,
        Object,
        Tile,
        Top,
        Value,
        Color,
        Darker,
        Link,
        Door,
        Near
    };

    Kind kind = Kind::All;
    QString name = {};
    std::optional<QString> value = {}; ///< A property's value, a tile's id, or a grid's value.
    QRgb color = 0;
    double lightness = 0;
    double distance = 0;
    std::optional<QString> scope = {}; ///< The layer that it is kept to.
    /// Those that only name an object come last, in order of name, since there may be very many.
    std::vector<Selector> exceptions = {};
    /// Of an exception: it takes out what lies under its things, instead of those themselves.
    bool isUnder = false;

    bool namesLevels = false; ///< It is not for all of a world's levels. See LevelScope.

    /// Throws an Error that says what a selector looks like.
    static Selector parse(const QString &text);

    /// Whether it may select anything in a layer.
    bool reaches(const LevelLayer &layer) const;
    // Each of these leaves the scope to reaches(), and the exceptions to spares().
    bool selects(const LevelLayer &layer) const;
    bool selects(const LevelTile &tile) const;
    bool selects(const LevelObject &object, const LevelTile &itsTile) const;

    // Whether an exception takes out a tile or an object of a layer, wherever that lies.
    bool spares(const LevelLayer &layer, const LevelTile &tile) const;
    bool spares(const LevelLayer &layer, const LevelObject &object, const LevelTile &itsTile) const;

    /// The lowest version of the project file whose readers understand it.
    int fileVersion() const
    {
        return kind == Kind::Near || kind == Kind::Door || namesLevels || !exceptions.empty() ? 3
                                                                                              : 1;
    }
    /// Whether its rule makes links, and gives no terrain.
    bool makesLinks() const { return kind == Kind::Link || kind == Kind::Door; }

private:
    bool selects(const ClassesAndProperties &traits) const;
};

/// What a selector says of a world's levels: "level:NAME", " in level:NAME" and
/// " except level:NAME".
struct LevelScope {
    QString selector; ///< The rest, as it is applied within one level.
    std::optional<QString> only = {};
    QSet<QString> except = {}; ///< These and `only` have their case folded.

    static LevelScope of(const QString &text);
    bool covers(const QString &level) const;
};

// The text of the selector for a thing.
QString selectorOfLevel(const QString &name);
QString selectorOf(const Property &property);
QString selectorOf(const LevelTile &tile);
/// By its name, its path or its id: the first that no other layer answers to.
QString selectorOf(const Level &level, const LevelLayer &layer);
/// By its id.
QString selectorOf(const LevelObject &object);
QString topSelectorOf(const LevelTile &tile);
QString colorSelector(QRgb color);
/// `scope` is the selector of a layer or of a level.
QString scopedTo(const QString &selector, const QString &scope);
/// `exception` is a selector, or what underOf() makes of one.
QString withException(const QString &selector, const QString &exception);
QString withExceptions(QString selector, const QStringList &exceptions);
QString underOf(const QString &selector);
QString withoutExceptions(const QString &selector);
/// Also without exceptions.
QString withoutScope(const QString &selector);
/// A name for the terrain of its cells, such as "Water" for "layer:Water".
QString titleOfSelector(const QString &selector);

} // namespace pathsmith
