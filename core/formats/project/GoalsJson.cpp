#include "core/formats/project/GoalsJson.h"

#include "core/formats/project/FenceLinkJson.h"

namespace pathsmith {

namespace {

QStringList readTexts(JsonFields &fields, const QString &key)
{
    QStringList texts;
    for (const QJsonArray list = fields.take(key, QJsonValue::Array).toArray();
         const QJsonValue item : list) {
        if (!item.isString())
            fields.fail(itemPlace(key, texts.size()), tr("Expected text in quotes."));
        texts << item.toString();
    }
    return texts;
}

} // namespace

Goals readGoals(JsonFields &route, const Shape &shape)
{
    Goals goals;
    const QJsonValue given = route.take("goals", QJsonValue::Array);
    const QJsonArray list = given.toArray();
    if (given.isArray() && list.isEmpty())
        route.fail("goals", tr("The list is empty."));
    if (given.isArray() && !route.take("goal").isUndefined())
        route.fail("goals", tr("A route has either \"goal\" or \"goals\"."));
    for (qsizetype index = 0; index < list.size(); ++index) {
        const QJsonValue entry = list[index];
        const QString key = itemPlace("goals", index);
        if (entry.isArray())
            goals.entries.emplace_back(readPlace(entry, route.placeOf(key), shape));
        else if (!entry.toString().trimmed().isEmpty())
            goals.entries.emplace_back(entry.toString());
        else
            route.fail(key, tr("Expected [x, y], or a name or a selector in quotes."));
    }
    goals.except = readTexts(route, "except");
    if (const QJsonValue need = route.take("need", QJsonValue::String); need.isString())
        goals.need = withErrorContext(route.placeOf("need"),
                                      [&] { return parseChoice<Need>(need.toString()); });
    goals.beside = route.take("beside", QJsonValue::Bool).toBool();
    return goals;
}

QStringList readIntended(JsonFields &top, int version, Project &project)
{
    if (version >= goalsVersion) {
        project.intended = readTexts(top, "intended");
        return {};
    }
    QStringList notes;
    const auto mention = [&](const QJsonObject &unknown, const QString &key) {
        if (unknown.contains(key))
            notes << tr("%1: Version %2 has no such key, so it is kept but not used. If it is "
                        "meant for Pathsmith, set the version to 3.")
                         .arg(key)
                         .arg(version);
    };
    mention(top.rest(), "intended");
    for (const Route &route : project.routes) {
        mention(route.unknown, "goals");
        mention(route.unknown, "beside");
        mention(route.expect.unknown, "traps");
    }
    notes.removeDuplicates();
    return notes;
}

bool needsGoalsVersion(const Project &project)
{
    return !project.intended.isEmpty()
           || std::ranges::any_of(project.routes, [](const Route &route) {
                  return route.goals != Goals() || route.expect.traps.has_value();
              });
}

void writeGoals(const Goals &goals, QJsonObject &route)
{
    for (const char *key : {"goals", "except", "need", "beside"})
        setAside(route, key, goalsVersion - 1);
    QJsonArray entries;
    for (const GoalEntry &entry : goals.entries) {
        if (const Place *place = std::get_if<Place>(&entry))
            entries.append(placeJson(*place));
        else
            entries.append(std::get<QString>(entry));
    }
    if (!entries.isEmpty())
        route["goals"] = entries;
    if (!goals.except.isEmpty())
        route["except"] = QJsonArray::fromStringList(goals.except);
    if (goals.need != Need::Any)
        route["need"] = keyOf(goals.need);
    if (goals.beside)
        route["beside"] = true;
}

} // namespace pathsmith
