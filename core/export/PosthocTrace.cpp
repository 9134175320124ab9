#include "core/export/Reports.h"

#include <QJsonDocument>

namespace pathsmith {

namespace {

QByteArray compact(const QJsonObject &object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

/// A mark at each event's place, coloured by its type.
QJsonObject viewsFor(const Shape &shape)
{
    const double size = shape.cellSize();
    const QString fill = "${{ ({source: '#14805a', destination: '#232830', expanding: '#8b83e0', "
                         "generating: '#f9ae2f', end: '#d81f68'})[$.type] }}";
    QJsonObject mark = {{"$", "circle"},
                        {"x", "${{ $.x }}"},
                        {"y", "${{ $.y }}"},
                        {"radius", size * 0.4},
                        {"fill", fill}};
    if (shape.fitsSquareTiles())
        mark = {{"$", "rect"}, {"x", "${{ $.x }}"}, {"y", "${{ $.y }}"},
                {"width", 1},  {"height", 1},       {"fill", fill}};
    return {{"main", QJsonArray{mark}}};
}

} // namespace

void writePosthocTrace(const Solution &solution, QIODevice &file, Progress &progress)
{
    const Trace &trace = *solution.trace;
    const Shape &shape = solution.graph().shape();
    // Squares are placed by column and row, so that they lie on a Moving AI map.
    const QPointF shift = shape.fitsSquareTiles() ? QPointF(0.5, 0.5) : QPointF();
    const char *comma = "\n";
    const auto write = [&](const char *type, CellId cell, const std::optional<CellEvent> &state) {
        const QPointF at = shape.centre(cell) - shift;
        QJsonObject event = {
            {"type", type}, {"id", qint64(cell) + 1}, {"x", at.x()}, {"y", at.y()}};
        if (state) {
            event["pId"] =
                state->parent == noCell ? QJsonValue() : QJsonValue(qint64(state->parent) + 1);
            event["g"] = state->g;
            event["h"] = trace.h(cell, state->sweep);
            event["f"] = trace.f(*state);
        }
        file.write(std::exchange(comma, ",\n") + compact(event));
    };

    file.write(R"({"version":"1.4.0","views":)" + compact(viewsFor(shape)) + R"(,"events":[)");
    write("source", solution.stops.front(), {});
    write("destination", solution.stops.back(), {});
    for (Step step = 1; step <= trace.stepCount(); ++step) {
        progress.report(step, trace.stepCount());
        write("expanding", trace.cellAt(step),
              trace.stateAt(trace.cellAt(step), step, trace.sweepAt(step)));
        for (const CellEvent &change : trace.changesAt(step))
            write("generating", change.cell, change);
    }
    const CellId last = solution.stops.back();
    std::optional<CellEvent> arrival =
        trace.isTwoWay() ? std::nullopt : trace.stateAt(last, trace.stepCount());
    write("end", last, arrival);
    file.write("\n]}\n");
}

} // namespace pathsmith
