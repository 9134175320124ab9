#include "core/level/Selector.h"

#include "core/level/SideRules.h"

#include <QRegularExpression>

namespace pathsmith {
namespace {

constexpr QStringView scopeWord = u" in layer:";

/// The word counts only before a selector, since a layer may be called "All except roofs".
const QRegularExpression &exceptWord()
{
    static const QRegularExpression word(
        " except (?=(under )?((layer|property|class|object|tile|value):|sides\\b))| except "
        "(?=level:)",
        QRegularExpression::CaseInsensitiveOption);
    return word;
}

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
    } else if (selector.kind == Near) {
        selector.distance = parseNumber(text).value_or(-1);
        return selector.distance >= 0 && selector.distance <= 1e6;
    }
    return !selector.name.isEmpty();
}

/// Whether it selects tiles and objects in layers, and so can have a scope and exceptions.
bool selectsThings(Selector::Kind kind)
{
    using enum Selector::Kind;
    return kind >= SideRules && kind <= Value && kind != Top;
}

/// Reads a selector that has no exceptions.
std::optional<Selector> parsePart(const QString &text)
{
    using Kind = Selector::Kind;
    static const QStringList words = {"all",    "empty",  "sides", "shapes", "layer", "property",
                                      "class",  "object", "tile",  "top",    "value", "color",
                                      "darker", "link",   "door",  "near"};
    const QString own = text.left(text.indexOf(scopeWord, 0, Qt::CaseInsensitive));
    const QString word = own.section(u':', 0, 0).trimmed().toLower();
    const qsizetype index = words.indexOf(word == u"colour" ? QStringLiteral("color") : word);
    Selector selector = {Kind(std::max<qsizetype>(index, 0)), own.section(u':', 1).trimmed()};
    if (own.size() < text.size())
        selector.scope = text.sliced(own.size() + scopeWord.size()).trimmed();
    if (index < 0 || (selector.kind < Kind::Layer ? own.contains(u':') : !readArgument(selector))
        || (selector.scope && !selectsThings(selector.kind)))
        return std::nullopt;
    return selector;
}

bool onlyNamesObject(const Selector &exception)
{
    return exception.kind == Selector::Kind::Object && !exception.scope && !exception.isUnder;
}

bool isNameBefore(const QString &a, const QString &b)
{
    return a.compare(b, Qt::CaseInsensitive) < 0;
}

/// The first of the exceptions that only name an object.
auto firstNamedObject(const Selector &selector)
{
    return std::ranges::partition_point(selector.exceptions, std::not_fn(onlyNamesObject));
}

bool isExceptedByName(const Selector &selector, const LevelObject &object)
{
    const auto first = firstNamedObject(selector);
    const auto end = selector.exceptions.end();
    const auto has = [&](const QString &name) {
        return std::ranges::binary_search(first, end, name, isNameBefore, &Selector::name);
    };
    return first != end && (has(object.name.trimmed()) || has(u'#' + object.id));
}

/// Goes by the exceptions that do more than name an object. `isSelected` tests the thing that has
/// these traits.
template <class Test>
bool isExcepted(const Selector &selector, const LevelLayer &layer,
                const ClassesAndProperties &traits, const Test &isSelected)
{
    return std::any_of(
        selector.exceptions.begin(), firstNamedObject(selector), [&](const Selector &each) {
            if (each.isUnder || !each.reaches(layer))
                return false;
            if (each.kind == Selector::Kind::SideRules)
                return SideRules::of(traits).closesAny();
            return each.kind == Selector::Kind::Layer ? each.selects(layer) : isSelected(each);
        });
}

} // namespace

LevelScope LevelScope::of(const QString &text)
{
    static const QRegularExpression scope("(^\\s*| in )level:(.*?)(?= in layer:|$)",
                                          QRegularExpression::CaseInsensitiveOption);
    if (!text.contains(u"level:", Qt::CaseInsensitive))
        return {text};
    const auto nameIn = [](const QString &part) { return part.trimmed().toCaseFolded(); };
    const QStringList parts = text.split(exceptWord());
    LevelScope result = {parts.front()};
    if (const QRegularExpressionMatch match = scope.match(parts.front()); match.hasMatch()) {
        result.only = nameIn(match.captured(2));
        result.selector.replace(match.capturedStart(), match.capturedLength(),
                                match.capturedStart() == 0 ? QStringLiteral("all") : QString());
    }
    for (const QString &exception : parts.sliced(1)) {
        if (exception.startsWith(u"level:", Qt::CaseInsensitive))
            result.except << nameIn(exception.section(u':', 1));
        else
            result.selector = withException(result.selector, exception);
    }
    return result;
}

bool LevelScope::covers(const QString &level) const
{
    if (!only && except.isEmpty())
        return true;
    const QString name = level.toCaseFolded();
    return only.value_or(name) == name && !except.contains(name);
}

Selector Selector::parse(const QString &text)
{
    const LevelScope levels = LevelScope::of(text);
    const QStringList parts = levels.selector.split(exceptWord());
    std::optional<Selector> selector = parsePart(parts.front());
    for (qsizetype index = 1; selector && index < parts.size(); ++index) {
        const QString under = underOf({});
        const bool isUnder = parts[index].startsWith(under, Qt::CaseInsensitive);
        std::optional<Selector> exception =
            parsePart(parts[index].sliced(isUnder ? under.size() : 0));
        if (exception && selectsThings(selector->kind)) {
            exception->isUnder = isUnder;
            selector->exceptions.push_back(std::move(*exception));
        } else {
            selector.reset();
        }
    }
    if (!selector)
        throw Error(tr("%1 is not a selector. Those are: all, empty, layer:NAME, property:NAME, "
                       "property:NAME=VALUE, class:NAME, object:NAME, tile:TILESET/ID, "
                       "top:TILESET/ID, value:LAYER/N, shapes, sides, link:PROPERTY, near:N, "
                       "level:NAME, door:PROPERTY, color:#RRGGBB and darker:N.")
                        .arg(quoted(text)));
    std::ranges::sort(
        std::ranges::stable_partition(selector->exceptions, std::not_fn(onlyNamesObject)),
        isNameBefore, &Selector::name);
    selector->namesLevels = levels.only || !levels.except.isEmpty();
    return std::move(*selector);
}

bool Selector::spares(const LevelLayer &layer, const LevelTile &tile) const
{
    return isExcepted(*this, layer, tile.traits,
                      [&](const Selector &each) { return each.selects(tile); });
}

bool Selector::spares(const LevelLayer &layer, const LevelObject &object,
                      const LevelTile &itsTile) const
{
    return isExceptedByName(*this, object)
           || isExcepted(*this, layer, object.traits,
                         [&](const Selector &each) { return each.selects(object, itsTile); });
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

QString selectorOfLevel(const QString &name)
{
    return QStringLiteral("level:") + name;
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
        // Part of a name may read as a scope or an exception.
        if (!name.isEmpty() && withoutScope(name) == name && isCalled(layer, name)
            && std::ranges::count_if(level.layers, [&](const LevelLayer &other) {
                   return isCalled(other, name);
               }) == 1)
            return QStringLiteral("layer:") + name;
    }
    return QStringLiteral("layer:#") + layer.id;
}

QString selectorOf(const LevelObject &object)
{
    return QStringLiteral("object:#") + object.id;
}

QString topSelectorOf(const LevelTile &tile)
{
    return QStringLiteral("top:%1/%2").arg(tile.set, QString::number(tile.id));
}

QString colorSelector(QRgb color)
{
    return QStringLiteral("color:") + QColor(color).name();
}

QString scopedTo(const QString &selector, const QString &scope)
{
    const QString own = withoutExceptions(selector);
    return own + QStringLiteral(" in ") + scope + selector.sliced(own.size());
}

QString withException(const QString &selector, const QString &exception)
{
    return selector + QStringLiteral(" except ") + exception;
}

QString withExceptions(QString selector, const QStringList &exceptions)
{
    for (const QString &exception : exceptions)
        selector += withException({}, exception);
    return selector;
}

QString underOf(const QString &selector)
{
    return QStringLiteral("under ") + selector;
}

QString withoutExceptions(const QString &selector)
{
    return selector.left(selector.indexOf(exceptWord()));
}

QString withoutScope(const QString &selector)
{
    QString own = withoutExceptions(selector);
    for (const QStringView word : {scopeWord, QStringView(u" in level:")})
        own = own.left(own.indexOf(word, 0, Qt::CaseInsensitive));
    return own;
}

QString titleOfSelector(const QString &selector)
{
    const QString own = withoutScope(selector).trimmed();
    const QString argument = own.section(u':', 1).trimmed();
    if (own.startsWith(u"near", Qt::CaseInsensitive))
        return tr("Within %1 of a wall").arg(argument);
    return own.contains(u':') && !own.startsWith(u"darker") ? argument : own;
}

} // namespace pathsmith
