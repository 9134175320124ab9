#include "core/formats/typed/SourceGrid.h"

#include "core/base/Error.h"
#include "core/io/JsonInput.h"
#include "core/io/TextInput.h"

#include <QRegularExpression>

namespace pathsmith {

namespace {

/// Comments become spaces, and their line ends stay.
QString withoutComments(QString code)
{
    static const QRegularExpression piece(R"("[^"\n]*"|'[^'\n]*'|//[^\n]*|/\*.*?\*/|#[^\n]*)",
                                          QRegularExpression::DotMatchesEverythingOption);
    for (const QRegularExpressionMatch &match : piece.globalMatch(code)) {
        for (qsizetype at = match.capturedStart();
             at < match.capturedEnd() && !QStringLiteral("\"'").contains(match.capturedView()[0]);
             ++at)
            code[at] = code[at] == u'\n' ? u'\n' : u' ';
    }
    return code;
}

/// A literal as a cell of a table with commas.
QString cellOfLiteral(QString literal)
{
    static const QRegularExpression suffix(R"((?<=[\d.])[fFdDlLuU]+$)");
    if (literal.startsWith(u'"') || literal.startsWith(u'\''))
        return u'"' + literal.sliced(1).chopped(1) + u'"';
    const qsizetype truth = QStringList{"false", "true"}.indexOf(literal.toLower());
    return truth >= 0 ? QString::number(truth) : literal.remove(suffix);
}

/// In rows of characters, a space is floor, unless it stands between every two cells.
void spacesToFloor(std::vector<std::pair<qsizetype, QString>> &rows)
{
    static const QRegularExpression numbers(R"([\d,;])");
    static const QRegularExpression spaced(R"(^\S( \S)+$)");
    const auto isLikeFirst = [&](const auto &row) {
        return row.second.size() == rows[0].second.size() && !row.second.contains(numbers);
    };
    if (!std::ranges::all_of(rows, isLikeFirst)
        || std::ranges::all_of(rows, [](const auto &row) { return row.second.contains(spaced); }))
        return;
    for (auto &[line, text] : rows)
        text.replace(u' ', u'.');
}

struct Table {
    std::vector<std::pair<qsizetype, QString>> rows; ///< With the line on which each ends, from 1.
    qsizetype end = 0;
    QString stray;      ///< What ended it early, if anything.
    qsizetype line = 0; ///< Of its end.
};

/// The literal that opens at `first`, which is on `line`.
Table tableAt(const QString &code, qsizetype first, qsizetype line)
{
    static const QRegularExpression token(R"("[^"\n]*"|'[^'\n]*'|[-+.\w]+|\S|\n)");
    Table table = {{}, code.size(), tr("the end of the text"), line};
    QStringList row;
    int depth = 0;
    for (const QRegularExpressionMatch &match : token.globalMatch(code, first)) {
        const QString text = match.captured();
        table.end = match.capturedEnd();
        if (text == u"\n") {
            ++table.line;
        } else if (text == u"{" || text == u"[") {
            ++depth;
        } else if (text == u"}" || text == u"]") {
            if (--depth == 0) {
                table.stray.clear();
                break;
            }
            // A lone column keeps its comma, or each digit would be read as a cell.
            table.rows.emplace_back(table.line, row.join(u',') + (row.size() == 1 ? "," : ""));
            row.clear();
        } else if (depth == 1 && text.size() > 2 && QStringLiteral("\"'").contains(text[0])) {
            table.rows.emplace_back(table.line, text.sliced(1).chopped(1));
        } else if (depth == 2 && (text.size() > 1 || text[0].isLetterOrNumber())) {
            row << cellOfLiteral(text);
        } else if (text != u",") {
            table.stray = quoted(text);
            break;
        }
    }
    return table;
}

} // namespace

std::optional<QByteArray> gridInSourceCode(const QByteArray &bytes)
{
    constexpr qsizetype longest = 16 << 20;
    if (bytes.size() > longest || (!bytes.contains('{') && !bytes.contains('[')))
        return std::nullopt;
    static const QRegularExpression creation(R"(\bnew +\w+ *(\[ *\] *)+)");
    static const QRegularExpression opening(R"([{\[]\s*(?:[{\[]\s*[-+.\w'"]|["']))");
    const QString code =
        withoutComments(QString::fromUtf8(withoutCodeFence(decodeText(bytes)))).remove(creation);
    const qsizetype first = code.indexOf(opening);
    if (first < 0)
        return std::nullopt;
    Table table = tableAt(code, first, code.first(first).count(u'\n') + 1);
    if (!table.stray.isEmpty() && (table.rows.empty() || !code.first(first).contains(u'=')))
        return std::nullopt;
    if (!table.stray.isEmpty())
        throw Error(tr("line %1: The table may hold only plain values, but here comes %2.")
                        .arg(table.line)
                        .arg(table.stray));
    if (const qsizetype second = code.indexOf(opening, table.end); second >= 0) {
        const qsizetype line = code.first(second).count(u'\n') + 1;
        if (tableAt(code, second, line).rows.size() > 1)
            throw Error(
                tr("line %1: A second table begins here. Keep only the one that is the map.")
                    .arg(line));
    }

    spacesToFloor(table.rows);
    QString grid;
    qsizetype written = 1;
    for (const auto &[line, text] : table.rows) {
        grid += QString(std::max<qsizetype>(line - written, grid.isEmpty() ? 0 : 1), u'\n') + text;
        written = line;
    }
    return grid.toUtf8();
}

std::optional<QByteArray> rowsInJson(const QByteArray &bytes, QStringList &notes)
{
    if (!bytes.contains('['))
        return std::nullopt;
    QByteArray text = decodeText(bytes);
    const std::string_view json = trimmed(viewOf(text));
    if (json.starts_with('['))
        return text;
    // A Tiled map can be large, and is not walked.
    if (!json.starts_with('{') || text.contains(R"("tilewidth")"))
        return std::nullopt;
    static const QStringList usualKeys = {"grid",   "maze",  "map",  "rows",  "cells",
                                          "matrix", "board", "data", "tiles", "layout"};
    const QHash<QString, JsonSpan> members = JsonSpan(json).members();
    QStringList keys = members.keys();
    keys.sort();
    const auto holdsRows = [&](const QString &key) {
        const std::string_view list = members[key].text();
        const std::string_view items = list.starts_with('[') ? trimmed(list.substr(1)) : "";
        return usualKeys.contains(key, Qt::CaseInsensitive)
               && (items.starts_with('[') || items.starts_with('"'));
    };
    const auto found = std::ranges::find_if(keys, holdsRows);
    if (found == keys.end())
        return std::nullopt;
    const QString key = keys.takeAt(found - keys.begin());
    for (QString &other : keys)
        other = quoted(other);
    if (!keys.isEmpty())
        notes << tr("Only %1 is read, and not %2.").arg(quoted(key), listText(keys, 6));
    const std::string_view list = members[key].text();
    return QByteArray(std::count(text.constData(), std::to_address(list.begin()), '\n'), '\n')
        .append(list);
}

} // namespace pathsmith
