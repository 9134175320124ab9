#include "core/formats/project/FenceLinkJson.h"

#include "core/base/Limits.h"
#include "core/io/JsonOutput.h"

namespace pathsmith {
namespace {

Unit readUnit(JsonFields fields, const Project &project)
{
    Unit unit = {fields.require("name", QJsonValue::String).toString()};
    if (unit.name.trimmed().isEmpty())
        fields.fail("name", tr("A unit needs a name."));
    if (findUnit(project.units, unit.name))
        fields.fail("name", tr("An earlier unit is also called %1.").arg(quoted(unit.name)));
    const QJsonObject costs = fields.take("costs", QJsonValue::Object).toObject();
    for (auto entry = costs.begin(); entry != costs.end(); ++entry) {
        const auto terrain =
            std::ranges::find(project.map.terrains, entry.key(), &Terrain::symbolText);
        if (terrain == project.map.terrains.end())
            fields.fail("costs", tr("No terrain has the symbol %1.").arg(quoted(entry.key())));
        withErrorContext(fields.placeOf("costs") + u'.' + entry.key(), [&] {
            if (entry->isDouble())
                limits::checkCost(entry->toDouble());
            else if (entry->toString().toLower() != u"blocked")
                throw Error(tr("Expected a number or \"blocked\"."));
        });
        unit.costs[terrain->symbol] =
            entry->isDouble() ? std::optional(entry->toDouble()) : std::nullopt;
    }
    if (const std::optional<double> radius = fields.number("agentRadius")) {
        Settings allowed;
        withErrorContext(fields.placeOf("agentRadius"), [&] {
            assignSetting(allowed, Setting::AgentRadius, exactNumber(*radius));
        });
        unit.agentRadius = radius;
    }
    unit.unknown = fields.rest();
    return unit;
}

QString unitNamed(const QJsonValue &name, const QString &where, const Project &project)
{
    return withErrorContext(where, [&] {
        if (!name.isString())
            throw Error(tr("Expected a unit's name in quotes."));
        return requireUnit(project.units, name.toString()).name;
    });
}

Fences readFences(const QJsonArray &list, const Shape &shape)
{
    std::vector<DirectedEdge> barred;
    QMap<DirectedEdge, QJsonObject> unknown;
    for (qsizetype index = 0; index < list.size(); ++index) {
        JsonFields fields(list[index], itemPlace("fences", index));
        const Place from = readPlace(fields.take("from"), fields.placeOf("from"), shape);
        const Place to = readPlace(fields.take("to"), fields.placeOf("to"), shape);
        const int edge = shape.edgeBetween(shape.cellOf(from), shape.cellOf(to));
        if (edge < 0)
            throw Error(tr("%1: The cells at %2 and %3 share no edge for a fence to stand on.")
                            .arg(itemPlace("fences", index), placeText(from), placeText(to)));
        const DirectedEdge crossing = barred.emplace_back(shape.cellOf(from), edge);
        if (!fields.take("oneWay", QJsonValue::Bool).toBool())
            barred.push_back(crossing.reversed(shape));
        if (!fields.rest().isEmpty())
            unknown[std::min(crossing, crossing.reversed(shape))] = fields.rest();
    }
    Fences fences = Fences::of(std::move(barred));
    fences.unknown = unknown;
    return fences;
}

Link readOneLink(JsonFields fields, const Project &project)
{
    Link link = {readPlace(fields.take("from"), fields.placeOf("from"), *project.map.shape),
                 readPlace(fields.take("to"), fields.placeOf("to"), *project.map.shape),
                 fields.require("cost", QJsonValue::Double).toDouble(),
                 fields.take("oneWay", QJsonValue::Bool).toBool(),
                 fields.take("name", QJsonValue::String).toString()};
    withErrorContext(fields.placeOf("cost"), [&] { limits::checkLinkCost(link.cost); });
    if (const QJsonValue units = fields.take("units", QJsonValue::Array); units.isArray()) {
        QStringList &names = link.units.emplace();
        for (const QJsonArray list = units.toArray(); const QJsonValue name : list)
            names << unitNamed(name, itemPlace(fields.placeOf("units"), names.size()), project);
    }
    link.madeBy = fields.take("madeBy", QJsonValue::String).toString();
    link.unknown = fields.rest();
    return link;
}

QByteArray unitLine(const Unit &unit)
{
    QJsonObject json = unit.unknown;
    QJsonObject costs;
    for (const auto &[symbol, cost] : unit.costs)
        costs[QString::fromUcs4(&symbol, 1)] = cost ? QJsonValue(*cost) : QJsonValue("blocked");
    json["name"] = unit.name;
    json["costs"] = costs;
    if (unit.agentRadius)
        json["agentRadius"] = *unit.agentRadius;
    return inlineJson(json, {"name", "costs", "agentRadius"});
}

QByteArray oneLinkText(const Link &link)
{
    QJsonObject json = link.unknown;
    if (!link.name.isEmpty())
        json["name"] = link.name;
    json["from"] = placeJson(link.from);
    json["to"] = placeJson(link.to);
    json["cost"] = link.cost;
    if (link.oneWay)
        json["oneWay"] = true;
    if (link.units)
        json["units"] = QJsonArray::fromStringList(*link.units);
    if (!link.madeBy.isEmpty())
        json["madeBy"] = link.madeBy;
    return inlineJson(json, {"name", "from", "to", "cost", "oneWay", "units", "madeBy"});
}

} // namespace

QStringList readFencesAndLinks(JsonFields &top, int version, Project &project)
{
    if (version < 2) {
        QStringList notes;
        for (const char *key : {"units", "fences", "links"}) {
            if (top.rest()[key].isArray())
                notes << tr("%1: Version 1 has no such key, so it is kept but not used. If it is "
                            "meant for Pathsmith, set the version to 2.")
                             .arg(key);
        }
        return notes;
    }
    const QJsonArray units = top.take("units", QJsonValue::Array).toArray();
    for (qsizetype index = 0; index < units.size(); ++index)
        project.units.push_back(readUnit({units[index], itemPlace("units", index)}, project));
    project.map.fences =
        readFences(top.take("fences", QJsonValue::Array).toArray(), *project.map.shape);
    const QJsonArray links = top.take("links", QJsonValue::Array).toArray();
    for (qsizetype index = 0; index < links.size(); ++index)
        project.map.links << readOneLink({links[index], itemPlace("links", index)}, project);
    for (qsizetype index = 0; Route & route : project.routes) {
        if (const QJsonValue name = route.unknown.take("unit");
            !name.isUndefined() && !name.isNull())
            route.unit =
                unitNamed(name, itemPlace("routes", index) + QStringLiteral(".unit"), project);
        ++index;
    }
    return {};
}

QByteArrayList fenceAndLinkMembers(const Project &project)
{
    const Shape &shape = *project.map.shape;
    QByteArrayList units;
    for (const Unit &unit : project.units)
        units << unitLine(unit);
    QByteArrayList fences;
    project.map.fences.forEach(shape, [&](DirectedEdge crossing, bool isOneWay) {
        QJsonObject json =
            project.map.fences.unknown.value(std::min(crossing, crossing.reversed(shape)));
        json["from"] = placeJson(shape.placeOf(crossing.cell()));
        json["to"] = placeJson(shape.placeOf(crossing.target(shape)));
        if (isOneWay)
            json["oneWay"] = true;
        fences << inlineJson(json, {"from", "to", "oneWay"});
    });
    QByteArrayList links;
    for (const Link &link : project.map.links)
        links << oneLinkText(link);
    QByteArrayList members;
    for (const auto &[key, items] :
         {std::pair("units", units), {"fences", fences}, {"links", links}}) {
        if (!items.isEmpty())
            members << '"' + QByteArray(key) + "\": " + jsonBlock("[]", items, 1);
    }
    return members;
}

void setAside(QJsonObject &unknown, const QString &key, int version)
{
    if (unknown.contains(key))
        unknown.insert(key + QStringLiteral("InVersion%1").arg(version), unknown.take(key));
}

} // namespace pathsmith
