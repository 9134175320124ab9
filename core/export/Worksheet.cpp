#include "core/export/Worksheet.h"

#include "core/export/PdfPages.h"
#include "core/export/Pictures.h"

namespace pathsmith {

namespace {

QString paragraphOf(const QString &text)
{
    return QStringLiteral("<p>%1</p>").arg(text.toHtmlEscaped());
}

QString diagonalInWords(const Graph &graph, NumberStyle number)
{
    return shortNumber(graph.movement().diagonalCost * (number.timesTen ? 10 : 1), 4);
}

/// On squares, the automatic estimate is given as a sum that can be worked out.
QString estimateInWords(const Graph &graph, Heuristic heuristic, NumberStyle number)
{
    if (heuristic != Heuristic::Auto || !graph.shape().fitsSquareTiles())
        return tr("The estimate h: %1").arg(tr(choiceOf(heuristic).explanation));
    if (!graph.hasCornerMoves())
        return tr("For h, count the columns and the rows to the goal, and add them.");
    return tr("For h, count the columns and the rows to the goal. Take %1 × the smaller number, "
              "plus %2 × their difference.")
        .arg(diagonalInWords(graph, number), number(1));
}

/// All that is needed to work the search out by hand.
QString rulesInWords(const Solution &solution, NumberStyle number)
{
    const Graph &graph = solution.graph();
    const Shape &shape = graph.shape();
    const Strategy &strategy = solution.strategy;
    QStringList stops;
    for (const CellId stop : solution.stops)
        stops << u'[' + shape.cellName(stop) + u']';
    QStringList costs;
    for (const TerrainId id : graph.openTerrains())
        costs << tr("%1 costs %2")
                     .arg(graph.map().terrains[id].title(),
                          shortNumber(graph.map().terrains[id].cost));
    const auto said = [](auto choice) { return tr(choiceOf(choice).explanation); };

    QStringList moving = {
        tr("Go from %1.").arg(stops.join(tr(" to "))),
        shape.rowLength() ? tr("A cell is [column, row].") : QString(),
        tr("Hatched cells are walls. A move goes to a cell that shares an edge.")};
    if (graph.hasCornerMoves())
        moving << (graph.diagonal() == Diagonal::Clear
                       ? tr("It may also pass a corner that no wall touches.")
                   : graph.diagonal() == Diagonal::Always
                       ? tr("It may also pass any corner.")
                       : tr("It may also pass a corner that has no wall on one side."));
    if (shape.isRegular())
        moving << tr("A move across an edge is %1 long.").arg(number(1));
    if (graph.hasCornerMoves() && shape.supports(Setting::DiagonalCost))
        moving << tr("A diagonal is %1 long. Round only what you write down.")
                      .arg(diagonalInWords(graph, number));
    moving << said(graph.movement().stepCost) << tr("The costs are: %1.").arg(costs.join(u", "));

    if (!graph.links().isEmpty() || !graph.map().fences.all().empty())
        moving << tr(
            "No move crosses a fence against it, and a link is one move for its own cost.");
    if (solution.stops.size() > 2)
        moving << tr("Each leg is searched afresh, from g = 0.");

    const bool isTwoWay = strategy.algorithm == Algorithm::Bidirectional;
    QStringList searching = {labelOf(strategy.algorithm) + u':', said(strategy.algorithm)};
    if (strategy.usesHeuristic())
        searching << estimateInWords(graph, strategy.heuristic, number);
    if (strategy.usesHeuristic() && graph.cheapest() != 1)
        searching
            << tr("It is multiplied by the cheapest cost, %1.").arg(shortNumber(graph.cheapest()));
    if (strategy.usesHeuristic() && !graph.links().isEmpty()
        && strategy.heuristic == Heuristic::Auto)
        searching << tr("Where a way through links could be cheaper, h is that.");
    if (isTwoWay)
        searching << tr("Each side's h is half of: its estimate ahead, less that behind, plus that "
                        "from start to goal. ← marks the side that began at the goal.");
    if (strategy.usesWeight() && strategy.weight != 1)
        searching << tr("f = g + %1 × h.").arg(shortNumber(strategy.weight));
    if (strategy.algorithm != Algorithm::DepthFirst)
        searching << said(strategy.countsMoves() ? TieBreak::Fifo : strategy.tieBreak);
    searching << (strategy.countsMoves() || strategy.tieBreak == TieBreak::Fifo
                      ? tr("Neighbours are opened clockwise, those across edges first.")
                      : tr("If that ties too, takes the first on the map, row by row."));
    searching << said(strategy.reopens() ? Reopen::Yes : Reopen::No)
              << (!isTwoWay ? said(strategy.stop)
                  : strategy.stop == Stop::Seen
                      ? tr("The search ends when the sides meet.")
                      : tr("The search ends when no other meeting of the sides could be cheaper."));
    return paragraphOf(moving.join(u' ')) + paragraphOf(searching.join(u' '));
}

/// For each step, the texts of its row.
std::vector<QStringList> stepsInWords(const Solution &solution, NumberStyle number,
                                      Progress &progress)
{
    const Trace &trace = *solution.trace;
    const auto nameOf = [&](CellId cell, Direction direction) -> QString {
        return u'[' + solution.graph().shape().cellName(cell) + u']'
               + (direction == Direction::Backward ? QStringLiteral("←") : QString());
    };
    std::vector<OpenItem> list = trace.openList(0, progress);
    std::vector<QStringList> rows;
    for (Step step = 1; step <= trace.stepCount(); ++step) {
        const OpenItem taken = list.at(0);
        list = trace.openList(step, progress);
        QStringList open;
        for (const OpenItem &entry : list)
            open << QString(nameOf(entry.cell, entry.direction) + u' ' + number(entry.f))
                        .replace(u' ', QChar::Nbsp);
        const auto [g, h, f] = number.terms(taken.g, taken.h, taken.f);
        rows.push_back({QString::number(step),
                        nameOf(taken.cell, taken.direction).replace(u' ', QChar::Nbsp), g, h, f,
                        open.join(u";  ")});
    }
    return rows;
}

enum class SheetPart : std::uint8_t { Questions, Answers };

QString stepHeader()
{
    QString html;
    for (const auto &[title, share] : {std::pair(tr("Step"), 8),
                                       {tr("Cell taken"), 13},
                                       {tr("g"), 8},
                                       {tr("h"), 8},
                                       {tr("f"), 8},
                                       {tr("Open list afterwards, each cell with its f"), 55}})
        html += QStringLiteral("<th align='left' width='%1%' bgcolor='#eeeeee'>%2</th>")
                    .arg(share)
                    .arg(title);
    return html;
}

/// Among the questions, only the first row is filled in. The others leave room for handwriting.
QStringList stepRows(const std::vector<QStringList> &rows, SheetPart part)
{
    constexpr qsizetype mostBlankLines = 40;
    QStringList table;
    for (const QStringList &row : rows) {
        QString html;
        for (const QString &text : row) {
            const bool isShown =
                part == SheetPart::Answers || &row == rows.data() || &text == row.constData();
            const qsizetype lines = std::min(text.size() / 36, mostBlankLines);
            html += u"<td>";
            html += isShown ? text.toHtmlEscaped()
                            : QStringLiteral("<br>").repeated(lines) + QChar::Nbsp;
            html += u"</td>";
        }
        table << html;
    }
    return table;
}

QString titleWithNameLine(const QString &title)
{
    return QStringLiteral("<table width='100%'><tr><td><h2>%1</h2></td>"
                          "<td align='right' valign='bottom'>%2 %3</td></tr></table>")
        .arg(title, tr("Name:"), QString(44, u'_'));
}

/// `label` is the sheet's number, or empty.
void addSheet(PdfPages &pages, const Scene &scene, SheetPart part, const QString &label,
              Progress &progress)
{
    const Solution &solution = scene.search->solution;
    const NumberStyle number = scene.options.numbers.on(solution.graph());
    const int pixels =
        int(std::clamp(scene.bounds().width() / scene.map.shape->cellSize() * 58, 400.0, 2000.0));
    const bool answers = part == SheetPart::Answers;
    Scene drawn = {scene.map,
                   scene.pyramid,
                   {.costs = !answers && !solution.graph().isUniform(), .numbers = number},
                   {ink::paper, ink::text},
                   answers ? scene.search : nullptr,
                   solution.stepCount()};
    drawn.stops = scene.stops;
    drawn.hasGoalStop = scene.hasGoalStop;
    drawn.reach = scene.hasGoalStop ? nullptr : scene.reach;
    QString html = answers
                       ? QStringLiteral("<h2>%1</h2>").arg(tr("Answer key %1").arg(label).trimmed())
                       : titleWithNameLine(tr("Worksheet %1").arg(label).trimmed());
    html += !answers
                ? rulesInWords(solution, number)
                : paragraphOf(solution.result.hasPath()
                                  ? tr("The path costs %1.").arg(number.total(solution.result.cost))
                                  : solution.outcome());
    html += pages.picture(renderImage({{drawn}}, {.width = pixels}), {600, 340});
    pages.addSection(html, stepHeader(), stepRows(stepsInWords(solution, number, progress), part));
}

} // namespace

void requireFitsOnPaper(const Solution &solution)
{
    constexpr Step mostSteps = 80;
    constexpr CellId mostCells = 2500;
    if (solution.graph().shape().cellCount() > mostCells)
        throw Error(tr("A map of more than %1 cannot be read on paper. Crop it to the part that is "
                       "searched.")
                        .arg(cellsText(mostCells)));
    if (solution.graph().isAnyAngle())
        throw Error(
            tr("A worksheet follows a search from cell to cell. Set the travel to centres."));
    if (solution.stepCount() == 0)
        throw Error((solution.outcome() + tr(" So there are no steps for a worksheet.")).trimmed());
    if (solution.stepCount() > mostSteps)
        throw Error(tr("This search takes %1 steps, and a worksheet has room for %2. Move the goal "
                       "nearer, or try a smaller map such as the sample First Steps.")
                        .arg(countText(solution.stepCount()))
                        .arg(mostSteps));
}

void writeWorksheets(std::span<const Scene> scenes, AnswerKey key, QIODevice &file,
                     Progress &progress)
{
    for (const Scene &scene : scenes)
        requireFitsOnPaper(scene.search->solution);
    PdfPages pages(file, tr("Pathsmith worksheet"));
    for (const SheetPart part : {SheetPart::Questions, SheetPart::Answers}) {
        for (std::size_t index = 0;
             index < scenes.size() && (part == SheetPart::Questions || key == AnswerKey::Included);
             ++index)
            addSheet(pages, scenes[index], part,
                     scenes.size() > 1 ? QString::number(index + 1) : QString(), progress);
    }
}

} // namespace pathsmith
