#include "core/level/Selector.h"

#include <QRegularExpression>

namespace pathsmith {
namespace {

constexpr QStringView scopeWord = u" in layer:";

bool isCalled(const LevelLayer &layer, const QString &name)
{
    if (isSameName(layer.name.trimmed(), name)
        || (name.startsWith(u'#') && name.sliced(1) == layer.id))
        return true;
    if (name.contains(u'/') && (layer.path() + u'/').startsWith(name + u'/', Qt::CaseInsensitive))
        return true;
    return std::ranges::any_of(
        layer.groups, [&](const QString &group) { return isSameName(group.trimmed(), name); });
}

bool hasValue(const Property &property, const QString &text)
{
    const Property wanted = {{}, text};
    if (isSameName(property.value.trimmed(), text))
        return true;
    if (isSameName(property.ownName(), u"name"))
        return false;
    if (wanted.number() && property.number())
        return wanted.number() == property.number();
    if (wanted.truth() && property.truth())
        return wanted.truth() == property.truth();
    // An enumeration of flags, or a list, has each of its items.
    return std::ranges::any_of(property.value.split(u','), [&](const QString &item) {
        return isSameName(item.trimmed(), text);
    });
}

/// Splits what follows the colon. False where it is not of the kind's form.
bool readArgument(Selector &selector)
{
    using enum Selector::Kind;
    const QString text = selector.name;
    if (selector.kind == Property && text.contains(u'=')) {
        selector.name = text.section(u'=', 0, 0).trimmed();
        selector.value = text.section(u'=', 1).trimmed();
    } else if (selector.kind == Tile || selector.kind == Top || selector.kind == Value) {
        selector.name = text.section(u'/', 0, -2).trimmed();
        selector.value = text.section(u'/', -1).trimmed();
        return text.contains(u'/') && (selector.kind == Value || parseNumber(*selector.value));
    } else if (selector.kind == Color) {
        static const QRegularExpression hex("^#?[0-9a-fA-F]{6}$");
        selector.color = 0xff000000 | text.right(6).toUInt(nullptr, 16);
        return text.contains(hex);
    } else if (selector.kind == Darker) {
        selector.lightness = parseNumber(text).value_or(-1);
        return selector.lightness >= 0 && selector.lightness <= 256;
    }
    return !selector.name.isEmpty();
}

} // namespace

Selector Selector::parse(const QString &text)
{
    static const QStringList words = {"all",      "empty", "sides",  "shapes", "layer",
                                      "property", "class", "object", "tile",   "top",
                                      "value",    "color", "darker", "link"};
    const QString own = withoutScope(text);
    const QString word = own.section(u':', 0, 0).trimmed().toLower();
    const qsizetype index = words.indexOf(word == u"colour" ? QStringLiteral("color") : word);
    Selector selector = {Kind(std::max<qsizetype>(index, 0)), own.section(u':', 1).trimmed()};
    if (own.size() < text.size())
        selector.scope = text.sliced(own.size() + scopeWord.size()).trimmed();

    const bool takesScope = selector.kind >= Kind::SideRules && selector.kind <= Kind::Value
                            && selector.kind != Kind::Top;
    if (index < 0 || (selector.kind < Kind::Layer ? own.contains(u':') : !readArgument(selector))
        || (selector.scope && !takesScope))
        throw Error(tr("%1 is not a selector. Those are: all, empty, layer:NAME, property:NAME, "
                       "property:NAME=VALUE, class:NAME, object:NAME, tile:TILESET/ID, "
                       "top:TILESET/ID, value:LAYER/N, shapes, sides, link:PROPERTY, color:#RRGGBB "
                       "and darker:N.")
                        .arg(quoted(text)));
    return selector;
}

bool Selector::reaches(const LevelLayer &layer) const
{
    return layer.kind != LevelLayer::Kind::Picture && (!scope || isCalled(layer, *scope));
}

bool Selector::selects(const ClassesAndProperties &traits) const
{
    if (kind == Kind::Class)
        return traits.classes.contains(name, Qt::CaseInsensitive);
    return kind == Kind::Property
           && std::ranges::any_of(traits.properties, [&](const Property &property) {
                  return (isSameName(property.name, name) || isSameName(property.ownName(), name))
                         && (value ? hasValue(property, *value) : property.truth() == true);
              });
}

bool Selector::selects(const LevelLayer &layer) const
{
    return kind == Kind::Layer ? isCalled(layer, name) : selects(layer.traits);
}

bool Selector::selects(const LevelTile &tile) const
{
    if (kind != Kind::Tile && kind != Kind::Top && kind != Kind::Value)
        return selects(tile.traits);
    return tile.isValue == (kind == Kind::Value) && isSameName(tile.set, name)
           && (parseNumber(*value) == double(tile.id)
               || (!value->isEmpty() && isSameName(tile.valueName, *value)));
}

bool Selector::selects(const LevelObject &object, const LevelTile &itsTile) const
{
    if (kind == Kind::Object)
        return isSameName(object.name.trimmed(), name)
               || (name.startsWith(u'#') && name.sliced(1) == object.id);
    return kind == Kind::Tile ? object.tile != 0 && selects(itsTile) : selects(object.traits);
}

QString selectorOf(const Property &property)
{
    if (property.isReference)
        return QStringLiteral("link:") + property.name;
    const QString selector = QStringLiteral("property:") + property.name;
    return property.truth() == true && !property.number()
               ? selector
               : selector + u'=' + property.value.trimmed();
}

QString selectorOf(const LevelTile &tile)
{
    return (tile.isValue ? QStringLiteral("value:%1/%2") : QStringLiteral("tile:%1/%2"))
        .arg(tile.set, tile.valueName.isEmpty() ? QString::number(tile.id) : tile.valueName);
}

QString selectorOf(const Level &level, const LevelLayer &layer)
{
    for (const QString &name : {layer.name.trimmed(), layer.path().trimmed()}) {
        if (!name.isEmpty() && isCalled(layer, name)
            && std::ranges::count_if(level.layers, [&](const LevelLayer &other) {
                   return isCalled(other, name);
               }) == 1)
            return QStringLiteral("layer:") + name;
    }
    return QStringLiteral("layer:#") + layer.id;
}

QString topSelectorOf(const LevelTile &tile)
{
    return QStringLiteral("top:%1/%2").arg(tile.set, QString::number(tile.id));
}

QString colorSelector(QRgb color)
{
    return QStringLiteral("color:") + QColor(color).name();
}

QString scopedTo(const QString &selector, const QString &layerSelector)
{
    return selector + QStringLiteral(" in ") + layerSelector;
}

QString withoutScope(const QString &selector)
{
    return selector.left(selector.indexOf(scopeWord, 0, Qt::CaseInsensitive));
}

QString titleOfSelector(const QString &selector)
{
    const QString own = withoutScope(selector).trimmed();
    return own.contains(u':') && !own.startsWith(u"darker") ? own.section(u':', 1).trimmed() : own;
}

} // namespace pathsmith
