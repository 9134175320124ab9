#include "core/formats/typed/TokenTable.h"

#include "core/base/Limits.h"
#include "core/formats/typed/Separator.h"
#include "core/io/TextInput.h"

#include <QRegularExpression>
#include <QSet>

#include <deque>
#include <unordered_map>

namespace pathsmith {

namespace {

constexpr std::uint16_t emptyToken = 0;
/// Room for a title and numbering beside a grid that is at the limit.
constexpr int spare = 16;

class GridTokenizer {
public:
    explicit GridTokenizer(const InputFile &source) : m_lines(LineReader::unfenced(source.bytes))
    {
        m_table.separator = detectSeparator(m_lines);
        readRows(source.progress);
    }

    TokenTable finish()
    {
        dropTitle();
        dropStatedSize();
        dropIndentation();
        squareOffDrawing();
        dropNumbering();
        dropStrayEmptyCells();
        if (m_rows.empty())
            throw Error(tr("There is no grid in it."));
        const std::size_t width = m_rows.front().cells.size();
        limits::checkGridSize(double(width), double(m_rows.size()));
        m_table.size = {int(width), int(m_rows.size())};
        for (const Row &row : m_rows) {
            if (row.cells.size() != width)
                throw Error(tr("line %1: The row has %2, but the one on line %3 has %4.")
                                .arg(row.line)
                                .arg(cellsText(std::ssize(row.cells)))
                                .arg(m_rows.front().line)
                                .arg(width));
            for (std::size_t x = 0; x < width; ++x) {
                TokenTable::Token &token = m_table.tokens[row.cells[x]];
                if (token.count++ == 0) {
                    token.line = row.line;
                    token.column = int(x) + 1;
                }
            }
            m_table.cells.insert(m_table.cells.end(), row.cells.begin(), row.cells.end());
        }
        return std::move(m_table);
    }

private:
    struct Row {
        int line;
        QString text; ///< Kept only where the row could be a title.
        std::vector<std::uint16_t> cells;

        bool isEmpty() const { return std::ranges::count(cells, emptyToken) == std::ssize(cells); }

        /// From the first cell that is not empty to just past the last.
        std::pair<std::ptrdiff_t, std::ptrdiff_t> filledPart() const
        {
            const auto isFilled = [](std::uint16_t token) { return token != emptyToken; };
            return {std::ranges::find_if(cells, isFilled) - cells.begin(),
                    std::find_if(cells.rbegin(), cells.rend(), isFilled).base() - cells.begin()};
        }

        /// Whether an empty cell stands between two others.
        bool hasGap() const
        {
            const auto [begin, end] = filledPart();
            return begin < end
                   && std::count(cells.begin() + begin, cells.begin() + end, emptyToken) > 0;
        }
    };

    const QString &textOf(std::uint16_t token) const { return m_table.tokens[token].text; }

    std::uint16_t tokenOf(std::string_view cell)
    {
        if (cell.empty())
            return emptyToken;
        // Most cells are one byte, and a table of those is several times quicker than a hash.
        std::uint16_t &token =
            cell.size() == 1 ? m_tokenOfByte[uchar(cell[0])] : m_tokenOfText[cell];
        if (token == emptyToken) {
            if (m_table.tokens.size() == 0xffff)
                throw Error(tr("The grid is past the limit of 255 terrains."));
            token = std::uint16_t(m_table.tokens.size());
            m_table.tokens.push_back({toString(cell)});
        }
        return token;
    }

    /// Among the blank lines that were passed over, one of as many spaces as the row above has
    /// cells is a row of ground.
    void addRowsOfSpaces(std::string_view skipped)
    {
        const std::size_t width = m_rows.back().cells.size();
        for (int line = m_rows.back().line + 1; skipped.size() > width + 1; ++line) {
            const std::size_t length = skipped.find('\n', 1) - 1;
            if (length == width && m_cellCount <= limits::cells
                && m_rows.size() <= 2 * limits::side) {
                m_rows.push_back({line, {}, std::vector(width, emptyToken)});
                m_cellCount += qint64(width);
            }
            skipped.remove_prefix(length + 1);
        }
    }

    void readRows(const Progress &progress)
    {
        m_table.tokens.emplace_back();
        std::vector<std::string_view> cells;
        std::string_view above;
        while (m_lines.next()) {
            progress.check();
            if (m_table.separator == 0 && !m_rows.empty())
                addRowsOfSpaces(
                    {std::to_address(above.end()), std::to_address(m_lines.line().begin())});
            above = m_lines.line();
            splitCells(m_lines.line(), m_table.separator, limits::side + spare + 1, cells);
            m_cellCount += std::ssize(cells);
            if (std::ssize(cells) > limits::side + spare
                || m_rows.size() > 2 * limits::side + spare)
                m_lines.fail(tr("The grid is past the limit of 16,384 cells a side."));
            if (m_cellCount > limits::cells + qint64(spare) * limits::side)
                m_lines.fail(tr("The grid is past the limit of 67,108,864 cells in all."));
            Row &row = m_rows.emplace_back(
                Row{m_lines.lineNumber(),
                    m_rows.size() < spare ? toString(m_lines.line()) : QString(),
                    {}});
            row.cells.reserve(cells.size());
            m_lines.here([&] {
                std::ranges::transform(cells, std::back_inserter(row.cells),
                                       [this](std::string_view cell) { return tokenOf(cell); });
            });
        }
    }

    /// A title has words, or letters, that the grid under it does not use, and it does not fill a
    /// row. A row that is merely too short is an error, not a title.
    bool isTitle(std::size_t index, const std::vector<std::size_t> &lastRowOf) const
    {
        static const QRegularExpression word(R"(\p{L}{2})");
        const Row &row = m_rows[index];
        if (index + 1 == m_rows.size() || !row.text.contains(word))
            return false;
        QSet<std::uint16_t> strange;
        for (const std::uint16_t token : row.cells) {
            const QString &text = textOf(token);
            const bool wordy = m_table.separator == 0
                                   ? !text.isEmpty() && text[0].isLetter()
                                         && !QStringLiteral("SAGEFB").contains(text)
                                   : text.contains(word);
            if (wordy && lastRowOf[token] < std::min<std::size_t>(index + 3, m_rows.size() - 1))
                strange << token;
        }
        const bool fillsRow = row.cells.size() == m_rows.back().cells.size()
                              && std::ranges::count(row.cells, emptyToken) == 0;
        if (m_table.separator == 0)
            return strange.size() >= (fillsRow ? 5 : 2);
        const bool restIsPlain = std::ranges::none_of(
            m_rows.back().cells, [&](std::uint16_t token) { return textOf(token).contains(word); });
        const bool hasNumber = std::ranges::any_of(
            row.cells, [&](std::uint16_t token) { return parseNumber(textOf(token)).has_value(); });
        if (fillsRow)
            return restIsPlain && !hasNumber && 2 * strange.size() > std::ssize(row.cells);
        // A spreadsheet pads a title with empty cells, but a row of the grid has more in it.
        const bool padded = std::ranges::count(row.cells, emptyToken) + 1 == std::ssize(row.cells);
        return !strange.isEmpty() && (padded || row.cells.size() != m_rows.back().cells.size());
    }

    void dropTitle()
    {
        std::vector<std::size_t> lastRowOf(m_table.tokens.size());
        for (std::size_t index = 0; index < m_rows.size(); ++index) {
            for (const std::uint16_t token : m_rows[index].cells)
                lastRowOf[token] = index;
        }
        std::size_t count = 0;
        for (std::size_t index = 0; index < m_rows.size(); ++index) {
            if (isTitle(index, lastRowOf)) {
                m_table.notes
                    << tr("Line %1 is read as a title, not as cells.").arg(m_rows[index].line);
                count = index + 1;
            } else if (!m_rows[index].isEmpty()) {
                break;
            }
        }
        m_rows.erase(m_rows.begin(), m_rows.begin() + std::ptrdiff_t(count));
    }

    /// A first line such as "5 7" may give the numbers of rows and columns, in either order.
    void dropStatedSize()
    {
        static const QRegularExpression size(R"(^\s*(\d+)(?:[\s,;x]+(\d+))?[\s,;]*$)");
        if (m_rows.size() < 3)
            return;
        const QRegularExpressionMatch match = size.match(m_rows[0].text);
        const std::size_t first = match.captured(1).toUInt();
        const std::size_t second = match.captured(match.lastCapturedIndex()).toUInt();
        const std::size_t width = m_rows[1].cells.size();
        const std::size_t height = m_rows.size() - 1;
        const bool mayBeRow = m_rows[0].cells.size() == width
                              && (m_table.separator != 0 || match.lastCapturedIndex() == 1);
        if (!match.hasMatch() || mayBeRow
            || std::minmax(first, second) != std::minmax(width, height))
            return;
        m_table.notes << tr("Line %1 gives the grid's size, and is left out.").arg(m_rows[0].line);
        m_rows.pop_front();
    }

    /// Where a space is ground, editors add or strip spaces at the ends of rows, and a drawing with
    /// a frame may be indented.
    void squareOffDrawing()
    {
        if (m_table.separator != 0 || std::ranges::none_of(m_rows, &Row::hasGap))
            return;
        std::ptrdiff_t left = limits::side + spare;
        std::ptrdiff_t right = 0;
        for (const Row &row : m_rows) {
            if (!row.isEmpty()) {
                left = std::min(left, row.filledPart().first);
                right = std::max(right, row.filledPart().second);
            }
        }
        const auto isFrame = [&](const Row &row) {
            const std::ptrdiff_t filled =
                std::ssize(row.cells) - std::ranges::count(row.cells, emptyToken);
            return row.filledPart() == std::pair(left, right) && 10 * filled >= 7 * (right - left);
        };
        const bool isFramed =
            m_rows.size() > 2 && isFrame(m_rows.front()) && isFrame(m_rows.back());
        const bool isRagged = std::ranges::any_of(
            m_rows, [&](const Row &row) { return row.cells.size() != m_rows[0].cells.size(); });
        if ((!isFramed && !isRagged) || !shortRowsBelong(right))
            return;
        limits::checkGridSize(double(right - (isFramed ? left : 0)), double(m_rows.size()));
        const auto firstShort = std::ranges::find_if(
            m_rows, [&](const Row &row) { return std::ssize(row.cells) < right; });
        if (firstShort != m_rows.end())
            m_table.notes
                << tr("Short rows, such as that on line %1, end in ground.").arg(firstShort->line);
        if (isFramed && left > 0)
            m_table.notes << tr("The rows are indented, and that is left out.");
        for (Row &row : m_rows) {
            row.cells.resize(std::size_t(right), emptyToken);
            row.cells.erase(row.cells.begin(), row.cells.begin() + (isFramed ? left : 0));
        }
    }

    /// A line of other text, such as a legend, has characters that no full row has, and that
    /// mark no end of a route.
    bool shortRowsBelong(std::ptrdiff_t width) const
    {
        std::vector<bool> isInFullRow(m_table.tokens.size());
        isInFullRow[emptyToken] = true;
        for (const Row &row : m_rows) {
            for (std::size_t x = 0; std::ssize(row.cells) >= width && x < row.cells.size(); ++x)
                isInFullRow[row.cells[x]] = true;
        }
        return std::ranges::all_of(m_rows, [&](const Row &row) {
            return std::ranges::all_of(row.cells, [&](std::uint16_t token) {
                return isInFullRow[token] || QStringLiteral("SAGEFBP.").contains(textOf(token));
            });
        });
    }

    /// A string in source code starts right after its quote, and only its later rows are indented.
    void dropIndentation()
    {
        if (m_table.separator != 0 || m_rows.size() < 2
            || m_rows[1].cells.size() <= m_rows[0].cells.size())
            return;
        const std::size_t width = m_rows[1].cells.size();
        const auto indent = std::ptrdiff_t(width - m_rows[0].cells.size());
        const auto isIndented = [&](const Row &row) {
            return row.cells.size() == width
                   && std::count(row.cells.begin(), row.cells.begin() + indent, emptyToken)
                          == indent;
        };
        if (!std::all_of(m_rows.begin() + 1, m_rows.end(), isIndented))
            return;
        for (auto row = m_rows.begin() + 1; row != m_rows.end(); ++row)
            row->cells.erase(row->cells.begin(), row->cells.begin() + indent);
        m_table.notes << tr("The rows after the first are indented, and that is left out.");
    }

    /// An empty corner, with 0, 1, 2 or 1, 2, 3 both across and down from it.
    void dropNumbering()
    {
        if (m_rows.size() < 3 || m_rows[0].cells.size() < 3 || m_rows[0].cells[0] != emptyToken)
            return;
        const std::size_t first = textOf(m_rows[0].cells[1]) == u"0" ? 0 : 1;
        const auto counts = [&](std::uint16_t token, std::size_t place) {
            return textOf(token) == QString::number(place - 1 + first);
        };
        for (std::size_t x = 1; x < m_rows[0].cells.size(); ++x) {
            if (!counts(m_rows[0].cells[x], x))
                return;
        }
        for (std::size_t y = 1; y < m_rows.size(); ++y) {
            if (!counts(m_rows[y].cells[0], y))
                return;
        }
        m_rows.pop_front();
        for (Row &row : m_rows)
            row.cells.erase(row.cells.begin());
        m_table.notes << tr("The first row and column only number the others, and are left out.");
    }

    /// Where the grid itself has no empty cells, empty rows and margins are not part of it.
    void dropStrayEmptyCells()
    {
        std::optional<std::pair<std::ptrdiff_t, std::ptrdiff_t>> shared;
        for (const Row &row : m_rows) {
            if (row.isEmpty())
                continue;
            const auto part = row.filledPart();
            if (part != shared.value_or(part) || row.hasGap())
                return;
            shared = part;
        }
        if (!shared)
            return;
        if (std::erase_if(m_rows, [](const Row &row) { return row.isEmpty(); }) > 0)
            m_table.notes << tr("Rows with nothing in them are left out.");
        for (Row &row : m_rows)
            row.cells = {row.cells.begin() + shared->first, row.cells.begin() + shared->second};
    }

    LineReader m_lines;
    std::array<std::uint16_t, 256> m_tokenOfByte = {};
    std::unordered_map<std::string_view, std::uint16_t> m_tokenOfText;
    TokenTable m_table;
    std::deque<Row> m_rows;
    qint64 m_cellCount = 0;
};

} // namespace

TokenTable splitGrid(const InputFile &source)
{
    return GridTokenizer(source).finish();
}

} // namespace pathsmith
