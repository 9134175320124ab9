#pragma once

#include "core/analysis/Solution.h"
#include "core/formats/CostOverride.h"

#include <QCommandLineParser>

namespace pathsmith {

/// One run of a verb: its parsed arguments, and its two outputs.
class Invocation {
public:
    explicit Invocation(const QCommandLineParser &parser) : m_parser(parser) {}

    QStringList arguments() const { return m_parser.positionalArguments(); }
    bool has(const QString &flag) const { return m_parser.isSet(flag); }
    QString value(const QString &flag) const { return m_parser.value(flag); }
    /// A flag's number, or `fallback` where it is not given. Throws an Error that names the flag.
    double number(const QString &flag, double minimum, double maximum, double fallback) const;
    qint64 integer(const QString &flag, qint64 minimum, qint64 maximum, qint64 fallback) const;

    /// Reads a map, applies the flags that override it, and prints its notes.
    Import load(const QString &path) const;
    void applyOverrides(Import &import, const QString &path) const;
    /// The route that the flags mean. Nothing if they name none and the map has none.
    std::optional<Problem> problem(const Import &import, const QString &path) const;

    /// Writes a project in the format that the path names, after a note on anything it loses.
    static void store(const Project &project, const QString &path);

    // These throw an Error where standard output takes no more.
    static void print(const QString &line);
    static void print(const QJsonObject &json);
    /// To standard error.
    static void note(const QString &line);

private:
    std::vector<CostOverride> costOverrides() const;

    const QCommandLineParser &m_parser;
};

/// --diagonal and the other settings, and --cost.
QList<QCommandLineOption> settingOptions();
/// --route, --from, --via, --to, --nearest and --smooth.
QList<QCommandLineOption> routeOptions();
QCommandLineOption jsonOption();

} // namespace pathsmith
