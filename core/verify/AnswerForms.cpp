#include "core/verify/AnswerForms.h"

#include "core/base/Limits.h"
#include "core/io/TextInput.h"

#include <map>

namespace pathsmith {

namespace {

constexpr double notGiven = std::numeric_limits<double>::quiet_NaN();

/// Goes through the words, numbers and signs of a text.
class Lexer {
public:
    enum class Kind : std::uint8_t { End, Word, Number, Sign };

    Lexer(std::string_view text, const Progress &progress) : m_text(text), m_progress(&progress)
    {
        next();
    }

    Kind kind() const { return m_kind; }
    std::string_view token() const { return m_token; }
    std::size_t offset() const { return m_at - m_token.size(); }
    /// The byte that follows the token.
    char following() const { return peek(0); }
    double number() const { return toNumber(m_token).value_or(notGiven); }
    bool is(std::string_view signs) const
    {
        return m_kind == Kind::Sign && signs.find(m_token[0]) != std::string_view::npos;
    }
    bool endsLine() const { return m_kind == Kind::End || is("\n"); }

    /// Spaces and quotes are passed over.
    void next()
    {
        if (m_at > m_nextCheck) {
            m_nextCheck = m_at + (1 << 20);
            m_progress->check();
        }
        skip([](char each) { return each == ' ' || each == '\t' || each == '"' || each == '\''; });
        const std::size_t begin = m_at;
        // A minus straight after a digit is a dash, as in 0,0-1,0.
        const bool isNegative =
            peek(0) == '-' && isDigit(peek(1)) && (m_at == 0 || !isDigit(m_text[m_at - 1]));
        if (m_at == m_text.size()) {
            m_kind = Kind::End;
        } else if (isDigit(peek(0)) || isNegative) {
            m_kind = Kind::Number;
            ++m_at;
            skip(isDigit);
            if (peek(0) == '.' && isDigit(peek(1))) {
                ++m_at;
                skip(isDigit);
            }
        } else if (isLetter(peek(0))) {
            m_kind = Kind::Word;
            skip([](char each) { return isLetter(each) || isDigit(each) || each == '_'; });
        } else {
            m_kind = Kind::Sign;
            ++m_at;
        }
        m_token = m_text.substr(begin, m_at - begin);
    }

    /// Takes a number, also one that NumPy prints as np.int64(3).
    std::optional<double> takeNumber()
    {
        const bool isWrapped = m_kind == Kind::Word && m_token == "np";
        for (int part = 0; isWrapped && part < 4; ++part)
            next();
        if (m_kind != Kind::Number)
            return std::nullopt;
        const double value = number();
        for (int part = 0; part < (isWrapped ? 2 : 1); ++part)
            next();
        return value;
    }

private:
    static bool isDigit(char each) { return each >= '0' && each <= '9'; }
    static bool isLetter(char each) { return (each | 0x20) >= 'a' && (each | 0x20) <= 'z'; }
    char peek(std::size_t ahead) const
    {
        return m_at + ahead < m_text.size() ? m_text[m_at + ahead] : '\0';
    }
    template <class Test> void skip(const Test &test)
    {
        while (m_at < m_text.size() && test(m_text[m_at]))
            ++m_at;
    }

    std::string_view m_text;
    const Progress *m_progress;
    std::size_t m_at = 0;
    std::size_t m_nextCheck = 0;
    Kind m_kind = Kind::End;
    std::string_view m_token;
};

/// What a table or a record may say of a cell.
enum CellField : std::uint8_t {
    FieldX,
    FieldY,
    FieldRow,
    FieldColumn,
    FieldG,
    FieldH,
    FieldF,
    NoField
};
using CellFields = std::array<double, NoField>;

CellField fieldNamed(std::string_view name)
{
    static constexpr auto names =
        std::to_array<std::pair<std::string_view, CellField>>({{"x", FieldX},
                                                               {"y", FieldY},
                                                               {"row", FieldRow},
                                                               {"r", FieldRow},
                                                               {"col", FieldColumn},
                                                               {"column", FieldColumn},
                                                               {"c", FieldColumn},
                                                               {"g", FieldG},
                                                               {"h", FieldH},
                                                               {"f", FieldF}});
    const auto *found = std::ranges::find_if(names, [&](const auto &each) {
        return each.first.size() == name.size() && isWord(name, each.first);
    });
    return found == names.end() ? NoField : found->second;
}

CellFields noFields()
{
    CellFields fields;
    fields.fill(notGiven);
    return fields;
}

void addPair(Answer &answer, QPointF pair)
{
    if (std::ssize(answer.pairs) == limits::cells)
        throw Error(tr("It is past the limit of %1.").arg(cellsText(limits::cells)));
    answer.pairs.push_back(pair);
}

/// Does nothing unless the fields give a cell.
void addFields(Answer &answer, const CellFields &fields)
{
    const bool hasRow = !std::isnan(fields[FieldRow] + fields[FieldColumn]);
    if (!hasRow && std::isnan(fields[FieldX] + fields[FieldY]))
        return;
    addPair(answer, hasRow ? QPointF(fields[FieldRow], fields[FieldColumn])
                           : QPointF(fields[FieldX], fields[FieldY]));
    answer.numbers.push_back({fields[FieldG], fields[FieldH], fields[FieldF]});
    if (hasRow)
        answer.order = PairOrder::Yx;
}

/// Where the last of some stems stands in a text; -1 if none does.
qsizetype lastMention(std::string_view text, std::initializer_list<const char *> stems)
{
    const QLatin1String words(text.data(), qsizetype(text.size()));
    qsizetype last = -1;
    for (const char *stem : stems)
        last = std::max(last, words.lastIndexOf(QLatin1String(stem), Qt::CaseInsensitive));
    return last;
}

/// What a label such as "Shortest path:" or "Visited" says of the cells that follow it.
std::optional<AnswerKind> kindIn(std::string_view label)
{
    const qsizetype explored =
        lastMention(label, {"explor", "visit", "expan", "clos", "pop", "current"});
    const qsizetype path = lastMention(label, {"path", "route", "solution"});
    if (explored == path)
        return std::nullopt;
    return explored > path ? AnswerKind::Explored : AnswerKind::Path;
}

/// The lists of cells in a text, each under the word that leads up to it.
class CellLists {
public:
    /// `label` is all that is said of a new list.
    Answer &named(std::string_view word, std::string_view label)
    {
        constexpr std::size_t mostLists = 1000;
        const auto [list, isNew] =
            m_lists.try_emplace(m_lists.size() < mostLists || m_lists.contains(word) ? word : "");
        if (isNew)
            list->second.kind = kindIn(label);
        return list->second;
    }

    /// The longest of the wanted kind, or else the longest.
    Answer take(AnswerKind wanted)
    {
        const auto best = std::ranges::max_element(m_lists, {}, [&](const auto &each) {
            const Answer &list = each.second;
            return std::pair(list.pairs.size() > 1 && list.kind == wanted, list.pairs.size());
        });
        return best == m_lists.end() ? Answer() : std::move(best->second);
    }

private:
    std::map<std::string_view, Answer> m_lists;
};

/// The fields of a line, outside quotes. A space stands for any run of blanks.
std::vector<std::string_view> splitLine(std::string_view line, char separator)
{
    if (separator == ' ')
        return wordsOf(line);
    std::vector<std::string_view> parts;
    bool isQuoted = false;
    for (std::size_t begin = 0, at = 0; at <= line.size(); ++at) {
        isQuoted = at < line.size() && isQuoted != (line[at] == '"');
        if (at < line.size() && (isQuoted || line[at] != separator))
            continue;
        const std::string_view part = trimmed(line.substr(begin, at - begin));
        parts.push_back(part.size() > 1 && part[0] == '"' ? part.substr(1, part.size() - 2) : part);
        begin = at + 1;
    }
    return parts;
}

/// Takes a pair, if one comes next.
std::optional<QPointF> takePair(Lexer &lexer, bool beginsLine)
{
    Lexer ahead = lexer;
    const bool isBracketed = ahead.is("([{<");
    if (isBracketed)
        ahead.next();
    const std::optional<double> first = ahead.takeNumber();
    const bool hasComma = ahead.is(",;");
    if (first && hasComma)
        ahead.next();
    const std::optional<double> second = first ? ahead.takeNumber() : std::nullopt;
    if (!second)
        return std::nullopt;
    // A row of a printed map has more numbers, though 0,0, 1,0 is two pairs.
    const bool goesOn = ahead.is(",") && ahead.following() >= '0' && ahead.following() <= '9';
    // Such as "1,234 nodes".
    const bool isCount = ahead.kind() == Lexer::Kind::Word && *second >= 100
                         && isWord(ahead.token().substr(ahead.token().size() - 1), "s");
    if (isBracketed ? !ahead.is(")]}>")
                    : (hasComma ? goesOn || isCount : !beginsLine || !ahead.endsLine()))
        return std::nullopt;
    lexer = ahead;
    return QPointF(*first, *second);
}

/// Passes over a list of more than two numbers, so that its end is not taken for a pair.
void skipNumbers(Lexer &lexer)
{
    while (lexer.kind() == Lexer::Kind::Number) {
        lexer.next();
        if (!lexer.is(",;"))
            return;
        lexer.next();
    }
}

std::optional<QPoint> directionOf(std::string_view word)
{
    static constexpr auto names =
        std::to_array<std::pair<std::string_view, QPoint>>({{"north", {0, -1}},
                                                            {"south", {0, 1}},
                                                            {"east", {1, 0}},
                                                            {"west", {-1, 0}},
                                                            {"up", {0, -1}},
                                                            {"down", {0, 1}},
                                                            {"right", {1, 0}},
                                                            {"left", {-1, 0}}});
    QPoint sum;
    for (int part = 0; part < 2 && !word.empty(); ++part) {
        const auto *found = std::ranges::find_if(names, [&](const auto &each) {
            return isWord(word.substr(0, each.first.size()), each.first)
                   || (word.size() <= 2 && (word[0] | 0x20) == each.first[0]);
        });
        if (found == names.end() || (part == 1 && QPoint::dotProduct(sum, found->second) != 0))
            return std::nullopt;
        sum += found->second;
        word.remove_prefix(
            isWord(word.substr(0, found->first.size()), found->first) ? found->first.size() : 1);
        word.remove_prefix(word.starts_with('_') ? 1 : 0);
    }
    return word.empty() ? std::optional(sum) : std::nullopt;
}

} // namespace

Answer readTable(std::string_view text, const Progress &progress)
{
    constexpr int mostTitleLines = 20;
    Answer answer;
    std::vector<CellField> columns;
    char separator = ' ';
    for (int number = 0; !text.empty() && (!columns.empty() || number < mostTitleLines); ++number) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (number % 65536 == 0)
            progress.check();
        if (columns.empty() && line.size() < 1000) {
            const std::size_t first = line.find_first_of(",;\t|");
            separator = first == std::string_view::npos ? ' ' : line[first];
            std::ranges::transform(splitLine(line, separator), std::back_inserter(columns),
                                   fieldNamed);
            const auto has = [&](CellField field) {
                return std::ranges::count(columns, field) == 1;
            };
            if (!(has(FieldX) && has(FieldY)) && !(has(FieldRow) && has(FieldColumn)))
                columns.clear();
        } else if (!columns.empty()) {
            CellFields fields = noFields();
            const std::vector<std::string_view> parts = splitLine(line, separator);
            for (std::size_t index = 0; index < std::min(parts.size(), columns.size()); ++index) {
                std::string part(parts[index]);
                std::ranges::replace(part, ',', '.');
                if (columns[index] != NoField)
                    fields[columns[index]] = toNumber(part).value_or(notGiven);
            }
            addFields(answer, fields);
        }
    }
    return answer;
}

Answer readNamedFields(std::string_view text, AnswerKind wanted, const Progress &progress)
{
    CellLists lists;
    // The events of a trace, by their type.
    Answer expanded = {.kind = AnswerKind::Explored};
    Answer closed = expanded;
    CellFields fields = noFields();
    std::string_view type;
    std::string_view label;
    std::vector<std::string_view> labels = {{}}; ///< One for each bracket that is open.
    const auto endRecord = [&] {
        const bool isClosing = lastMention(type, {"clos"}) >= 0;
        addFields(lastMention(type, {"expand"}) >= 0
                      ? expanded
                      : (isClosing ? closed : lists.named(labels.back(), labels.back())),
                  fields);
        fields = noFields();
        type = {};
    };
    for (Lexer lexer(text, progress); lexer.kind() != Lexer::Kind::End;) {
        if (lexer.is("{[()]}")
            && !std::ranges::all_of(fields, [](double each) { return std::isnan(each); }))
            endRecord();
        if (lexer.is("{[(") && std::ssize(labels) < limits::nesting)
            labels.push_back(label.empty() ? labels.back() : std::exchange(label, {}));
        else if (lexer.is(")]}") && labels.size() > 1)
            labels.pop_back();
        label = lexer.kind() == Lexer::Kind::Number || lexer.is(",") ? "" : label;
        const std::string_view name = lexer.kind() == Lexer::Kind::Word ? lexer.token() : "";
        const bool beginsItem = lexer.is("\n");
        lexer.next();
        if (beginsItem && lexer.is("-"))
            endRecord();
        if (name.empty() || !lexer.is(":="))
            continue;
        lexer.next();
        const CellField field = fieldNamed(name);
        if (name == "type" && lexer.kind() == Lexer::Kind::Word) {
            type = lexer.token();
        } else if (field == NoField) {
            label = name;
            if (labels.size() == 1 && kindIn(name) && labels[0] != name) {
                endRecord();
                labels[0] = name;
            }
        } else if (const std::optional<double> value = lexer.takeNumber()) {
            if (!std::isnan(fields[field]))
                endRecord();
            fields[field] = *value;
        }
    }
    endRecord();
    if (!expanded.pairs.empty())
        return expanded;
    return closed.pairs.empty() ? lists.take(wanted) : std::move(closed);
}

Answer readPairs(std::string_view text, AnswerKind wanted, const Progress &progress)
{
    // Pairs belong together if the same word leads up to them, or none since the pair before. So
    // "Start: (0, 0)" stays out of the list that follows it.
    CellLists lists;
    Answer all;
    Answer *list = &lists.named({}, {});
    std::string_view word;
    std::size_t labelBegin = 0; ///< After the last pair, or at the start of the word's line.
    std::size_t lineBegin = 0;
    bool lineHasPair = false;
    for (Lexer lexer(text, progress); lexer.kind() != Lexer::Kind::End;) {
        const std::size_t at = lexer.offset();
        const bool beginsLine =
            !lineHasPair
            && trimmed(text.substr(lineBegin, std::min<std::size_t>(at - lineBegin, 80))).empty();
        if (const std::optional<QPointF> pair = takePair(lexer, beginsLine)) {
            if (!word.empty())
                list = &lists.named(word, text.substr(labelBegin, at - labelBegin));
            addPair(*list, *pair);
            addPair(all, *pair);
            word = {};
            labelBegin = lexer.offset();
            lineHasPair = true;
        } else if (lexer.kind() == Lexer::Kind::Number) {
            skipNumbers(lexer);
        } else {
            if (lexer.kind() == Lexer::Kind::Word) {
                word = lexer.token();
                labelBegin = std::max(labelBegin, lineBegin);
            } else if (lexer.is("\n")) {
                lineBegin = at + 1;
                word = std::exchange(lineHasPair, false) ? "" : word;
                // A list does not go on from a line such as "from (0, 0) to (4, 0)".
                list = list->pairs.size() == 1 && !list->kind ? &lists.named({}, {}) : list;
            }
            lexer.next();
        }
    }
    Answer answer = lists.take(wanted);
    if (all.pairs.size() > answer.pairs.size())
        answer.allPairs = std::move(all.pairs);
    return answer;
}

Answer readDirections(std::string_view text, const Progress &progress)
{
    Answer all = {.form = Answer::Form::Directions, .kind = AnswerKind::Path};
    // The longest run with no other word in it leaves out the "up" of "set up".
    std::size_t runBegin = 0;
    std::pair<std::size_t, std::size_t> longest;
    for (Lexer lexer(text, progress); lexer.kind() != Lexer::Kind::End; lexer.next()) {
        if (lexer.kind() != Lexer::Kind::Word)
            continue;
        const std::string_view word = lexer.token();
        const std::size_t at = lexer.offset();
        const std::optional<QPoint> step = directionOf(word);
        // The s of "it's" is no step south.
        if (word.size() == 1 && at > 0 && text[at - 1] == '\'' && lexer.following() != '\'')
            continue;
        const bool isHyphenated =
            word.size() > 1 && at > 1 && text[at - 1] == '-' && text[at - 2] > '9';
        if (step && isHyphenated && !all.pairs.empty() && all.pairs.back().x() == 0
            && step->y() == 0) {
            all.pairs.back() += *step; // As in north-east.
        } else if (step) {
            addPair(all, *step);
        } else if (word.find_first_not_of("NSEW") == std::string_view::npos
                   || word.find_first_not_of("UDLR") == std::string_view::npos
                   || word.find_first_not_of("udlr") == std::string_view::npos) {
            for (const char &letter : word)
                addPair(all, directionOf({&letter, 1}).value());
        } else {
            runBegin = all.pairs.size();
        }
        if (all.pairs.size() - runBegin > longest.second - longest.first)
            longest = {runBegin, all.pairs.size()};
    }
    if (2 * (longest.second - longest.first) > all.pairs.size())
        all.pairs = {all.pairs.begin() + std::ptrdiff_t(longest.first),
                     all.pairs.begin() + std::ptrdiff_t(longest.second)};
    return all;
}

} // namespace pathsmith
