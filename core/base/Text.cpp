#include "core/base/Text.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace pathsmith {

QString tr(const char *text)
{
    return QCoreApplication::translate("pathsmith", text);
}

QString exactNumber(double value)
{
    const bool plain = value == 0 || (std::abs(value) >= 1e-6 && std::abs(value) < 1e15);
    return QString::number(value, plain ? 'f' : 'g', QLocale::FloatingPointShortest);
}

QString shortNumber(double value, int digits, const QLocale &locale)
{
    if (!std::isfinite(value))
        return QStringLiteral("∞");
    if (std::abs(value) < 1e-9)
        return QStringLiteral("0");
    const int wholeDigits = int(std::floor(std::log10(std::abs(value)))) + 1;
    const int decimals = std::clamp(digits - wholeDigits, 0, 9);
    QString text = QString::number(value, 'f', decimals);
    while (text.contains(u'.') && (text.endsWith(u'0') || text.endsWith(u'.')))
        text.chop(1);
    return text.replace(u'.', locale.decimalPoint());
}

QString countText(qint64 count)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale.toString(count);
}

QString countText(qint64 count, const QString &one, const QString &many)
{
    return (count == 1 ? one : many).arg(countText(count));
}

std::optional<double> parseNumber(QStringView text)
{
    bool valid = false;
    const double value = text.trimmed().toDouble(&valid);
    if (!valid || !std::isfinite(value))
        return std::nullopt;
    return value;
}

std::optional<double> parseTypedNumber(const QString &text, const QLocale &locale)
{
    return parseNumber(QString(text).replace(locale.decimalPoint(), QStringLiteral(".")));
}

QString quoted(const QString &text)
{
    constexpr int longest = 40;
    QString shown = text.size() > longest ? text.left(longest) + u'…' : text;
    for (QChar &character : shown) {
        if (character.category() == QChar::Other_Control)
            character = QChar::ReplacementCharacter;
    }
    return u'"' + shown + u'"';
}

QString listText(const QStringList &items, qsizetype most)
{
    if (items.size() <= most)
        return items.join(u", ");
    return tr("%1 and %2 more").arg(items.first(most).join(u", "), countText(items.size() - most));
}

} // namespace pathsmith
