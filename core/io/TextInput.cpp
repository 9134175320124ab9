#include "core/io/TextInput.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <charconv>
#include <cmath>

namespace pathsmith {

namespace {

QByteArray toUtf8(QByteArray bytes)
{
    const auto encoding = encodingOf(bytes);
    if (encoding && encoding != QStringConverter::Utf8)
        return QString(QStringDecoder(*encoding).decode(bytes)).toUtf8();

    if (bytes.isValidUtf8())
        return bytes;
    QStringDecoder windows("windows-1252");
    return (windows.isValid() ? QString(windows.decode(bytes)) : QString::fromLatin1(bytes))
        .toUtf8();
}

} // namespace

std::optional<QStringConverter::Encoding> encodingOf(const QByteArray &bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return std::nullopt;
}

QByteArray decodeText(QByteArray bytes)
{
    QByteArray text = toUtf8(std::move(bytes));
    if (text.contains('\0'))
        throw Error(tr("This is not a text file: byte %1 is zero.").arg(text.indexOf('\0') + 1));
    // Some programs put a second byte-order mark before one that is there already.
    constexpr QByteArrayView mark = "\xef\xbb\xbf";
    qsizetype marked = 0;
    while (QByteArrayView(text).sliced(marked).startsWith(mark))
        marked += mark.size();
    text.remove(0, marked);
    if (text.endsWith('\x1a'))
        text.chop(1);
    if (text.contains('\r'))
        text.replace("\r\n", "\n").replace('\r', '\n');
    return text;
}

QByteArray withoutCodeFence(QByteArray text)
{
    // Tildes make a fence too in Markdown, but here they are a row of water.
    static const QRegularExpression opening("^`{3,} *[A-Za-z]*$");
    static const QRegularExpression closing("^`{3,}$");
    const auto findFence =
        [&](qsizetype from,
            const QRegularExpression &pattern) -> std::optional<std::pair<qsizetype, qsizetype>> {
        for (qsizetype at = text.indexOf("```", from); at >= 0;) {
            const qsizetype begin = text.lastIndexOf('\n', at) + 1;
            const qsizetype found = text.indexOf('\n', at);
            const qsizetype end = found < 0 ? text.size() : found;
            if (end - begin < 80
                && toString(
                       trimmed(viewOf(text).substr(std::size_t(begin), std::size_t(end - begin))))
                       .contains(pattern))
                return std::pair(begin, end);
            at = text.indexOf("```", end);
        }
        return std::nullopt;
    };
    const auto first = findFence(0, opening);
    const auto second = first ? findFence(first->second, closing) : std::nullopt;
    if (!second)
        return text;
    return QByteArray(text.first(first->second).count('\n'), '\n')
           + text.sliced(first->second, second->first - first->second);
}

LineReader LineReader::unfenced(const QByteArray &bytes)
{
    LineReader lines(bytes);
    lines.m_text = withoutCodeFence(std::move(lines.m_text));
    return lines;
}

std::string_view trimmed(std::string_view text)
{
    constexpr std::string_view noBreakSpace = "\xc2\xa0";
    const auto isSpace = [](char byte) { return byte == ' ' || byte == '\t' || byte == '\n'; };
    while (!text.empty() && (isSpace(text.front()) || text.starts_with(noBreakSpace)))
        text.remove_prefix(isSpace(text.front()) ? 1 : 2);
    while (!text.empty() && (isSpace(text.back()) || text.ends_with(noBreakSpace)))
        text.remove_suffix(isSpace(text.back()) ? 1 : 2);
    return text;
}

std::vector<std::string_view> wordsOf(std::string_view line)
{
    constexpr std::size_t mostWords = 1 << 20;
    std::vector<std::string_view> words;
    words.reserve(10);
    for (line = trimmed(line); !line.empty(); line = trimmed(line.substr(words.back().size()))) {
        if (words.size() == mostWords)
            throw Error(tr("A line is past the limit of 1,048,576 words."));
        words.emplace_back(line.begin(), std::ranges::find_if(line, [](char byte) {
                               return byte == ' ' || byte == '\t';
                           }));
    }
    return words;
}

std::optional<double> toNumber(std::string_view text)
{
    if (text.starts_with('+'))
        text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

bool LineReader::next()
{
    const std::string_view text = viewOf(m_text);
    while (m_offset < m_text.size()) {
        const std::string_view rest = text.substr(std::size_t(m_offset));
        m_line = rest.substr(0, rest.find('\n'));
        m_offset += qsizetype(m_line.size()) + 1;
        ++m_number;
        // Tabs are kept: a line of them is a spreadsheet's row of empty cells.
        if (m_line.find_first_not_of(' ') != std::string_view::npos)
            return true;
    }
    m_line = {};
    return false;
}

void LineReader::fail(const QString &cause) const
{
    throw Error(tr("line %1: %2").arg(std::max(m_number, 1)).arg(cause));
}

double LineReader::number(std::string_view word) const
{
    std::optional<double> value = toNumber(word);
    if (!value && std::ranges::count(word, ',') == 1) {
        // Between spaces, a comma can only be a decimal one.
        std::string pointed(word);
        std::ranges::replace(pointed, ',', '.');
        value = toNumber(pointed);
    }
    if (!value)
        fail(tr("%1 is not a number.").arg(quoted(toString(word))));
    return *value;
}

qint64 LineReader::integer(std::string_view word) const
{
    const std::optional<double> value = toNumber(word);
    if (!value || *value != std::floor(*value))
        fail(tr("%1 is not a whole number.").arg(quoted(toString(word))));
    return qint64(std::clamp(*value, -1e18, 1e18));
}

} // namespace pathsmith
