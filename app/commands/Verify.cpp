#include "app/commands/Verb.h"
#include "core/io/Files.h"
#include "core/verify/Verdict.h"

#include <QFile>

namespace pathsmith {

namespace {

QByteArray readAnswerFile(const QString &path)
{
    if (path != u"-")
        return readFile(path);
    QFile input;
    if (!input.open(stdin, QIODevice::ReadOnly))
        throw Error(input.errorString());
    QByteArray bytes;
    for (QByteArray part; !(part = input.read(1 << 20)).isEmpty(); bytes += part)
        limits::checkFileBytes(bytes.size() + part.size());
    return bytes;
}

template <class Enum>
std::optional<Enum> givenChoice(const Invocation &invocation, const QString &flag)
{
    if (!invocation.has(flag))
        return std::nullopt;
    return withErrorContext(QStringLiteral("--") + flag,
                            [&] { return parseChoice<Enum>(invocation.value(flag)); });
}

QString causeFlags(const Verdict &verdict, const Map &map)
{
    return verdict.causes.empty() ? QString() : flagsOf(verdict.causes.front(), map);
}

void printInFull(const Verdict &verdict, const Map &map)
{
    for (const QString &line : {verdict.key() + QStringLiteral(": ") + verdict.finding(),
                                verdict.diagnosis(), verdict.readingText()}) {
        if (!line.isEmpty())
            Invocation::print(line);
    }
    if (verdict.isOnlyAnotherRule())
        Invocation::print(tr("That is only another rule. If it is the one that you mean, add %1.")
                              .arg(causeFlags(verdict, map)));
}

QStringList tableRow(const QString &path, const Verdict &verdict, const Map &map)
{
    return {path,
            verdict.key(),
            verdict.cost ? shortNumber(*verdict.cost, 6) : QStringLiteral("-"),
            verdict.fault
                ? tr("%1 at step %2").arg(keyOf(verdict.fault->kind)).arg(verdict.fault->index + 1)
                : QStringLiteral("-"),
            verdict.form == Answer::Form::Pairs ? labelOf(verdict.reading.order)
                                                : QStringLiteral("-"),
            causeFlags(verdict, map)};
}

void printAnswerTable(const QList<QStringList> &rows)
{
    std::vector<qsizetype> widths(std::size_t(rows.front().size()));
    for (const QStringList &row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    for (const QStringList &row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += row[column].leftJustified(widths[column] + 2);
        Invocation::print(line.trimmed());
    }
}

ExitStatus runVerify(const Invocation &invocation)
{
    const QStringList paths = invocation.arguments();
    const AnswerHints hints = {givenChoice<AnswerKind>(invocation, "as"),
                               givenChoice<PairOrder>(invocation, "order")};
    const Import import = invocation.load(paths[0]);
    const Project &project = import.project;
    const std::optional<Problem> asked = invocation.problem(import, paths[0]);
    const Problem problem =
        asked ? *asked
              : Problem::of(project, project.settings, {}, invocation.unitIn(project, paths[0]));
    ExitStatus status = ExitStatus::Yes;
    QList<QStringList> table = {
        {tr("answer"), tr("verdict"), tr("cost"), tr("fault"), tr("read as"), tr("likely cause")}};
    Progress progress;
    for (const QString &path : paths.mid(1)) {
        // One answer that cannot be read does not stop the marking of the others.
        try {
            const Verdict verdict =
                withErrorContext(path == u"-" ? tr("Standard input") : path, [&] {
                    return verifyAnswer(problem, readAnswerFile(path), hints, progress);
                });
            status = std::max(status, verdict.isRight() ? ExitStatus::Yes : ExitStatus::No);
            table << tableRow(path, verdict, problem.map);
            if (QJsonObject json = verdict.toJson(problem.map); invocation.has("json")) {
                json["file"] = path;
                Invocation::print(json);
            } else if (paths.size() == 2) {
                printInFull(verdict, problem.map);
            }
        } catch (const OutputError &) {
            throw;
        } catch (const Error &error) {
            Invocation::note(error.message());
            table << QStringList{path, tr("unreadable")};
            status = ExitStatus::BadInput;
        }
    }
    if (paths.size() > 2 && !invocation.has("json"))
        printAnswerTable(table);
    return status;
}

} // namespace

Verb verifyVerb()
{
    const QList<QCommandLineOption> options = {
        {"as", tr("What the answers list: path, or explored for the cells in the order taken."),
         "kind"},
        {"order", tr("What a pair means: xy, or yx for row and column. Worked out unless given."),
         "order"},
        jsonOption(),
    };
    return {"verify",
            "MAP ANSWER...",
            tr("Judge another program's path or order of search. - reads standard input."),
            2,
            std::numeric_limits<qsizetype>::max(),
            options + routeOptions() + levelOptions() + settingOptions(),
            runVerify};
}

} // namespace pathsmith
