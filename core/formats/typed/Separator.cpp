#include "core/formats/typed/Separator.h"

#include <QRegularExpression>

namespace pathsmith {

namespace {

std::size_t cellLength(std::string_view rest, char separator)
{
    if (separator == 0) {
        std::size_t length = 1;
        while (length < rest.size() && (rest[length] & 0xc0) == 0x80)
            ++length;
        // An emoji may be followed by a selector of its look.
        constexpr std::string_view selector = "\xef\xb8\x8f";
        return length + (rest.substr(std::min(length, rest.size())).starts_with(selector) ? 3 : 0);
    }
    const std::size_t first = rest.find_first_not_of(' ');
    const std::size_t closing =
        first != std::string_view::npos && rest[first] == '"' ? rest.find('"', first + 1) : 0;
    return std::min(rest.size(),
                    rest.find(separator, closing == std::string_view::npos ? 0 : closing));
}

/// Whether one character runs down the left side, and nearly all along some line.
bool isFramed(const QStringList &lines)
{
    const QString last = lines.last().trimmed();
    const QChar wall = last.isEmpty() ? QChar(u' ') : last[0];
    const auto startsWithWall = [&](const QString &line) {
        return line.trimmed().startsWith(wall);
    };
    const auto isWall = [&](const QString &line) {
        return line.contains(QString(3, wall))
               && 10 * line.count(wall) >= 7 * line.trimmed().size();
    };
    const auto hasOtherWordCount = [&](const QString &line) {
        return line.simplified().count(u' ') != last.simplified().count(u' ');
    };
    return 2 * std::ranges::count_if(lines, startsWithWall) > lines.size()
           && std::ranges::any_of(lines, isWall) && std::ranges::any_of(lines, hasOtherWordCount);
}

/// Walls that touch are a drawing, in which a space is a cell.
bool hasTouchingWalls(const QString &text)
{
    static const QRegularExpression touching(
        R"([#@]\S|\S[#@]|(?i)XX|WW|([^\w\s.,"'?-])\1|\+-+\+|[\x{2500}-\x{259f}]\S)",
        QRegularExpression::UseUnicodePropertiesOption);
    return text.contains(touching);
}

} // namespace

char detectSeparator(LineReader lines)
{
    constexpr std::size_t sampleWidth = 1 << 14;
    constexpr qsizetype sampleLines = 64;
    static const QRegularExpression quotedCell(R"("[^"]*")");
    QStringList sample;
    while (sample.size() < sampleLines && lines.next())
        sample << toString(lines.line().substr(0, sampleWidth))
                      .replace(quotedCell, QStringLiteral("0"))
                      .remove(QChar(0xfe0f));
    if (!sample.isEmpty() && sample[0].size() == 5
        && sample[0].startsWith(u"sep=", Qt::CaseInsensitive))
        return sample[0][4].toLatin1();
    const QStringList whole = sample;
    // A title may hold anything, so the later half of the lines decides.
    sample = sample.mid(sample.size() / 2);
    const auto linesWith = [&](const char *pattern) {
        return sample.filter(QRegularExpression(pattern)).size();
    };
    const auto most = [&](const char *pattern) {
        return 2 * linesWith(pattern) >= std::max<qsizetype>(sample.size(), 1);
    };

    if (most(";"))
        return ';';
    if (most(R"(^\t|\t\t|[^,]\t[^,])"))
        return '\t';
    if (most(",") && linesWith(R"([\d#.] +[\d#.])") == 0)
        return ',';
    if (most("\t"))
        return '\t';
    if (most(R"(\S +\S)") && !hasTouchingWalls(sample.join(u'\n')) && !isFramed(whole))
        return ' ';
    return 0;
}

std::optional<QByteArray> withoutSpacing(const QByteArray &bytes)
{
    constexpr qsizetype longest = 16 << 20;
    if (bytes.size() > longest || !bytes.contains(' '))
        return std::nullopt;
    const QString text = QString::fromUtf8(withoutCodeFence(decodeText(bytes)));
    QString cells;
    std::optional<qsizetype> countAbove;
    bool countsDiffer = false;
    for (const QStringView line : text.tokenize(u'\n')) {
        for (qsizetype x = 0; x < line.size(); ++x) {
            if (line[x].isDigit() || (x % 2 == 1 && line[x] != u' '))
                return std::nullopt;
            if (x % 2 == 0)
                cells += line[x];
        }
        cells += u'\n';
        if (const qsizetype count = line.size() - line.count(u' '); count > 0) {
            countsDiffer = countsDiffer || count != countAbove.value_or(count);
            countAbove = count;
        }
    }
    return countsDiffer && text.contains(u"   ") ? std::optional(cells.toUtf8()) : std::nullopt;
}

void splitCells(std::string_view line, char separator, std::size_t most,
                std::vector<std::string_view> &cells)
{
    cells.clear();
    if (separator == ' ')
        line = trimmed(line);
    while (cells.size() < most) {
        const std::size_t length = cellLength(line, separator);
        std::string_view cell = trimmed(line.substr(0, length));
        if (cell.size() >= 2 && cell.front() == '"' && cell.back() == '"')
            cell = trimmed(cell.substr(1, cell.size() - 2));
        cells.push_back(cell);
        if (length >= line.size())
            break;
        line.remove_prefix(separator == 0 ? length : length + 1);
        if (separator == ' ')
            line = trimmed(line);
    }
}

} // namespace pathsmith
