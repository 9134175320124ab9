#pragma once

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QByteArray>
#include <QString>
#include <QStringConverter>

#include <optional>
#include <string_view>
#include <vector>

namespace pathsmith {

/// The encoding that a byte-order mark names. UTF-16 with none shows itself by the zero byte in
/// each of its plain letters.
std::optional<QStringConverter::Encoding> encodingOf(const QByteArray &bytes);

/// The one place where text is decoded. Takes UTF-8, UTF-16 or UTF-32, with or without a
/// byte-order mark, or else Windows-1252. Gives UTF-8 in which every line ends with "\n".
QByteArray decodeText(QByteArray bytes);

/// Where decoded text holds a Markdown code block, blanks all but the inside of the first. The
/// lines keep their numbers.
QByteArray withoutCodeFence(QByteArray text);

std::string_view trimmed(std::string_view text);
/// Whether a word is `lowerCase`, in either case of its plain letters.
inline bool isWord(std::string_view word, std::string_view lowerCase)
{
    return QByteArrayView(word).compare(lowerCase, Qt::CaseInsensitive) == 0;
}

/// The parts of a line between spaces and tabs.
std::vector<std::string_view> wordsOf(std::string_view line);

inline std::string_view viewOf(const QByteArray &bytes)
{
    return {bytes.constData(), std::size_t(bytes.size())};
}

inline QString toString(std::string_view text)
{
    return QString::fromUtf8(text.data(), qsizetype(text.size()));
}

/// A finite number with a decimal point.
std::optional<double> toNumber(std::string_view text);

/// Goes through the lines of a file that are not blank.
class LineReader {
public:
    explicit LineReader(QByteArray bytes) : m_text(decodeText(std::move(bytes))) {}

    /// Reads only the inside of a Markdown code block, where there is one.
    static LineReader unfenced(const QByteArray &bytes);

    /// Moves to the next line. False at the end.
    bool next();
    std::string_view line() const { return m_line; }
    /// Counts from 1, blank lines included.
    int lineNumber() const { return m_number; }

    /// Throws an Error that names the current line.
    [[noreturn]] void fail(const QString &cause) const;

    /// Runs `work`, and names the current line in any Error.
    template <class Work> void here(const Work &work) const
    {
        try {
            work();
        } catch (const Error &error) {
            fail(error.message());
        }
    }

    /// These fail where a word of the current line is not what is wanted.
    double number(std::string_view word) const;
    qint64 integer(std::string_view word) const;

private:
    QByteArray m_text;
    std::string_view m_line;
    qsizetype m_offset = 0;
    int m_number = 0;
};

} // namespace pathsmith
