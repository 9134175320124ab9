#pragma once

#include "core/formats/CostOverride.h"
#include "core/solution/Solution.h"

#include <QCommandLineParser>

namespace pathsmith {

/// Standard output takes no more. Unlike other failures, this ends a watch too.
class OutputError : public Error {
public:
    using Error::Error;
};

/// What the flags and the map say of a route. Either end may be missing.
struct RouteEnds {
    std::optional<Place> start;
    std::vector<Place> via;
    std::optional<Place> goal; ///< Unset too where `goals` has entries.
    Goals goals;
};

/// Whether a project that is written stays linked to its level.
enum class LevelLink : std::uint8_t { Dropped, Kept };

/// One run of a verb: its parsed arguments, and its two outputs.
class Invocation {
public:
    explicit Invocation(const QCommandLineParser &parser) : m_parser(parser) {}

    QStringList arguments() const { return m_parser.positionalArguments(); }
    /// False too for a flag that this verb does not have.
    bool has(const QString &flag) const { return m_parser.optionNames().contains(flag); }
    QString value(const QString &flag) const { return m_parser.value(flag); }
    /// A flag's number, or `fallback` where it is not given. Throws an Error that names the flag.
    double number(const QString &flag, double minimum, double maximum, double fallback) const;
    qint64 integer(const QString &flag, qint64 minimum, qint64 maximum, qint64 fallback) const;

    /// Reads a map, applies the flags that override it, and prints its notes. A level comes linked,
    /// and a linked project comes as its level now is.
    Import load(const QString &path, LevelLink link = LevelLink::Dropped) const;
    /// Throws an Error for a flag that no map could make right.
    void checkFlags() const;
    void applyOverrides(Import &import, const QString &path) const;
    /// Tells of --travel, where a bare mesh is searched without it.
    void mentionTravel(const Import &import) const;
    /// The route that the flags mean. Nothing if they name none and the map has none.
    std::optional<Problem> problem(const Import &import, const QString &path) const;

    /// The name of its unit.
    QString unitIn(const Project &project, const QString &path) const;
    /// The stops and the goals of that route.
    std::optional<Route> route(const Import &import, const QString &path) const;
    RouteEnds ends(const Import &import, const QString &path) const;

    /// Writes a project in the format that the path names, after a note on anything it loses.
    static void store(Project project, const QString &path, LevelLink link = LevelLink::Dropped);

    // These throw an OutputError where standard output takes no more.
    static void print(const QString &line);
    static void print(const QJsonObject &json);
    /// To standard error.
    static void note(const QString &line);

private:
    std::vector<CostOverride> costOverrides() const;
    /// Each has its selector in place of a terrain.
    std::vector<CostOverride> ruleOverrides() const;
    /// Whether the flags give both ends, and so make a route of their own.
    bool givesNewRoute() const
    {
        return has("from") && (has("to") || has("goals")) && !has("route");
    }
    void applyGoalFlags(const Project &project, RouteEnds &ends) const;
    LevelRequest levelRequest() const;
    /// A flag's text for a place. With --metres, a pair of numbers is marked as metres.
    QString withUnit(const QString &text) const;
    void applyMetres(Project &project) const;
    void applyLevelFlags(Import &import, const LevelRequest &request) const;

    const QCommandLineParser &m_parser;
};

/// Throws an Error that names the file where some goal gave no target.
void requireTargets(const Targets &targets, const Project &project, const QString &path);

} // namespace pathsmith
