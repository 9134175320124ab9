#include "core/io/JsonInput.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/io/TextInput.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pathsmith {

namespace {

constexpr std::string_view byteOrderMark = "\xef\xbb\xbf";

/// Qt drops U+FEFF from the start of a string, unless it is written as an escape.
QJsonDocument parseDocument(QByteArray text, QJsonParseError *error = nullptr)
{
    if (viewOf(text).find(byteOrderMark) != std::string_view::npos)
        text.replace(byteOrderMark, "\\ufeff");
    return QJsonDocument::fromJson(text, error);
}

/// The index of the quote that closes the string opened at `open`, or the text's size.
std::size_t closingQuote(std::string_view text, std::size_t open)
{
    for (std::size_t quote = text.find('"', open + 1); quote != std::string_view::npos;
         quote = text.find('"', quote + 1)) {
        const std::size_t backslashes = quote - 1 - text.find_last_not_of('\\', quote - 1);
        if (backslashes % 2 == 0)
            return quote;
    }
    return text.size();
}

/// Calls `visit` with what stands between the commas of a list or an object.
template <class Visit> void forEachPart(std::string_view text, const Visit &visit)
{
    std::size_t depth = 1;
    std::size_t begin = 1;
    for (std::size_t at = 1; at < text.size() && depth > 0; ++at) {
        const char byte = text[at];
        if (byte == '"')
            at = closingQuote(text, at);
        depth += (byte == '[' || byte == '{' ? 1 : 0) - (byte == ']' || byte == '}' ? 1 : 0);
        if (depth == 0 || (depth == 1 && byte == ',')) {
            if (const std::string_view part = trimmed(text.substr(begin, at - begin));
                !part.empty())
                visit(part);
            begin = at + 1;
        }
    }
}

} // namespace

QJsonObject parseJsonObject(const QByteArray &text)
{
    QJsonParseError error = {};
    const QJsonDocument document = parseDocument(text, &error);
    if (error.error != QJsonParseError::NoError) {
        if (text.trimmed().isEmpty())
            throw Error(tr("The file is empty."));
        const QByteArrayView before =
            QByteArrayView(text).first(std::min<qsizetype>(error.offset, text.size()));
        throw Error(tr("line %1, column %2: This is not valid JSON: %3.")
                        .arg(before.count('\n') + 1)
                        .arg(before.size() - before.lastIndexOf('\n'))
                        .arg(error.errorString()));
    }
    if (!document.isObject())
        throw Error(tr("line 1: Expected a JSON object."));
    return document.object();
}

JsonSpan::JsonSpan(std::string_view text) : m_text(trimmed(text)) {}

bool JsonSpan::isString() const
{
    return m_text.starts_with('"') && closingQuote(m_text, 0) + 1 == m_text.size();
}

QJsonValue JsonSpan::scalar() const
{
    if (isString() && !m_text.substr(1).starts_with(byteOrderMark)
        && m_text.find('\\') == std::string_view::npos)
        return toString(m_text.substr(1, m_text.size() - 2));
    if (m_text.starts_with('[') || m_text.starts_with('{'))
        return QJsonValue::Undefined;
    return parseDocument('[' + QByteArrayView(m_text).toByteArray() + ']').array().at(0);
}

QHash<QString, JsonSpan> JsonSpan::members() const
{
    QHash<QString, JsonSpan> members;
    if (!m_text.starts_with('{'))
        return members;
    forEachPart(m_text, [&](std::string_view part) {
        const std::size_t colon =
            part.starts_with('"') ? part.find(':', closingQuote(part, 0)) : std::string_view::npos;
        if (colon != std::string_view::npos)
            members[JsonSpan(part.substr(0, colon)).scalar().toString()] =
                JsonSpan(part.substr(colon + 1));
    });
    return members;
}

void JsonSpan::forEachItem(const std::function<void(JsonSpan)> &visit) const
{
    if (m_text.starts_with('['))
        forEachPart(m_text, [&](std::string_view part) { visit(JsonSpan(part)); });
}

qint64 JsonSpan::itemCount() const
{
    qint64 count = 0;
    forEachItem([&](JsonSpan /*item*/) { ++count; });
    return count;
}

} // namespace pathsmith
