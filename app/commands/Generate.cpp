#include "app/commands/Verb.h"
#include "core/base/Limits.h"
#include "core/edit/Generators.h"
#include "core/map/Shapes.h"
#include "core/verify/TrapMaps.h"

#include <QRegularExpression>

namespace pathsmith {

namespace {

QSize sizeOf(const QString &text)
{
    const QRegularExpressionMatch match =
        QRegularExpression(QStringLiteral(R"(^(\d+)[xX×](\d+)$)")).match(text);
    if (!match.hasMatch())
        throw Error(tr("%1 is not a size such as 64x48.").arg(quoted(text)));
    limits::checkGridSize(match.captured(1).toDouble(), match.captured(2).toDouble());
    return {match.captured(1).toInt(), match.captured(2).toInt()};
}

/// The flags' settings are the right ones, against which the mistake is made.
Project trapOf(const Invocation &invocation, const ShapePtr &shape, std::uint64_t seed,
               const QString &path)
{
    if (!invocation.has("mistake"))
        throw Error(tr("A trap needs --mistake, such as --mistake diagonal=always."));
    const Mistake mistake =
        withErrorContext("--mistake", [&] { return Mistake::parse(invocation.value("mistake")); });
    Import blank = {Project::of(Map::blank(shape))};
    invocation.applyOverrides(blank, path);
    Progress progress;
    return withErrorContext(
        path, [&] { return generateTrap(shape, blank.project.settings, mistake, seed, progress); });
}

ExitStatus runGenerate(const Invocation &invocation)
{
    const QString path = invocation.arguments().constFirst();
    const bool isTrap = invocation.value("kind").compare(u"trap", Qt::CaseInsensitive) == 0;
    if (invocation.has("mistake") && !isTrap)
        throw Error(tr("--mistake goes with --kind trap."));
    if (!isTrap && (!invocation.has("kind") || !invocation.has("size")))
        throw Error(tr("Both --kind and --size must be given."));
    GeneratorSettings settings;
    settings.kind = isTrap ? MapKind::Empty : withErrorContext("--kind", [&] {
        return parseChoice<MapKind>(invocation.value("kind"));
    });
    settings.seed = std::uint64_t(
        invocation.integer("seed", 0, std::numeric_limits<qint64>::max(), qint64(settings.seed)));
    settings.density = invocation.number("density", 0, 1, settings.density);
    const ShapeKind kind =
        withErrorContext("--shape", [&] { return shapeKind(invocation.value("shape")); });
    const QSize size = withErrorContext(path + QStringLiteral(": --size"), [&] {
        return sizeOf(invocation.has("size") ? invocation.value("size") : "8x8");
    });

    Progress progress;
    const ShapePtr shape = withErrorContext(
        path, [&] { return kind.create(size, {{"stagger", invocation.value("stagger")}}); });
    Import made = {
        isTrap ? trapOf(invocation, shape, settings.seed, path)
               : withErrorContext(path, [&] { return generate(shape, settings, progress); })};
    if (!isTrap)
        invocation.applyOverrides(made, path);
    Invocation::store(made.project, path);
    if (invocation.has("json"))
        Invocation::print(QJsonObject{{"file", path}});
    return ExitStatus::Yes;
}

} // namespace

Verb generateVerb()
{
    QStringList shapes;
    for (const ShapeKind &kind : shapeKinds())
        shapes << kind.key;
    const QList<QCommandLineOption> options = {
        {"kind", tr("What the map holds. One of: %1, trap.").arg(keysOf<MapKind>().join(u", ")),
         "name"},
        {"mistake", tr("For a trap: the setting that it is to catch, such as diagonal=always."),
         "setting=value"},
        {"size", tr("Columns and rows."), "WxH"},
        {"shape", tr("One of: %1. The first unless given.").arg(shapes.join(u", ")), "name",
         shapes.first()},
        {"stagger", tr("For hexagons and diamonds, one of: %1.").arg(keysOf<Stagger>().join(u", ")),
         "name", keyOf(Stagger::OddRows)},
        {"seed", tr("The same seed gives the same map; 1 unless given."), "n"},
        {"density",
         tr("The share of cells that scattered walls block; %1 unless given.")
             .arg(GeneratorSettings().density),
         "number"},
        jsonOption(),
    };
    return {
        "generate", "OUT", tr("Write a generated project with one route. Needs --kind and --size."),
        1,          1,     options + settingOptions(),
        runGenerate};
}

} // namespace pathsmith
