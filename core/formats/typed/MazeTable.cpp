#include "core/formats/typed/MazeTable.h"

#include "core/base/Limits.h"
#include "core/formats/typed/Separator.h"
#include "core/io/TextInput.h"
#include "core/map/SquareGrid.h"

#include <QRegularExpression>

namespace pathsmith {
namespace {

class MazeTable {
public:
    explicit MazeTable(const InputFile &source)
        : m_progress(source.progress), m_lines(LineReader::unfenced(source.bytes))
    {}

    /// A title may stand above it.
    bool findHeading()
    {
        constexpr int mostLines = 5;
        for (int line = 0; line < mostLines && m_lines.next(); ++line) {
            for (const char separator : {',', ';', '\t'}) {
                if (isHeading(separator))
                    return true;
            }
        }
        return false;
    }

    Import read()
    {
        std::vector<std::pair<QPoint, unsigned>> rows;
        QPoint first(1, 1);
        QPoint last;
        while (m_lines.next()) {
            m_progress.check();
            splitCells(m_lines.line(), m_separator, mostColumns, m_cells);
            if (std::ranges::all_of(m_cells, &std::string_view::empty))
                continue;
            const QPoint at = placeOfRow();
            first = {std::min(first.x(), at.x()), std::min(first.y(), at.y())};
            last = {std::max(last.x(), at.x()), std::max(last.y(), at.y())};
            m_lines.here(
                [&] { limits::checkGridSize(last.x() - first.x() + 1, last.y() - first.y() + 1); });
            rows.emplace_back(at, openSides());
        }
        if (rows.empty())
            throw Error(tr("The maze table has no cells."));
        const auto grid = std::make_shared<SquareGrid>(QRect(first, last).size());
        Map map = {grid,
                   {Terrain::open(U'.', tr("Ground"), 1), Terrain::wall(U'#', tr("Wall"))},
                   Cells(grid->cellCount(), 1)};
        std::vector<DirectedEdge> barred;
        for (const auto &[at, open] : rows) {
            const CellId cell = grid->cellIdOrNone(at - first);
            if (std::exchange(map.cells[cell], 0) == 0)
                throw Error(tr("The cell (%1, %2) has two rows.").arg(at.y()).arg(at.x()));
            for (int edge = 0; edge < 4; ++edge) {
                if ((open >> edge & 1) == 0 && grid->neighbour(cell, edge) != noCell)
                    barred.emplace_back(cell, edge);
            }
        }
        map.fences = Fences::of(std::move(barred));
        const QString note = tr("It is read as a maze whose closed sides are fences. Its (%1, %2) "
                                "is cell 0,0 here, where the column comes first.")
                                 .arg(first.y())
                                 .arg(first.x());
        return {.project = Project::of(std::move(map)), .notes = {note}, .isStandard = true};
    }

private:
    static constexpr std::size_t mostColumns = 16;

    bool isHeading(char separator)
    {
        splitCells(m_lines.line(), m_separator = separator, mostColumns, m_cells);
        const auto columnOf = [&](std::string_view word, std::string_view other) {
            return std::size_t(std::ranges::find_if(m_cells,
                                                    [&](std::string_view cell) {
                                                        return isWord(trimmed(cell), word)
                                                               || isWord(trimmed(cell), other);
                                                    })
                               - m_cells.begin());
        };
        m_sides = {columnOf("n", "north"), columnOf("e", "east"), columnOf("s", "south"),
                   columnOf("w", "west")};
        m_place = {columnOf("row", "y"), std::min(columnOf("col", "column"), columnOf("x", "x"))};
        if (std::ranges::max(m_place) == m_cells.size())
            m_place.fill(columnOf("cell", "cells"));
        return std::max(std::ranges::max(m_sides), m_place[0]) < m_cells.size();
    }

    QString field(std::size_t column) const
    {
        if (column >= m_cells.size())
            m_lines.fail(tr("Column %1 is missing.").arg(column + 1));
        return toString(m_cells[column]);
    }

    QPoint placeOfRow() const
    {
        static const QRegularExpression pair(
            R"(^[(\[]?\s*(\d{1,9})\s*[,; ]\s*(\d{1,9})\s*[)\]]?$)");
        const QString text = m_place[0] == m_place[1]
                                 ? field(m_place[0])
                                 : field(m_place[0]) + u',' + field(m_place[1]);
        const QRegularExpressionMatch match = pair.match(text);
        if (!match.hasMatch())
            m_lines.fail(tr("%1 is not a cell such as \"(2, 3)\".").arg(quoted(text)));
        return {match.captured(2).toInt(), match.captured(1).toInt()};
    }

    /// A bit for each edge of a square.
    unsigned openSides() const
    {
        unsigned open = 0;
        for (unsigned edge = 0; edge < 4; ++edge) {
            const QString text = field(m_sides[edge]).toLower();
            if (text == u"true" || parseNumber(text) == 1.0)
                open |= 1U << edge;
            else if (text != u"false" && parseNumber(text) != 0.0)
                m_lines.fail(tr("%1 is neither 1, for an open side, nor 0.").arg(quoted(text)));
        }
        return open;
    }

    const Progress &m_progress;
    LineReader m_lines;
    char m_separator = ',';
    std::vector<std::string_view> m_cells;
    std::array<std::size_t, 4> m_sides = {};
    std::array<std::size_t, 2> m_place =
        {}; ///< The columns of the row and of the column; perhaps the same.
};

} // namespace

std::optional<Import> readMazeTable(const InputFile &source)
{
    // Only the top of a large grid is decoded to look for a heading.
    if (!MazeTable({{}, source.bytes.left(4096), source.progress}).findHeading())
        return std::nullopt;
    MazeTable table(source);
    return table.findHeading() ? std::optional(table.read()) : std::nullopt;
}

} // namespace pathsmith
