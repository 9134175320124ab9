#include "core/export/Reports.h"

#include <QJsonDocument>

namespace pathsmith {

namespace {

QByteArray compact(const QJsonObject &object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

/// A mark at each event's place, coloured by its type, and a triangle for each cone.
QJsonObject viewsFor(const Graph &graph)
{
    const Shape &shape = graph.shape();
    const double size = shape.cellSize();
    const QString fill = "${{ ({source: '#14805a', destination: '#232830', expanding: '#8b83e0', "
                         "generating: '#f9ae2f', path: '#d81f68', end: '#d81f68'})[$.type] }}";
    QJsonObject mark = {{"$", "circle"},
                        {"x", "${{ $.x }}"},
                        {"y", "${{ $.y }}"},
                        {"radius", size * 0.4},
                        {"fill", fill}};
    if (shape.fitsSquareTiles())
        mark = {{"$", "rect"}, {"x", "${{ $.x }}"}, {"y", "${{ $.y }}"},
                {"width", 1},  {"height", 1},       {"fill", fill}};
    QJsonArray marks = {mark};
    const auto pointAt = [](const QString &name) {
        return QJsonObject{{"x", "${{ $." + name + "x }}"}, {"y", "${{ $." + name + "y }}"}};
    };
    if (graph.isAnyAngle())
        marks.append(QJsonObject{{"$", "polygon"},
                                 {"$if", "${{ $.type == 'generating' }}"},
                                 {"points", QJsonArray{pointAt(""), pointAt("a"), pointAt("b")}},
                                 {"fill", "#8b83e0"},
                                 {"alpha", 0.4}});
    return {{"main", marks}};
}

/// The point of each event through which Posthoc draws the path.
QJsonObject pivotFor(const Shape &shape)
{
    const QString middle = shape.fitsSquareTiles() ? QStringLiteral(" + 0.5") : QString();
    return {{"x", "${{ $.x" + middle + " }}"},
            {"y", "${{ $.y" + middle + " }}"},
            {"scale", shape.cellSize()}};
}

} // namespace

void writePosthocTrace(const Solution &solution, QIODevice &file, Progress &progress)
{
    const Shape &shape = solution.graph().shape();
    // Squares are placed by column and row, so that they lie on a Moving AI map.
    const QPointF shift = shape.fitsSquareTiles() ? QPointF(0.5, 0.5) : QPointF();
    const char *comma = "\n";
    const auto write = [&](const TraceEvent &event) {
        constexpr std::array types = {"source",     "destination", "expanding",
                                      "generating", "path",        "end"};
        QJsonObject json = {{"type", types[std::size_t(event.kind)]},
                            {"id", event.id},
                            {"x", event.point.x() - shift.x()},
                            {"y", event.point.y() - shift.y()}};
        if (event.parent)
            json["pId"] = *event.parent == 0 ? QJsonValue() : QJsonValue(*event.parent);
        for (const auto &[key, value] : {std::pair("g", event.g), {"h", event.h}, {"f", event.f}}) {
            if (value)
                json[key] = *value;
        }
        if (event.cone) {
            json["ax"] = event.cone->x1();
            json["ay"] = event.cone->y1();
            json["bx"] = event.cone->x2();
            json["by"] = event.cone->y2();
        }
        file.write(std::exchange(comma, ",\n") + compact(json));
    };
    file.write(R"({"version":"1.4.0","views":)" + compact(viewsFor(solution.graph()))
               + R"(,"pivot":)" + compact(pivotFor(shape)) + R"(,"events":[)");
    solution.trace->forEachEvent(write, progress);
    file.write("\n]}\n");
}

} // namespace pathsmith
