#pragma once

#include "core/level/Level.h"

#include <map>
#include <set>
#include <unordered_set>

namespace pathsmith {

// What the properties of objects say of other levels.

/// The names that levels go by: without folders and extension, in any letter case.
class LevelNames {
public:
    void add(const QString &name) { m_names.insert(bareLevelName(name).toString()); }
    bool has(QStringView text) const { return m_names.contains(bareLevelName(text)); }

    /// "cellar" for "maps/cellar.tmx".
    static QStringView bareLevelName(QStringView text);

private:
    struct AnyCase {
        using is_transparent = void;
        std::size_t operator()(QStringView name) const;
        bool operator()(QStringView a, QStringView b) const { return isSameName(a, b); }
    };

    std::unordered_set<QString, AnyCase, AnyCase> m_names;
};

/// How a value names a level, as in "teleport cellar.tmx,4,7".
struct LevelMention {
    QString level;     ///< As it is written.
    QString verb = {}; ///< The value's first word in lower case, where that comes before the level.
    bool isFile = false; ///< It has the extension of a map, so it means one even if that is gone.
    /// It is stored for later, as in "set respawn:cellar.tmx", and so leads nowhere now.
    bool isStored = false;
    std::optional<QPointF> numbers = {};
    QString rest = {};    ///< What follows the level.
    bool hasHash = false; ///< That stands after "#", and so surely names the arrival.
};

/// Nothing where a value names no map's file and none of `names`.
std::optional<LevelMention> findMention(const QString &value, const LevelNames &names);
/// For a value that is known to be a door's, though it names no known level.
LevelMention guessMention(const QString &value, bool hasVerb);

/// Two numbers in properties whose names end in x and y; of several pairs, the one named most like
/// `property`.
std::optional<QPointF> numbersBeside(const LevelObject &object, const Property &property);
/// Whether a property is named like "destination" or "next_map".
bool isNamedLikeDoor(const Property &property);
/// Whether it is named like "spawn" or "entry_point".
bool isNamedLikeArrival(const Property &property);

/// What a door may arrive at. Both are null where a level has nothing of the name.
struct NamedArrival {
    const LevelObject *object = nullptr;
    const LevelLayer *layer = nullptr;

    bool exists() const { return object || layer; }
};

/// The text in the properties of one level's objects. It points into that level.
struct DoorTexts {
    struct Text {
        const LevelObject *object;
        const Property *property;
        QString firstWord; ///< In lower case.
        std::optional<LevelMention> mention;

        /// As far as can be told without the level that it mentions.
        bool mayBeDoor() const;
    };

    std::map<QString, std::vector<Text>> byProperty; ///< By its name with folded case.
    /// The names of those that somewhere mention a level, or refer to an entity in another.
    std::set<QString> mentioning;

    /// By the names of objects, else by their ids, else by the names of layers; with folded case.
    QHash<QString, NamedArrival> arrivals;
    QHash<QString, const LevelObject *> byUniqueId;

    NamedArrival arrivalCalled(const QString &name) const
    {
        return arrivals.value(name.trimmed().toCaseFolded());
    }

    static DoorTexts of(const Level &level, const LevelNames &names);
};

} // namespace pathsmith
