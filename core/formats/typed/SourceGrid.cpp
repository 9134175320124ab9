#include "core/formats/typed/SourceGrid.h"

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

} // namespace

std::optional<QByteArray> gridInSourceCode(const QByteArray &bytes)
{
    constexpr qsizetype longest = 16 << 20;
    if (bytes.size() > longest || (!bytes.contains('{') && !bytes.contains('[')))
        return std::nullopt;
    static const QRegularExpression creation(R"(\bnew +\w+ *(\[ *\] *)+)");
    static const QRegularExpression opening(R"([{\[]\s*(?:[{\[]\s*[-+.\w'"]|["']))");
    static const QRegularExpression token(R"("[^"\n]*"|'[^'\n]*'|[-+.\w]+|\S|\n)");
    const QString code =
        withoutComments(QString::fromUtf8(withoutCodeFence(decodeText(bytes)))).remove(creation);
    const qsizetype first = code.indexOf(opening);
    if (first < 0)
        return std::nullopt;

    QString grid;
    qsizetype linesOwed = code.first(first).count(u'\n');
    QStringList row;
    int depth = 0;
    const auto addRow = [&](const QString &text) {
        grid += QString(std::max<qsizetype>(linesOwed, grid.isEmpty() ? 0 : 1), u'\n') + text;
        linesOwed = 0;
    };
    for (const QRegularExpressionMatch &match : token.globalMatch(code, first)) {
        const QString text = match.captured();
        if (text == u"\n") {
            ++linesOwed;
        } else if (text == u"{" || text == u"[") {
            ++depth;
        } else if (text == u"}" || text == u"]") {
            if (--depth == 0)
                return grid.toUtf8();
            // A lone column keeps its comma, or each digit would be read as a cell.
            addRow(row.join(u',') + (row.size() == 1 ? "," : ""));
            row.clear();
        } else if (text == u",") {
            continue;
        } else if (depth == 1 && text.size() > 2 && QStringLiteral("\"'").contains(text[0])) {
            addRow(text.sliced(1).chopped(1));
        } else if (depth == 2 && (text.size() > 1 || text[0].isLetterOrNumber())) {
            row << cellOfLiteral(text);
        } else {
            break;
        }
    }
    return std::nullopt;
}

} // namespace pathsmith
