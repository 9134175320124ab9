#include "core/export/Reports.h"
#include "core/sight/SightTrace.h"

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
                         "generating: '#f9ae2f', path: '#d81f68', end: '#d81f68'})[$.type] }}";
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

/// The point of each event through which Posthoc draws the path.
QJsonObject pivotFor(const Shape &shape)
{
    const QString middle = shape.fitsSquareTiles() ? QStringLiteral(" + 0.5") : QString();
    return {{"x", "${{ $.x" + middle + " }}"},
            {"y", "${{ $.y" + middle + " }}"},
            {"scale", shape.cellSize()}};
}

/// A cone is a triangle, and the other events are marks at their roots.
void writeSights(const Solution &solution, QIODevice &file, Progress &progress)
{
    const SightTrace &trace = *solution.sights;
    const Shape &shape = solution.graph().shape();
    const auto pointAt = [](const QString &name) {
        return QJsonObject{{"x", "${{ $." + name + "x }}"}, {"y", "${{ $." + name + "y }}"}};
    };
    QJsonArray marks = viewsFor(shape).value("main").toArray();
    marks.append(QJsonObject{{"$", "polygon"},
                             {"$if", "${{ $.type == 'generating' }}"},
                             {"points", QJsonArray{pointAt(""), pointAt("a"), pointAt("b")}},
                             {"fill", "#8b83e0"},
                             {"alpha", 0.4}});
    file.write(R"({"version":"1.4.0","views":)" + compact({{"main", marks}}) + R"(,"pivot":)"
               + compact(pivotFor(shape)) + R"(,"events":[)");
    const char *comma = "\n";
    const auto write = [&](const char *type, int index, QJsonObject event) {
        const SightTrace::Root &root = trace.roots[index];
        for (const auto &[key, value] : {std::pair<QString, QJsonValue>("type", type),
                                         {"id", index + 1},
                                         {"pId", root.parent < 0 ? QJsonValue() : root.parent + 1},
                                         {"x", root.point.x()},
                                         {"y", root.point.y()},
                                         {"g", root.g}})
            event[key] = value;
        file.write(std::exchange(comma, ",\n") + compact(event));
    };
    for (Step step = 1; step <= trace.stepCount(); ++step) {
        progress.report(step, trace.stepCount());
        const SightTrace::Turn &turn = trace.turns[step - 1];
        if (step == 1)
            write("source", turn.root, {});
        write("expanding", turn.root, {{"f", turn.f}});
        for (const SightTrace::Beam &beam : trace.beamsAt(step))
            write("generating", beam.root,
                  {{"ax", beam.left.x()},
                   {"ay", beam.left.y()},
                   {"bx", beam.right.x()},
                   {"by", beam.right.y()}});
        if (step == trace.stepCount())
            write("end", turn.root, {});
    }
    file.write("\n]}\n");
}

} // namespace

void writePosthocTrace(const Solution &solution, QIODevice &file, Progress &progress)
{
    if (solution.sights) {
        writeSights(solution, file, progress);
        return;
    }
    const Trace &trace = *solution.trace;
    const Shape &shape = solution.graph().shape();
    // Squares are placed by column and row, so that they lie on a Moving AI map.
    const QPointF shift = shape.fitsSquareTiles() ? QPointF(0.5, 0.5) : QPointF();
    const char *comma = "\n";
    // Posthoc keeps one parent for each id, so the search from the goal has ids of its own.
    const auto idOf = [&](CellId cell, Direction direction = Direction::Forward) {
        const qint64 first = direction == Direction::Forward ? 1 : qint64(shape.cellCount()) + 1;
        return cell == noCell ? QJsonValue() : QJsonValue(first + cell);
    };
    const auto write = [&](const char *type, CellId cell, QJsonObject event) {
        const QPointF at = shape.centre(cell) - shift;
        event["type"] = type;
        event["x"] = at.x();
        event["y"] = at.y();
        file.write(std::exchange(comma, ",\n") + compact(event));
    };
    const auto writeState = [&](const char *type, const CellEvent &state) {
        const Direction direction = trace.directionOf(state.sweep);
        write(type, state.cell,
              {{"id", idOf(state.cell, direction)},
               {"pId", idOf(state.parent, direction)},
               {"g", state.g},
               {"h", trace.h(state.cell, state.sweep)},
               {"f", trace.f(state)}});
    };

    file.write(R"({"version":"1.4.0","views":)" + compact(viewsFor(shape)) + R"(,"pivot":)"
               + compact(pivotFor(shape)) + R"(,"events":[)");
    write("source", solution.stops.front(), {{"id", idOf(solution.stops.front())}});
    write("destination", solution.stops.back(), {{"id", idOf(solution.stops.back())}});
    for (Step step = 1; step <= trace.stepCount(); ++step) {
        progress.report(step, trace.stepCount());
        writeState("expanding",
                   trace.stateAt(trace.cellAt(step), step, trace.sweepAt(step)).value());
        for (const CellEvent &change : trace.changesAt(step))
            writeState("generating", change);
    }

    // Posthoc draws the chain of parents from the current event. No tree holds a whole path that
    // was found from both ends or in legs, so that path is told once more, a cell at a time.
    const std::vector<CellId> &path = solution.result.path;
    const CellId last = path.empty() ? solution.stops.back() : path.back();
    if (!path.empty() && (trace.isTwoWay() || solution.stops.size() > 2)) {
        const qint64 first = 2 * qint64(shape.cellCount()) + 1;
        for (qint64 index = 0; index < std::ssize(path); ++index)
            write(index + 1 < std::ssize(path) ? "path" : "end", path[std::size_t(index)],
                  {{"id", first + index},
                   {"pId", index == 0 ? QJsonValue() : QJsonValue(first + index - 1)}});
    } else if (const std::optional<CellEvent> arrival = trace.stateAt(last, trace.stepCount());
               arrival && !path.empty()) {
        writeState("end", *arrival);
    } else {
        write("end", last, {{"id", idOf(last)}, {"pId", QJsonValue()}});
    }
    file.write("\n]}\n");
}

} // namespace pathsmith
