#pragma once

#include "core/level/world/DoorTexts.h"
#include "core/level/world/World.h"

#include <QSet>

namespace pathsmith {

/// A door as its level has it.
struct WrittenDoor {
    std::size_t from; ///< An index into the world's parts, as is `target`.
    const LevelObject *object;
    const Property *property;
    QString to = {};
    std::optional<std::size_t> target = {};
    // The arrival, where it gives one.
    std::optional<QPointF> numbers = {};
    QString name = {};   ///< Of an object or a layer.
    QString entity = {}; ///< An object's unique id.
};

/// Tells which of a world's objects are doors, and where they say that they lead.
///
/// One property may hold many kinds of action. Its values are therefore told apart by their first
/// word, and those that begin alike are doors if most of them name a level.
class DoorReader {
public:
    /// The world needs only its parts and their texts.
    explicit DoorReader(const World &world);

    /// The properties whose values plainly lead to other levels, in order of name.
    QStringList doorProperties() const;
    /// The doors of a property that is said to have some.
    std::vector<WrittenDoor> doorsOf(const QString &property) const;

private:
    using Text = DoorTexts::Text;

    template <class Visit> void forEachText(const QString &property, const Visit &visit) const;
    std::optional<std::size_t> levelCalled(const QString &text, std::size_t from) const;
    WrittenDoor doorOf(std::size_t from, const Text &text, const LevelMention &mention) const;
    bool isSure(std::size_t from, const Text &text) const;
    /// The first words of the values that are doors. An empty one stands for all values.
    QSet<QString> doorVerbs(const QString &property, bool needsCertainty) const;
    void addReferences(std::size_t from, const Text &text, std::vector<WrittenDoor> &doors) const;

    const World &m_world;
    QMultiHash<QString, std::size_t> m_byName; ///< By bare name, with folded case.
    QHash<QString, std::size_t> m_byUniqueId;
};

} // namespace pathsmith
