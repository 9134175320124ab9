#include "core/formats/typed/LineMaze.h"

#include "core/base/Limits.h"
#include "core/io/TextInput.h"
#include "core/map/SquareGrid.h"

#include <QRegularExpression>

#include <numeric>

namespace pathsmith {
namespace {

bool isLevelLine(QChar character)
{
    return QStringView(u"-_=─━═—–").contains(character);
}

bool isUprightLine(QChar character)
{
    return QStringView(u"|│┃║").contains(character);
}

bool isJunction(QChar character)
{
    return isLineCharacter(character) && !isLevelLine(character) && !isUprightLine(character);
}

/// Evenly spaced columns or rows of the text, on which walls may stand.
struct WallSpacing {
    int first = -1;
    int last = -1;
    int pitch = 0;

    void add(int at)
    {
        first = first < 0 ? at : first;
        pitch = std::gcd(pitch, at - first);
        first = std::min(first, at);
        last = std::max(last, at);
    }
    int cellCount() const { return pitch == 0 ? 0 : (last - first) / pitch; }
    /// The cell that holds a character. One on a wall belongs to the cell before it.
    int cellAt(int at) const { return std::clamp((at - first - 1) / pitch, 0, cellCount() - 1); }
    int middleOf(int cell) const { return first + cell * pitch + (pitch + 1) / 2; }
};

class LineMaze {
public:
    explicit LineMaze(const InputFile &source)
        : m_progress(source.progress), m_lines(LineReader::unfenced(source.bytes))
    {}

    /// Moves to the maze's top wall. A title may stand above it.
    bool findTop()
    {
        constexpr int mostLines = 16;
        for (int line = 0; line < mostLines && m_lines.next(); ++line) {
            if (isTop())
                return true;
            m_hasOtherText = true;
        }
        return false;
    }

    /// Finds where the walls stand. False where they are not evenly spaced.
    bool measure()
    {
        qint64 uprights = 0;
        forEachRow([&](int y, const QString &text) {
            const bool hasPosts = text.trimmed().startsWith(m_post);
            for (int x = 0; x < text.size(); ++x) {
                const bool isPost = isJunction(text[x]) || (hasPosts && text[x] == m_post);
                uprights += isUprightLine(text[x]) ? 1 : 0;
                if (isPost || isUprightLine(text[x]))
                    m_columns.add(x);
                if (isPost || isLevelLine(text[x]))
                    m_rows.add(y);
            }
        });
        return uprights >= m_rows.cellCount() && m_columns.pitch >= 2
               && m_rows.pitch >= (m_hasUnderscores ? 1 : 2)
               && qint64(m_columns.cellCount()) * m_rows.cellCount() > 1;
    }

    Import read()
    {
        limits::checkGridSize(m_columns.cellCount(), m_rows.cellCount());
        m_grid = std::make_shared<SquareGrid>(QSize(m_columns.cellCount(), m_rows.cellCount()));
        forEachRow([&](int y, const QString &text) {
            readWalls(y, text);
            readMarks(y, text);
        });
        const qint64 innerSides =
            2 * qint64(m_grid->cellCount()) - m_grid->width() - m_grid->height();
        if (std::ssize(m_barred) == 2 * innerSides && innerSides > 1)
            throw Error(tr("Every cell has lines all round it, as in a table. For a grid of "
                           "costs, put commas between the cells in place of the lines."));
        Map map = {m_grid, {Terrain::open(U'.', tr("Ground"), 1)}, Cells(m_grid->cellCount(), 0)};
        map.fences = Fences::of(std::move(m_barred));
        Import import = {.project = Project::of(std::move(map)), .isStandard = true};
        import.notes << tr("It is read as a maze of %1 by %2 cells, whose lines are fences.")
                            .arg(m_grid->width())
                            .arg(m_grid->height());
        if (m_hasOtherText)
            import.notes << tr("The text above or below the maze is left out.");
        addEnds(import);
        return import;
    }

private:
    struct Mark {
        CellId cell = noCell;
        qint64 count = 0;
    };

    /// The top wall is mostly level lines, and the row under it has upright ones.
    bool isTop()
    {
        const QString text = toString(m_lines.line()).trimmed();
        const qsizetype level = std::ranges::count_if(text, isLevelLine);
        LineReader below = m_lines;
        if (level == 0 || 4 * std::ranges::count_if(text, isLineCharacter) < text.size()
            || std::ranges::any_of(text, isUprightLine) || !below.next()
            || std::ranges::none_of(toString(below.line()), isUprightLine))
            return false;
        m_hasUnderscores = 2 * text.count(u'_') > level;
        m_post = isLevelLine(text[0]) || m_hasUnderscores ? QChar(u'+') : text[0];
        return true;
    }

    /// Visits the rows from the top wall down to the last that has any lines.
    template <class Visit> void forEachRow(const Visit &visit)
    {
        LineReader lines = m_lines;
        int y = 0;
        for (bool more = true; more; more = lines.next()) {
            m_progress.check();
            const QString text = toString(lines.line());
            if (std::ranges::none_of(text, isLineCharacter) && !text.startsWith(m_post)) {
                m_hasOtherText = m_hasOtherText || !text.trimmed().isEmpty();
                return;
            }
            visit(y++, text);
        }
    }

    /// Takes the side between a cell and the one before it, to the left or above.
    void addSide(QPoint before, QPoint after, bool isClosed)
    {
        const CellId from = m_grid->cellIdOrNone(before);
        const CellId to = m_grid->cellIdOrNone(after);
        if (from == noCell || to == noCell) {
            if (!isClosed)
                m_entrances.push_back(from == noCell ? to : from);
        } else if (isClosed) {
            m_barred.emplace_back(from, m_grid->edgeBetween(from, to));
            m_barred.emplace_back(to, m_grid->edgeBetween(to, from));
        }
    }

    void readWalls(int y, const QString &text)
    {
        const auto at = [&](int x) { return x < text.size() ? text[x] : QChar(u' '); };
        if (const int row = m_rows.cellAt(y); y == m_rows.middleOf(row)) {
            for (int x = 0; x <= m_grid->width(); ++x)
                addSide({x - 1, row}, {x, row},
                        isUprightLine(at(m_columns.first + x * m_columns.pitch)));
        }
        if (y <= m_rows.last && (y - m_rows.first) % m_rows.pitch == 0) {
            const int row = (y - m_rows.first) / m_rows.pitch;
            for (int x = 0; x < m_grid->width(); ++x)
                addSide({x, row - 1}, {x, row}, isLevelLine(at(m_columns.middleOf(x))));
        }
    }

    void readMarks(int y, QString text)
    {
        static const QRegularExpression word(R"([^\s.]+)",
                                             QRegularExpression::UseUnicodePropertiesOption);
        const bool hasPosts = text.trimmed().startsWith(m_post);
        for (QChar &character : text) {
            if (isLineCharacter(character) || (hasPosts && character == m_post))
                character = u' ';
        }
        for (const QRegularExpressionMatch &match : word.globalMatch(text)) {
            const QString name = match.captured().toUpper();
            if (m_marks.size() == limits::terrains && !m_marks.contains(name))
                continue;
            Mark &mark = m_marks[name];
            mark.cell =
                m_grid->cellId(m_columns.cellAt(int(match.capturedStart())), m_rows.cellAt(y));
            ++mark.count;
        }
    }

    std::optional<Place> takeEnd(const QStringList &names)
    {
        for (const QString &name : names) {
            if (m_marks.value(name).count == 1)
                return m_grid->placeOf(m_marks.take(name).cell);
        }
        return std::nullopt;
    }

    void addEnds(Import &import)
    {
        import.start = takeEnd({"S", "START", "A"});
        import.goal = takeEnd({"G", "GOAL", "E", "END", "EXIT", "F", "FINISH", "B"});
        if (!import.start && !import.goal && m_entrances.size() == 2) {
            import.start = m_grid->placeOf(m_entrances[0]);
            import.goal = m_grid->placeOf(m_entrances[1]);
            import.notes << tr("The route runs between the two gaps in its outer wall.");
        }
        if (import.start && import.goal)
            import.project.routes = {Route::between(*import.start, *import.goal)};
        QStringList others = m_marks.keys();
        for (QString &name : others)
            name = quoted(name);
        if (!others.isEmpty())
            import.notes << tr("These marks are read as ground: %1.").arg(listText(others, 8));
    }

    const Progress &m_progress;
    LineReader m_lines; ///< At the top wall, once that is found.
    QChar m_post;       ///< What the top wall begins with, such as "+" or "o".
    bool m_hasUnderscores = false;
    bool m_hasOtherText = false;
    WallSpacing m_columns;
    WallSpacing m_rows;

    std::shared_ptr<const SquareGrid> m_grid;
    std::vector<DirectedEdge> m_barred;
    std::vector<CellId> m_entrances;
    QMap<QString, Mark> m_marks;
};

} // namespace

bool isLineCharacter(QChar character)
{
    const bool drawsBoxes = character >= u'─' && character <= u'╿';
    return drawsBoxes || character == u'+' || isLevelLine(character) || isUprightLine(character);
}

std::optional<Import> readLineMaze(const InputFile &source)
{
    // Each kind of upright line has one of these bytes, in UTF-8 or UTF-16. Few other grids do.
    if (!source.bytes.contains('|') && !source.bytes.contains('\xe2')
        && !source.bytes.contains('\x25'))
        return std::nullopt;
    LineMaze maze(source);
    return maze.findTop() && maze.measure() ? std::optional(maze.read()) : std::nullopt;
}

} // namespace pathsmith
