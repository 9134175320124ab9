#include "core/verify/Answer.h"

#include "core/io/TextInput.h"
#include "core/verify/AnswerForms.h"

namespace pathsmith {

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

Answer readAnswer(const QByteArray &bytes, const Map &map, std::span<const CellId> ends,
                  std::optional<AnswerKind> wanted, const Progress &progress)
{
    const QByteArray decoded = decodeText(bytes);
    const std::string_view text = viewOf(decoded);
    // The more a form says of itself, the earlier it comes. One cell alone may be mere chatter.
    const std::array<std::function<Answer()>, 5> forms = {
        [&] { return readTable(text, progress); }, [&] { return readNamedFields(text, progress); },
        [&] { return readPairs(text, wanted, progress); },
        [&] { return ends.empty() ? Answer() : readDrawing(text, map, ends.front(), ends.back()); },
        [&] { return readDirections(text, progress); }};
    Answer single;
    for (const auto &read : forms) {
        Answer answer = read();
        if (answer.pairs.size() > 1)
            return answer;
        // A lone direction among other text is more likely a word, or the S of a printed map.
        const bool isLoneWord = answer.form == Answer::Form::Directions && text.size() > 12;
        if (single.pairs.empty() && !isLoneWord)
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
