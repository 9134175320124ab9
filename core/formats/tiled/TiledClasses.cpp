#include "core/formats/tiled/TiledClasses.h"

#include "core/base/Limits.h"
#include "core/formats/tiled/TiledText.h"
#include "core/io/Files.h"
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

/// The name of a property's class or enumeration. Maps and projects spell its key differently.
QString customTypeOf(const QJsonObject &property)
{
    return property["propertytype"].toString(property["propertyType"].toString());
}

/// The list in a file of object types, which is XML or a JSON array.
QJsonArray objectTypesIn(const QByteArray &bytes)
{
    const QByteArray text = decodeText(bytes);
    const QJsonObject file = trimmed(viewOf(text)).starts_with('<')
                                 ? parseFile(text, u"objecttypes")
                                 : parseJsonObject(R"({"objecttypes":)" + text + '}');
    return file["objecttypes"].toArray();
}

} // namespace

TiledClasses::TiledClasses(const QString &mapPath, LevelFiles &files) : m_files(files)
{
    QString path = *files.cache().projectAbove.get(QFileInfo(mapPath).path(),
                                                   [&] { return projectAbove(mapPath); });
    if (path.isEmpty())
        return;
    try {
        const QJsonObject project = files.parsed(
            path, [](const QByteArray &bytes) { return parseJsonObject(decodeText(bytes)); });
        for (const QJsonArray types = project["propertyTypes"].toArray();
             const QJsonValue type : types)
            m_types[type["name"].toString()] = type.toObject();
        // Before Tiled 1.9, the classes of objects and tiles had a file of their own.
        const QString name = project["objectTypesFile"].toString();
        if (name.isEmpty())
            return;
        path = besideFile(path, name);
        for (const QJsonArray types = objectTypesIn(files.read(path));
             const QJsonValue type : types) {
            if (!m_types.contains(type["name"].toString()))
                m_types[type["name"].toString()] = {{"members", type["properties"]}};
        }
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
    for (const QJsonArray items = list.toArray(); const QJsonValue item : items)
        addProperty(prefix + item["name"].toString(), item.toObject(), setBy, depth, properties);
    const QJsonObject members = list.toObject();
    for (auto member = members.begin(); member != members.end(); ++member)
        addProperty(prefix + member.key(), {{"value", QJsonValue(member.value())}}, setBy, depth,
                    properties);
}

void TiledClasses::addProperty(const QString &name, const QJsonObject &json, SetBy setBy, int depth,
                               QList<Property> &properties)
{
    m_files.charge(propertyBytes + 2 * name.size());
    const QJsonValue value = json["value"];
    if (!value.isObject() && !value.isArray()) {
        properties.push_back({name, wordsOf(value, customTypeOf(json)), setBy == SetBy::Class,
                              json["type"] == "object"});
        return;
    }
    if (value.isArray() && (json["type"] == "list" || value[0]["name"].isUndefined())
        && json["type"] != "class") {
        addList(name, value.toArray(), setBy, depth + 1, properties);
        return;
    }
    // JSON gives a class's members bare, so their types come from its definition.
    const QJsonArray defined = m_types.value(customTypeOf(json)).value("members").toArray();
    const QJsonObject given = value.toObject();
    QJsonArray typed;
    for (const QJsonValue member : defined) {
        if (QJsonObject own = member.toObject(); given.contains(member["name"].toString())) {
            own["value"] = given[member["name"].toString()];
            typed.append(own);
        }
    }
    QJsonObject untyped = given;
    for (const QJsonValue member : std::as_const(typed))
        untyped.remove(member["name"].toString());
    addProperties(typed, name + u'.', setBy, depth + 1, properties);
    addProperties(value.isArray() ? value : untyped, name + u'.', setBy, depth + 1, properties);
    addProperties(defined, name + u'.', SetBy::Class, depth + 1, properties);
}

void TiledClasses::addList(const QString &name, const QJsonArray &items, SetBy setBy, int depth,
                           QList<Property> &properties)
{
    limits::checkNesting(depth);
    Property list = {name, {}, setBy == SetBy::Class};
    QStringList words;
    for (int index = 0; const QJsonValue item : items) {
        const QString itemName = name + u'.' + QString::number(index++);
        QList<Property> parts;
        addProperty(itemName, item.isObject() ? item.toObject() : QJsonObject{{"value", item}},
                    setBy, depth, parts);
        for (const Property &part : std::as_const(parts)) {
            if (part.name == itemName) {
                words << part.value;
                list.isReference = list.isReference || part.isReference;
            } else {
                properties << part;
            }
        }
    }
    list.value = words.join(u',');
    if (!words.isEmpty())
        properties << list;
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
