#pragma once

#include "core/formats/LevelFiles.h"

#include <QJsonObject>

namespace pathsmith::tiled {

/// Reads the class and the properties of a tile, an object or a layer. Classes get their defaults
/// from the Tiled project that lies beside the map, or in a folder above it.
class TiledClasses {
public:
    TiledClasses(const QString &mapPath, LevelFiles &files);

    /// What is set on the thing itself. `classKey` is where older files name its class.
    ClassesAndProperties ownTraits(const QJsonObject &json, const char *classKey);
    /// Adds the defaults of its classes, where nothing else has set them.
    void addDefaults(ClassesAndProperties &traits);

private:
    enum class SetBy : std::uint8_t { Designer, Class };

    void addProperties(const QJsonValue &list, const QString &prefix, SetBy setBy, int depth,
                       QList<Property> &properties);
    /// `json` has the property's value and its types.
    void addProperty(const QString &name, const QJsonObject &json, SetBy setBy, int depth,
                     QList<Property> &properties);
    /// A list is its plain items between commas. An item that is a class adds its members.
    void addList(const QString &name, const QJsonArray &items, SetBy setBy, int depth,
                 QList<Property> &properties);
    /// An enumeration that is stored as a number gets its words back.
    QString wordsOf(const QJsonValue &value, const QString &type) const;

    LevelFiles &m_files;
    QHash<QString, QJsonObject> m_types;
    QHash<QString, ClassesAndProperties> m_defaults;
};

} // namespace pathsmith::tiled
