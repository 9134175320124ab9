#include "core/formats/tiled/TiledClasses.h"

#include "core/base/Limits.h"
#include "core/formats/tiled/TiledText.h"
#include "core/io/JsonInput.h"
#include "core/io/TextInput.h"

#include <QDir>
#include <QJsonArray>
#include <QSet>

namespace pathsmith::tiled {
namespace {

/// About what a property takes in memory.
constexpr qint64 propertyBytes = 128;

/// Empty where there is none.
QString projectAbove(const QString &mapPath)
{
    QDir folder = QFileInfo(mapPath).absoluteDir();
    do {
        const QStringList names = folder.entryList({"*.tiled-project"}, QDir::Files, QDir::Name);
        if (!names.isEmpty())
            return folder.filePath(names.first());
    } while (folder.cdUp());
    return {};
}

/// Of those with the same name, the first stays.
void dropRepeats(QList<Property> &properties)
{
    if (properties.size() < 2)
        return;
    QSet<QString> seen;
    properties.removeIf([&](const Property &property) {
        const qsizetype before = seen.size();
        seen << property.name;
        return seen.size() == before;
    });
}

} // namespace

TiledClasses::TiledClasses(const QString &mapPath, LevelFiles &files) : m_files(files)
{
    const QString path = projectAbove(mapPath);
    if (path.isEmpty())
        return;
    try {
        const QJsonArray types =
            parseJsonObject(decodeText(files.read(path))).value("propertyTypes").toArray();
        for (const QJsonValue type : types)
            m_types[type["name"].toString()] = type.toObject();
    } catch (const Error &error) {
        files.goWithout(path, tr("Tiled project %1: %2 Classes go without their defaults.")
                                  .arg(quoted(QFileInfo(path).fileName()), error.message()));
    }
}

ClassesAndProperties TiledClasses::ownTraits(const QJsonObject &json, const char *classKey)
{
    ClassesAndProperties traits;
    if (const QString name = textIn(json, json.contains(u"class") ? "class" : classKey).trimmed();
        !name.isEmpty())
        traits.classes << name;
    addProperties(json["properties"], {}, SetBy::Designer, 0, traits.properties);
    dropRepeats(traits.properties);
    return traits;
}

void TiledClasses::addDefaults(ClassesAndProperties &traits)
{
    const QString name = traits.classes.value(0);
    if (m_types.contains(name)) {
        if (!m_defaults.contains(name)) {
            QList<Property> &defaults = m_defaults[name].properties;
            addProperties(m_types[name].value("members"), {}, SetBy::Class, 0, defaults);
            dropRepeats(defaults);
        }
        traits.inherit(m_defaults[name]);
    }
    if (traits.properties.isDetached())
        m_files.charge(traits.properties.size() * qint64(sizeof(Property)));
}

/// Properties are a list of names and values; in old files, and inside a class, an object.
void TiledClasses::addProperties(const QJsonValue &list, const QString &prefix, SetBy setBy,
                                 int depth, QList<Property> &properties)
{
    limits::checkNesting(depth);
    for (const QJsonArray items = list.toArray(); const QJsonValue item : items) {
        const qsizetype before = properties.size();
        addProperty(prefix + item["name"].toString(), item["value"],
                    item["propertytype"].toString(item["propertyType"].toString()), setBy, depth,
                    properties);
        if (item["type"] == "object" && properties.size() > before)
            properties.back().isReference = true;
    }
    const QJsonObject members = list.toObject();
    for (auto member = members.begin(); member != members.end(); ++member)
        addProperty(prefix + member.key(), member.value(), {}, setBy, depth, properties);
}

void TiledClasses::addProperty(const QString &name, const QJsonValue &value, const QString &type,
                               SetBy setBy, int depth, QList<Property> &properties)
{
    m_files.charge(propertyBytes + 2 * name.size());
    if (!value.isObject() && !value.isArray()) {
        properties.push_back({name, wordsOf(value, type), setBy == SetBy::Class});
        return;
    }
    addProperties(value, name + u'.', setBy, depth + 1, properties);
    addProperties(m_types.value(type).value("members"), name + u'.', SetBy::Class, depth + 1,
                  properties);
}

QString TiledClasses::wordsOf(const QJsonValue &value, const QString &type) const
{
    QString text = value.isDouble() ? exactNumber(value.toDouble()) : value.toVariant().toString();
    const QJsonObject definition = m_types.value(type);
    bool isNumber = false;
    const qint64 number = text.toLongLong(&isNumber);
    if (definition["storageType"] != "int" || !isNumber)
        return text;
    const QJsonArray values = definition["values"].toArray();
    if (!definition["valuesAsFlags"].toBool())
        return number >= 0 && number < values.size() ? values[number].toString() : text;
    QStringList words;
    for (qsizetype bit = 0; bit < std::min<qsizetype>(values.size(), 32); ++bit) {
        if ((number >> bit & 1) != 0)
            words << values[bit].toString();
    }
    return words.join(u',');
}

} // namespace pathsmith::tiled
