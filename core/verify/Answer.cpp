#include "core/verify/Answer.h"

#include "core/io/TextInput.h"
#include "core/verify/AnswerForms.h"

#include <QRegularExpression>

namespace pathsmith {

namespace {

/// Empty for an output too long to be worth going through for remarks.
QString shortText(const QByteArray &bytes)
{
    return bytes.size() > 100'000 ? QString() : QString::fromUtf8(decodeText(bytes));
}

} // namespace

template <> std::span<const Choice> choices<AnswerKind>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"path", "Path", "The cells from the start to the goal."},
        {"explored", "Explored cells", "The cells in the order in which the search took them."},
    });
    return all;
}

template <> std::span<const Choice> choices<PairOrder>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"xy", "x,y", "The column comes first."},
        {"yx", "row,column", "The row comes first."},
    });
    return all;
}

bool saysNoPath(const QByteArray &bytes)
{
    static const QRegularExpression words(
        QStringLiteral(
            R"(\bno (path|route|solution)|not found|unreachable|(^|[:=])\s*(none|null|nil|false|-1|\[\s*\])\s*$)"),
        QRegularExpression::CaseInsensitiveOption);
    return shortText(bytes).contains(words);
}

std::optional<double> printedCost(const QByteArray &bytes)
{
    static const QRegularExpression cost(
        QStringLiteral(R"(\bcost\b[ "':=]*(?:is |of )?(\d+(?:\.\d+)?))"),
        QRegularExpression::CaseInsensitiveOption);
    QRegularExpressionMatchIterator matches = cost.globalMatch(shortText(bytes));
    if (!matches.hasNext())
        return std::nullopt;
    const double first = matches.next().captured(1).toDouble();
    return matches.hasNext() ? std::nullopt : std::optional(first);
}

Answer readAnswer(const QByteArray &bytes, const Map &map, std::span<const CellId> ends,
                  std::optional<AnswerKind> wanted, const Progress &progress)
{
    const QByteArray decoded = decodeText(bytes);
    const std::string_view text = viewOf(decoded);
    // The more a form says of itself, the earlier it comes. One cell alone may be mere chatter.
    const std::array<std::function<Answer()>, 5> forms = {
        [&] { return readTable(text, progress); },
        [&] { return readNamedFields(text, wanted.value_or(AnswerKind::Path), progress); },
        [&] { return readPairs(text, wanted.value_or(AnswerKind::Path), progress); },
        [&] {
            return ends.empty() ? Answer()
                                : readDrawing(text, map, ends.front(), ends.back(), progress);
        },
        [&] { return readDirections(text, progress); }};
    Answer single;
    for (const auto &read : forms) {
        Answer answer = read();
        if (answer.pairs.size() > 1)
            return answer;
        // Among other text, a lone direction is more likely a word or the S of a printed map, and a
        // lone cell part of an error message.
        if (single.pairs.empty()
            && text.size() <= (answer.form == Answer::Form::Directions ? 12U : 40U))
            single = std::move(answer);
    }
    if (!single.pairs.empty())
        return single;
    const std::string_view start = trimmed(text).substr(0, 200);
    throw Error((start.empty() ? tr("It is empty.")
                               : tr("It holds no cells; it begins with %1.")
                                     .arg(quoted(toString(start.substr(0, start.find('\n'))))))
                + u' ' + tr("Print them like this: [(0, 0), (1, 0), (1, 1)]"));
}

} // namespace pathsmith
