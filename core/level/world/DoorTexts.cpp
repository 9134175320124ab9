#include "core/level/world/DoorTexts.h"

#include <QRegularExpression>
#include <QVarLengthArray>
#include <ranges>

namespace pathsmith {

namespace {

using Words = QVarLengthArray<QStringView, 24>;

bool isPunctuation(QChar character)
{
    constexpr std::u16string_view marks = u",;:=#|\"'()[]{}<>@";
    return marks.find(character.unicode()) != std::u16string_view::npos;
}

/// The first few. They point into the text.
Words wordsIn(QStringView text)
{
    Words words;
    for (qsizetype at = 0; at < text.size() && words.size() < words.capacity(); ++at) {
        const qsizetype begin = at;
        while (at < text.size() && !text[at].isSpace() && !isPunctuation(text[at]))
            ++at;
        if (at > begin)
            words.push_back(text.sliced(begin, at - begin));
    }
    return words;
}

bool isMapFileName(QStringView word)
{
    return word.size() > 4
           && (word.endsWith(u".tmx", Qt::CaseInsensitive)
               || word.endsWith(u".tmj", Qt::CaseInsensitive));
}

QStringView spanOf(const Words &words, qsizetype first, qsizetype last)
{
    return {words[first].begin(), words[last].end()};
}

/// The two numbers from a word on, which may be labelled, as in "x=4 y=7".
std::optional<QPointF> numbersFrom(const Words &words, qsizetype index)
{
    std::array<std::optional<double>, 2> numbers;
    for (std::size_t axis = 0; axis < 2; ++axis) {
        if (index >= 0 && index < words.size() && isSameName(words[index], axis == 0 ? u"x" : u"y"))
            ++index;
        numbers[axis] =
            index >= 0 && index < words.size() ? parseNumber(words[index]) : std::nullopt;
        if (!numbers[axis])
            return std::nullopt;
        ++index;
    }
    return QPointF(*numbers[0], *numbers[1]);
}

LevelMention mentionAt(QStringView value, const Words &words, qsizetype first, qsizetype last)
{
    LevelMention mention = {spanOf(words, first, last).toString()};
    if (first > 0 && !parseNumber(words[0]))
        mention.verb = words[0].toString().toLower();
    mention.isFile = isMapFileName(words[last]);
    if (first > 1) {
        constexpr std::array labels = {u"map",  u"level",       u"room",  u"to",
                                       u"dest", u"destination", u"target"};
        const QChar before = words[first].begin()[-1];
        mention.isStored = (before == u':' || before == u'=')
                           && std::ranges::none_of(labels, [&](const char16_t *label) {
                                  return isSameName(words[first - 1], label);
                              });
    }
    mention.numbers = numbersFrom(words, last + 1);
    if (!mention.numbers)
        mention.numbers = numbersFrom(words, first - 2);
    if (last + 1 < words.size()) {
        mention.hasHash = QStringView(words[last].end(), words[last + 1].begin()).contains(u'#');
        mention.rest = (mention.hasHash ? QStringView(words[last + 1].begin(), value.end())
                                        : spanOf(words, last + 1, words.size() - 1))
                           .trimmed()
                           .toString();
    }
    return mention;
}

std::optional<LevelMention> mentionAmong(QStringView value, const Words &words,
                                         const LevelNames &names)
{
    constexpr qsizetype longestName = 5; // In words.
    if (const auto *file = std::ranges::find_if(words, isMapFileName); file != words.end()) {
        const qsizetype last = file - words.begin();
        qsizetype first = std::max<qsizetype>(0, last + 1 - longestName);
        while (first < last
               && (!names.has(spanOf(words, first, last))
                   || LevelNames::bareLevelName(spanOf(words, first, last)).begin()
                          > words[first].end()))
            ++first;
        return mentionAt(value, words, first, last);
    }
    for (qsizetype first = 0; first < words.size(); ++first) {
        for (qsizetype last = std::min(words.size(), first + longestName) - 1; last >= first;
             --last) {
            const QStringView name = spanOf(words, first, last);
            if (names.has(name) && LevelNames::bareLevelName(name).begin() <= words[first].end()
                && (first == 0 || !parseNumber(name)))
                return mentionAt(value, words, first, last);
        }
    }
    return std::nullopt;
}

/// What is inserted later wins.
void indexArrivals(const Level &level, DoorTexts &texts)
{
    for (const LevelLayer &layer : std::views::reverse(level.layers))
        texts.arrivals[layer.name.trimmed().toCaseFolded()] = {nullptr, &layer};
    for (const QString LevelObject::*key : {&LevelObject::id, &LevelObject::name}) {
        for (const LevelLayer &layer : std::views::reverse(level.layers)) {
            for (const LevelObject &object : std::views::reverse(layer.objects)) {
                texts.arrivals[(object.*key).trimmed().toCaseFolded()] = {&object};
                texts.byUniqueId[object.uniqueId] = &object;
            }
        }
    }
    texts.arrivals.remove({});
}

/// Some games number their levels, but most numbers are something else.
bool mayBeLevelNumber(const Property &property)
{
    static const QRegularExpression name("(map|level|room)[-_ ]?(id|number|name)?$",
                                         QRegularExpression::CaseInsensitiveOption);
    return property.name.contains(name);
}

} // namespace

QStringView LevelNames::bareLevelName(QStringView text)
{
    text = text.sliced(std::max(text.lastIndexOf(u'/'), text.lastIndexOf(u'\\')) + 1);
    if (isMapFileName(text))
        return text.chopped(4);
    return text.endsWith(u".json", Qt::CaseInsensitive) ? text.chopped(5) : text;
}

std::size_t LevelNames::AnyCase::operator()(QStringView name) const
{
    std::size_t hash = 0;
    for (const QChar character : name)
        hash = hash * 31 + (character.isSurrogate() ? 0 : character.toCaseFolded().unicode());
    return hash;
}

std::optional<LevelMention> findMention(const QString &value, const LevelNames &names)
{
    return mentionAmong(value, wordsIn(value), names);
}

LevelMention guessMention(const QString &value, bool hasVerb)
{
    const Words words = wordsIn(value);
    if (words.isEmpty())
        return {value.trimmed()};
    const auto followsMark = [&](qsizetype index) {
        return !QStringView(words[index - 1].end(), words[index].begin()).trimmed().isEmpty();
    };
    // The name is the run of words before the numbers or, without any, the first run.
    const qsizetype start = hasVerb && words.size() > 1 ? 1 : 0;
    qsizetype last = start;
    while (last < words.size() && !numbersFrom(words, last + 1))
        ++last;
    if (last == words.size()) {
        for (last = start; last + 1 < words.size() && !followsMark(last + 1);)
            ++last;
    }
    qsizetype first = last;
    while (first > start && !followsMark(first))
        --first;
    return mentionAt(value, words, first, last);
}

std::optional<QPointF> numbersBeside(const LevelObject &object, const Property &property)
{
    static const QRegularExpression noPlace("offset|size|scale|speed|velocity|dir|facing|parallax",
                                            QRegularExpression::CaseInsensitiveOption);
    const QList<Property> &all = object.traits.properties;
    std::optional<QPointF> best;
    qsizetype mostShared = -1;
    for (const Property &x : all) {
        if (!x.name.endsWith(u'x', Qt::CaseInsensitive) || !x.number() || x.name.contains(noPlace))
            continue;
        const auto y =
            std::ranges::find_if(all, [name = x.name.chopped(1) + u'y'](const Property &each) {
                return isSameName(each.name, name) && each.number();
            });
        const qsizetype shared = std::ranges::mismatch(x.name, property.name).in1 - x.name.begin();
        if (y != all.end() && shared > mostShared) {
            mostShared = shared;
            best = QPointF(*x.number(), *y->number());
        }
    }
    return best;
}

bool isNamedLikeDoor(const Property &property)
{
    static const QRegularExpression name(
        "map|level|room|scene|dest|target|warp|tele|portal|door|exit|goto|leads|^to$|^next$",
        QRegularExpression::CaseInsensitiveOption);
    return property.name.contains(name);
}

bool isNamedLikeArrival(const Property &property)
{
    static const QRegularExpression name(
        "spawn|arriv|entry|entrance|marker|anchor|point|object|(dest|target|door).?id",
        QRegularExpression::CaseInsensitiveOption);
    return property.name.contains(name);
}

bool DoorTexts::Text::mayBeDoor() const
{
    return mention && !mention->isStored
           && (mention->isFile || mention->numbers || mention->hasHash || isNamedLikeDoor(*property)
               || numbersBeside(*object, *property)
               || std::ranges::any_of(object->traits.properties, isNamedLikeArrival));
}

DoorTexts DoorTexts::of(const Level &level, const LevelNames &names)
{
    DoorTexts texts;
    const auto add = [&](const LevelObject &object, const Property &property) {
        const Words words = wordsIn(property.value);
        if (words.isEmpty() || property.name.isEmpty()
            || (property.isReference && property.entities.isEmpty()))
            return;
        Text text = {&object, &property, words[0].toString().toLower(), {}};
        if (!property.isReference)
            text.mention = mentionAmong(property.value, words, names);
        if (text.mention && parseNumber(text.mention->level) && !mayBeLevelNumber(property))
            text.mention.reset();
        if (text.mention
            || std::ranges::any_of(property.entities, [&](const EntityReference &each) {
                   return each.level != level.uniqueId;
               }))
            texts.mentioning.insert(property.name);
        texts.byProperty[property.name.toCaseFolded()].push_back(std::move(text));
    };
    for (const LevelLayer &layer : level.layers) {
        for (const LevelObject &object : layer.objects) {
            for (const Property &property : object.traits.properties)
                add(object, property);
        }
    }
    indexArrivals(level, texts);
    return texts;
}

} // namespace pathsmith
