#include "core/verify/Mistakes.h"

namespace pathsmith {

Mistake Mistake::parse(const QString &text)
{
    const QString name = text.section(u'=', 0, 0).trimmed();
    const QString value = text.section(u'=', 1).trimmed();
    if (name == u"terrain" && value == u"ignored")
        return {std::nullopt};
    for (const SettingInfo &info : settingInfos()) {
        if (name == info.flag || name == info.key) {
            Settings trial;
            assignSetting(trial, info.setting, value);
            return {info.setting, value};
        }
    }
    throw Error(
        tr("%1 is not a setting such as diagonal=always, nor terrain=ignored.").arg(quoted(text)));
}

QString Mistake::name() const
{
    return setting ? QStringLiteral("%1=%2").arg(settingInfos()[std::size_t(*setting)].flag, value)
                   : QStringLiteral("terrain=ignored");
}

QString Mistake::flags(const Map &map) const
{
    if (setting)
        return QStringLiteral("--") + name();
    QStringList costs;
    const std::array<bool, 256> inUse = map.terrainsInUse();
    for (std::size_t id = 0; id < map.terrains.size(); ++id) {
        if (const Terrain &terrain = map.terrains[id];
            inUse[id] && !terrain.blocked && terrain.cost != 1)
            costs << QStringLiteral("--cost=%1=1").arg(terrain.symbolText());
    }
    return costs.join(u' ');
}

bool Mistake::isConvention() const
{
    static const QStringList soundChoices = {"dijkstra", "euclidean", "octile", "chebyshev",
                                             "zero"};
    return setting && (*setting <= Setting::StepCost || soundChoices.contains(value));
}

void Mistake::applyTo(Map &map, Settings &settings) const
{
    if (setting) {
        assignSetting(settings, *setting, value);
        return;
    }
    for (Terrain &terrain : map.terrains)
        terrain.cost = 1;
}

const std::vector<Mistake> &usualMistakes()
{
    using enum Setting;
    static const std::vector<Mistake> all = {
        {Diagonal, "never", tr("make no diagonal moves")},
        {Diagonal, "clear", tr("allow diagonal moves")},
        {Diagonal, "one-side", tr("allow diagonal moves past walls")},
        {Diagonal, "always", tr("allow diagonal moves past walls, and even between two")},
        {DiagonalCost, "1", tr("count a diagonal move as 1")},
        {DiagonalCost, "1.4", tr("count a diagonal move as 1.4")},
        {std::nullopt, {}, tr("take no notice of what the terrain costs")},
        {StepCost, "average", tr("pay the mean of both cells for a move")},
        {StepCost, "enter", tr("pay only for the cell that a move enters")},
        {Stop, "seen", tr("stop as soon as it sees the goal")},
        {Reopen, "no", tr("never reopen an explored cell")},
        {Heuristic, "manhattan", tr("use the Manhattan distance as its estimate")},
        {Heuristic, "euclidean", tr("use the straight-line distance as its estimate")},
        {Heuristic, "octile", tr("use the octile distance as its estimate")},
        {Heuristic, "chebyshev", tr("use the Chebyshev distance as its estimate")},
        {Algorithm, "dijkstra", tr("use no estimate")},
        {Algorithm, "greedy", tr("leave g out of f")},
        {Heuristic, "squared", tr("use the squared distance, which is too high an estimate")},
        {Weight, "2", tr("use an estimate that is twice too high")},
        {Weight, "1.5", tr("use an estimate that is half as high again as it may be")},
        {Weight, "10", tr("count h in tens, but g in ones")},
        {Algorithm, "bfs", tr("take cells in the order in which it finds them")},
        {Algorithm, "dfs", tr("take the cell that it found last")},
    };
    return all;
}

} // namespace pathsmith
