#include "core/io/TextInput.h"
#include "core/map/Grid.h"
#include "core/verify/AnswerForms.h"

#include <QRegularExpression>

#include <deque>
#include <map>
#include <set>

namespace pathsmith {

namespace {

/// A printed row of so many cells, with or without separators or a frame; empty if it is none.
QStringList cellsOfRow(const QString &line, int width)
{
    static const QRegularExpression separators(QStringLiteral(R"([\s,\[\]'"|]+)"));
    if (line.size() > 12 * qsizetype(width) + 40)
        return {};
    if (QStringList words = line.split(separators, Qt::SkipEmptyParts); words.size() == width)
        return words;
    for (const QString &row : {line, line.trimmed()}) {
        const bool isFramed = row.size() == width + 2 && row.front() == u'|';
        if (row.size() == width || isFramed)
            return row.mid(isFramed ? 1 : 0, width).split(QString(), Qt::SkipEmptyParts);
    }
    return {};
}

/// A token for each cell, from the last block of lines that has the map's size. A program that
/// prints the map twice draws the path in the second.
QStringList tokensOfMap(std::string_view text, const Grid &grid, const Progress &progress)
{
    std::deque<QStringList> found;
    std::deque<QStringList> block;
    const auto endBlock = [&] {
        if (std::ssize(block) == grid.height())
            found.swap(block);
        block.clear();
    };
    while (!text.empty()) {
        progress.check();
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (QStringList row = cellsOfRow(toString(line), grid.width()); !row.isEmpty())
            block.push_back(std::move(row));
        else if (!trimmed(line).empty())
            endBlock();
        // A title may happen to be as long as a row.
        if (std::ssize(block) > grid.height())
            block.pop_front();
    }
    endBlock();
    QStringList tokens;
    for (const QStringList &row : found)
        tokens += row;
    return tokens;
}

/// The open ground's cells that are drawn with the path's mark.
std::set<CellId> markedCells(const QStringList &tokens, const Map &map, CellId start, CellId goal)
{
    static const QString arrows = QStringLiteral("<>^v←→↑↓↖↗↘↙");
    std::map<QString, std::set<CellId>> byToken;
    for (CellId cell = 0; cell < map.shape->cellCount(); ++cell) {
        const QString &token = tokens[cell];
        if (cell != start && cell != goal && token != map.terrainAt(cell).symbolText())
            byToken[arrows.contains(token) ? arrows : token].insert(cell);
    }
    // The program may have its own signs for walls and for ground.
    std::erase_if(byToken, [&](const auto &each) {
        return each.first != u"*" && 2 * std::ranges::count_if(each.second, [&](CellId cell) {
                                         return map.isBlocked(cell);
                                     }) > std::ssize(each.second);
    });
    const auto likeness = [](const auto &each) {
        const bool isGround = each.first == u"0" || each.first == u" ";
        return std::tuple(each.first == u"*" || each.first == arrows, !isGround, each.first != u".",
                          -std::ssize(each.second));
    };
    const auto mark = std::ranges::max_element(byToken, {}, likeness);
    return mark == byToken.end() || !std::get<1>(likeness(*mark)) ? std::set<CellId>()
                                                                  : mark->second;
}

/// Goes on through all the cells that are left, from neighbour to neighbour, and ends beside the
/// goal. `tries` bounds the backtracking.
bool threadThrough(const Shape &shape, std::vector<CellId> &path, std::set<CellId> &left,
                   CellId goal, int tries)
{
    std::vector<int> nextMoves = {0};
    while (!nextMoves.empty() && tries > 0) {
        const int move = nextMoves.back()++;
        const CellId next = move < shape.moveCount() ? shape.neighbour(path.back(), move) : noCell;
        if (left.empty() && next == goal)
            return true;
        if (left.erase(next) > 0) {
            path.push_back(next);
            nextMoves.push_back(0);
        } else if (move == shape.moveCount()) {
            --tries;
            nextMoves.pop_back();
            if (!nextMoves.empty()) {
                left.insert(path.back());
                path.pop_back();
            }
        }
    }
    return false;
}

} // namespace

Answer readDrawing(std::string_view text, const Map &map, CellId start, CellId goal,
                   const Progress &progress)
{
    const Grid &grid = requireGrid(*map.shape);
    const QStringList tokens = tokensOfMap(text, grid, progress);
    if (tokens.isEmpty())
        return {};
    const std::set<CellId> marked = markedCells(tokens, map, start, goal);
    if (marked.empty())
        return {};
    std::vector<CellId> path = {start};
    if (std::set<CellId> left = marked; !threadThrough(grid, path, left, goal, 100'000)) {
        // The marks have a gap. The path is followed up to it, and jumps to the nearest mark.
        path = {start};
        left = marked;
        for (CellId next = start; next != noCell;) {
            next = noCell;
            for (int move = grid.moveCount() - 1; move >= 0; --move)
                next = left.contains(grid.neighbour(path.back(), move))
                           ? grid.neighbour(path.back(), move)
                           : next;
            if (left.erase(next) > 0)
                path.push_back(next);
        }
        if (!left.empty())
            path.push_back(std::ranges::min(left, {}, [&](CellId cell) {
                return norm(grid.centre(cell) - grid.centre(path.back()));
            }));
    }
    path.push_back(goal);
    Answer answer = {.form = Answer::Form::Positions, .kind = AnswerKind::Path};
    for (const CellId cell : path)
        answer.pairs.emplace_back(grid.position(cell));
    return answer;
}

} // namespace pathsmith
