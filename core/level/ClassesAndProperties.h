#pragma once

#include <QStringList>

#include <optional>

namespace pathsmith {

/// What LDtk knows an entity by, in all of a project.
struct EntityReference {
    QString level;
    QString entity;

    bool operator==(const EntityReference &) const = default;
};

struct Property {
    QString name; ///< One inside another has a dot between their names.
    QString value;
    bool isDefault = false;   ///< It comes from a class, and nobody set it here.
    bool isReference = false; ///< Its value is the id of an object, or several between commas.
    QList<EntityReference> entities =
        {}; ///< The same objects in full, which may be in other levels.

    /// The name without those of the properties that it is inside.
    QStringView ownName() const { return QStringView(name).mid(name.lastIndexOf(u'.') + 1); }
    /// Nothing where the value is neither a yes nor a no.
    std::optional<bool> truth() const;
    /// It may have a decimal comma.
    std::optional<double> number() const;
    bool operator==(const Property &) const = default;
};

/// What a designer has said of a tile, an object or a layer.
struct ClassesAndProperties {
    QStringList classes;
    QList<Property> properties;

    /// Takes the classes of `parent`, and those of its properties that are not set here.
    void inherit(const ClassesAndProperties &parent);
    /// The property "name", or else the first class.
    QString title() const;
    bool operator==(const ClassesAndProperties &) const = default;
};

inline bool isSameName(QStringView a, QStringView b)
{
    return a.size() == b.size() && a.compare(b, Qt::CaseInsensitive) == 0;
}

} // namespace pathsmith
