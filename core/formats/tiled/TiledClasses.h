#pragma once

#include "core/formats/LevelFiles.h"

#include <QJsonObject>

namespace pathsmith::tiled {

/// Reads the class and the properties of a tile, an object or a layer. Classes get their defaults
/// from the Tiled project that lies beside the map, or in a folder above it.
class Classes {
public:
    Classes(const QString &mapPath, LevelFiles &files);

    /// What is set on the thing itself. `classKey` is where older files name its class.
    Traits ownTraits(const QJsonObject &json, const char *classKey);
    /// Adds the defaults of its classes, where nothing else has set them.
    void addDefaults(Traits &traits);

private:
    void addProperties(const QJsonValue &list, const QString &prefix, bool areDefaults, int depth,
                       QList<Property> &properties);
    void addProperty(const QString &name, const QJsonValue &value, const QString &type,
                     bool isDefault, int depth, QList<Property> &properties);
    /// An enumeration that is stored as a number gets its words back.
    QString wordsOf(const QJsonValue &value, const QString &type) const;

    LevelFiles &m_files;
    QHash<QString, QJsonObject> m_types;
    QHash<QString, Traits> m_defaults;
};

} // namespace pathsmith::tiled
