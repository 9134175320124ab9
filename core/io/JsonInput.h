#pragma once

#include <QHash>
#include <QJsonObject>

#include <functional>
#include <string_view>

namespace pathsmith {

/// The top-level object of text from decodeText(). A syntax error is placed by line and column.
QJsonObject parseJsonObject(const QByteArray &text);

/// Where a value stands in JSON text. Qt builds a whole document at many times its size in memory;
/// this builds nothing, so a part can be measured against a limit, or read on its own, first.
///
/// It checks no syntax, and finds nothing where the text makes no sense.
class JsonSpan {
public:
    /// The text must outlive the span.
    explicit JsonSpan(std::string_view text = {});

    std::string_view text() const { return m_text; }
    bool isString() const;

    /// Undefined for a list, an object, or what is no value.
    QJsonValue scalar() const;

    /// An object's members, found in one pass over it.
    QHash<QString, JsonSpan> members() const;

    void forEachItem(const std::function<void(JsonSpan)> &visit) const;
    qint64 itemCount() const;

private:
    std::string_view m_text;
};

} // namespace pathsmith
