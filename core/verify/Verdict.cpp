#include "core/verify/Verdict.h"

#include <QJsonArray>

namespace pathsmith {

namespace {

QString habitsOf(const Cause &cause)
{
    QStringList habits;
    for (const Mistake &mistake : cause)
        habits << mistake.habit;
    return habits.join(tr(", and to "));
}

QString hintAt(FaultKind kind)
{
    if (kind == FaultKind::Wall)
        return tr(" See that each neighbour is tested for a wall.");
    if (kind == FaultKind::OffMap)
        return tr(" See that each neighbour is tested against the map's edges.");
    return {};
}

} // namespace

bool Verdict::isOnlyAnotherRule() const
{
    // No way of searching makes a path right that is not the cheapest.
    return !causes.empty() && std::ranges::all_of(causes.front(), [&](const Mistake &each) {
        return each.isConvention()
               && (kind == AnswerKind::Explored || each.setting <= Setting::StepCost);
    });
}

QString Verdict::key() const
{
    if (kind == AnswerKind::Explored)
        return fault ? "inconsistent" : "consistent";
    return fault ? "illegal" : (isRight() ? "optimal" : "suboptimal");
}

QString Verdict::finding() const
{
    QString text = tr("The order is right: the search could have taken its %1 this way.")
                       .arg(cellsText(std::ssize(cells)));
    if (fault)
        text = fault->sentence;
    else if (cells.empty())
        text = tr("That is right: there is no path.");
    else if (cost && isRight())
        text = tr("The path is right: it costs %1, and none costs less.").arg(shortNumber(*cost));
    else if (cost)
        text = tr("The path can be walked, but it costs %1, and the cheapest costs %2.")
                   .arg(shortNumber(*cost, *cost < 1.01 * *bestCost ? 7 : 4),
                        shortNumber(*bestCost, *cost < 1.01 * *bestCost ? 7 : 4));
    return (text + u' ' + wrongNumber).trimmed();
}

QString Verdict::diagnosis() const
{
    constexpr std::size_t mostTold = 3;
    if (isRight())
        return {};
    if (causes.empty())
        return tr("None of the usual mistakes explains the whole answer.")
               + (fault ? hintAt(fault->kind) : QString());
    QString text = tr("Your code seems to %1.").arg(habitsOf(causes.front()));
    // Two values of one setting would read as the same thing said twice.
    std::vector<std::optional<Setting>> told = {causes.front().front().setting};
    for (const Cause &cause : causes) {
        if (told.size() == mostTold || std::ranges::count(told, cause.front().setting) > 0)
            continue;
        told.push_back(cause.front().setting);
        text +=
            u' ' + tr("Or it may %1.").arg(habitsOf(cause).replace(tr(", and to "), tr(", and ")));
    }
    return text;
}

QString Verdict::readingText() const
{
    if (form != Answer::Form::Pairs)
        return reading.isReversed ? tr("The directions were read from the last to the first.")
                                  : QString();
    if (!otherFinding.isEmpty())
        return tr("The pairs were read as %1. If they are %2, the answer is wrong. %3")
            .arg(labelOf(reading.order), labelOf(PairOrder::Yx), otherFinding);
    return tr("The pairs were read as %1, counted from %2%3.%4")
        .arg(labelOf(reading.order))
        .arg(reading.base)
        .arg(reading.isReversed ? tr(", from the goal back to the start") : QString(),
             !isRight() && (reading.order == PairOrder::Yx || reading.base != 0)
                 ? tr(" Cells are named here as x,y from 0.")
                 : QString());
}

QJsonObject Verdict::toJson(const Map &map) const
{
    QJsonArray flags;
    for (const Cause &cause : causes)
        flags << flagsOf(cause, map);
    QJsonObject json = {
        {"verdict", key()},
        {"fault", fault ? QJsonValue(QJsonObject{
                              {"index", qint64(fault->index)},
                              {"cell", QJsonArray{fault->position.x(), fault->position.y()}},
                              {"kind", keyOf(fault->kind)}})
                        : QJsonValue()},
        {"reading", QJsonObject{{"order", keyOf(reading.order)},
                                {"base", reading.base},
                                {"reversed", reading.isReversed}}},
        {"causes", flags},
        {"message", (finding() + u' ' + diagnosis()).trimmed()}};
    if (kind == AnswerKind::Path) {
        json["cost"] = cost ? QJsonValue(*cost) : QJsonValue();
        json["bestCost"] = bestCost ? QJsonValue(*bestCost) : QJsonValue();
    }
    return json;
}

} // namespace pathsmith
