#pragma once

#include <QLocale>
#include <QString>

#include <optional>

namespace pathsmith {

/// Translates text for people, where there is no QObject to ask.
QString tr(const char *text);

/// The shortest text that reads back as exactly `value`, the same in every locale.
QString exactNumber(double value);

/// `value` to about `digits` significant digits, with no exponent and no trailing zeros.
/// The whole part is never rounded.
QString shortNumber(double value, int digits = 4, const QLocale &locale = QLocale());

/// A count with the locale's thousands separators.
QString countText(qint64 count);

/// "1 step" or "12 steps", from the two forms; each holds %1.
QString countText(qint64 count, const QString &one, const QString &many);

inline QString cellsText(qint64 count)
{
    return countText(count, tr("%1 cell"), tr("%1 cells"));
}

/// A finite number written with a decimal point, as in files and flags.
std::optional<double> parseNumber(QStringView text);

/// A finite number as a person types it, with a decimal point or the locale's separator.
std::optional<double> parseTypedNumber(const QString &text, const QLocale &locale = QLocale());

/// The first `most` items between commas, and how many more there are.
QString listText(const QStringList &items, qsizetype most);

/// Text from a file, in quotes, cut short and without control characters, for a message.
QString quoted(const QString &text);

} // namespace pathsmith
