#include "core/formats/typed/TypedGrid.h"

#include "core/base/Limits.h"
#include "core/formats/typed/GridLegend.h"
#include "core/formats/typed/LineMaze.h"
#include "core/formats/typed/MazeTable.h"
#include "core/formats/typed/Separator.h"
#include "core/formats/typed/SourceGrid.h"
#include "core/formats/typed/TokenTable.h"
#include "core/io/Files.h"
#include "core/map/SquareGrid.h"

#include <QRegularExpression>

namespace pathsmith {

namespace {

using Token = TokenTable::Token;

/// Gives each token of a table its meaning.
class TokenInterpreter {
public:
    TokenInterpreter(TokenTable table, const InputFile &source)
        : m_table(std::move(table)), m_priced(source.pricedTokens),
          m_isPacMan(source.path.endsWith(u".lay", Qt::CaseInsensitive)
                     || (countOf(u"%") > 0 && countOf(u"P") == 1 && countOf(u"S") == 0
                         && countOf(u"#") == 0))
    {
        m_import.notes = m_table.notes;
        m_usesDecimalComma = std::ranges::any_of(m_table.tokens, [](const Token &token) {
            return token.count > 0 && token.text.contains(u',');
        });
    }

    Import run()
    {
        m_start = findEnd(m_isPacMan ? u"P" : u"SA");
        const bool fromA = m_start && m_start->text.toUpper() == u"A";
        m_goal = m_isPacMan ? findEnd(u".") : findEnd(fromA ? u"BGEF" : u"GEFB");
        Map &map = m_import.project.map;
        const std::vector<TerrainId> idOf = makeTerrains();
        map.shape = std::make_shared<SquareGrid>(m_table.size);
        map.cells.reserve(std::ssize(m_table.cells));
        for (const std::uint16_t token : m_table.cells)
            map.cells.push_back(idOf[token]);
        m_import.start = placeOf(m_start);
        m_import.goal = placeOf(m_goal);
        if (m_import.start && m_import.goal)
            m_import.project.routes = {Route::between(*m_import.start, *m_import.goal)};
        return std::move(m_import);
    }

private:
    qint64 countOf(QStringView text) const
    {
        const auto token = std::ranges::find(m_table.tokens, text, &Token::text);
        return token == m_table.tokens.end() ? 0 : token->count;
    }

    bool isEnd(const Token &token) const { return &token == m_start || &token == m_goal; }

    const Token *findEnd(QStringView letters) const
    {
        for (const QChar letter : letters) {
            for (const QChar spelling : {letter, letter.toLower()}) {
                const auto token =
                    std::ranges::find(m_table.tokens, QString(spelling), &Token::text);
                const bool twoCases =
                    std::ranges::count_if(m_table.tokens,
                                          [&](const Token &other) {
                                              return other.count > 0
                                                     && other.text.toUpper() == letter;
                                          })
                    > 1;
                const bool priced =
                    m_priced.contains(spelling, twoCases ? Qt::CaseSensitive : Qt::CaseInsensitive);
                if (token != m_table.tokens.end() && token->count == 1 && !priced)
                    return &*token;
            }
        }
        return nullptr;
    }

    std::optional<Place> placeOf(const Token *token) const
    {
        if (!token)
            return std::nullopt;
        const auto cell =
            std::ranges::find(m_table.cells, token - m_table.tokens.data()) - m_table.cells.begin();
        return m_import.project.map.shape->placeOf(CellId(cell));
    }

    CellValue valueOf(const Token &token) const
    {
        static const QRegularExpression numeric(R"(^[-+]?[.,]?\d)");
        static const QRegularExpression grouped(R"(^[1-9]\d{0,2}[.,]\d{3}$)");
        QString text =
            token.text.normalized(QString::NormalizationForm_KC).toLower().replace(u'−', u'-');
        if (text.trimmed().isEmpty())
            return QStringLiteral(".");
        // What a spreadsheet leaves where a number went wrong, or under a table.
        static const QStringList notCosts = {"nan", "n/a", "null", "total", "sum"};
        if (notCosts.contains(text)
            || (text.size() > 1 && text.startsWith(u'#') && text[1].isLetter()))
            throw Error(tr("%1 is not a cost.").arg(quoted(token.text)));
        if (!text.contains(numeric))
            return text;
        const bool mayBeThousands =
            text.contains(u',') ? m_table.separator != ';' : m_usesDecimalComma;
        if (mayBeThousands && text.contains(grouped))
            throw Error(tr("%1 may be a decimal or a number of thousands. Write it with no "
                           "thousands separator, or with another number of decimals.")
                            .arg(quoted(token.text)));
        const std::optional<double> number = parseNumber(text.replace(u',', u'.'));
        if (!number)
            throw Error(tr("%1 is not a number.").arg(quoted(token.text)));
        if (*number > 0 && !m_priced.contains(token.text))
            limits::checkCost(*number);
        return *number + 0.0;
    }

    /// For each token, how many of its cells are on the grid's border.
    std::vector<qint64> countOnBorder() const
    {
        std::vector<qint64> counts(m_table.tokens.size());
        const int width = m_table.size.width();
        const int height = m_table.size.height();
        for (int y = 0; y < height; ++y) {
            const int step = y == 0 || y == height - 1 ? 1 : std::max(width - 1, 1);
            for (int x = 0; x < width; x += step)
                ++counts[m_table.cells[std::size_t(y) * width + x]];
        }
        return counts;
    }

    /// Returns the terrain of each token.
    std::vector<TerrainId> makeTerrains()
    {
        const std::vector<qint64> onBorder = countOnBorder();
        std::map<CellValue, std::vector<std::size_t>> tokensOf;
        ValueUses uses;
        for (std::size_t index = 0; index < m_table.tokens.size(); ++index) {
            const Token &token = m_table.tokens[index];
            if (token.count == 0 || isEnd(token))
                continue;
            const CellValue value =
                withErrorContext(tr("line %1, column %2").arg(token.line).arg(token.column),
                                 [&] { return valueOf(token); });
            tokensOf[value].push_back(index);
            ValueUse &use = uses[value];
            use.count += token.count;
            use.onBorder += onBorder[index];
            use.asEmptyCell += token.text.trimmed().isEmpty() ? token.count : 0;
            use.isPriced = use.isPriced || m_priced.contains(token.text, Qt::CaseInsensitive);
        }
        limits::checkTerrains(std::ssize(uses));
        const GridLegend legend = m_isPacMan ? pacManLegendOf(uses) : legendOf(uses);
        m_import.notes += legend.notes;

        std::vector<TerrainId> idOf(m_table.tokens.size());
        for (const auto &[value, terrain] : legend.terrains) {
            const TerrainId id = idOfTerrain(terrain);
            for (const std::size_t index : tokensOf[value]) {
                idOf[index] = id;
                m_import.tokens.insert(m_table.tokens[index].text, id);
            }
        }
        for (const Token *end : {m_start, m_goal}) {
            if (end)
                idOf[std::size_t(end - m_table.tokens.data())] = idOfTerrain(typedGround());
        }
        for (const CellValue &value : legend.wallCandidates)
            m_import.wallCandidates.push_back(idOf[tokensOf[value].front()]);
        return idOf;
    }

    /// Adds a terrain, unless it is the ground and that is there already.
    TerrainId idOfTerrain(const Terrain &terrain)
    {
        Terrains &terrains = m_import.project.map.terrains;
        if (terrain != typedGround())
            return addTerrain(terrains, terrain);
        if (m_ground == noTerrain)
            m_ground = addTerrain(terrains, terrain);
        return m_ground;
    }

    TokenTable m_table;
    const QStringList &m_priced;
    bool m_isPacMan;
    Import m_import;
    TerrainId m_ground = noTerrain;
    const Token *m_start = nullptr;
    const Token *m_goal = nullptr;
    bool m_usesDecimalComma = false;
};

/// A wall is -1, because 0 among 1s would be ambiguous. Only numbers are written, so no
/// spreadsheet can take a cell for a formula.
void writeCsv(const Project &project, const QString &path, Progress &progress)
{
    const Grid &grid = requireGrid(*project.map.shape);
    QByteArrayList costs;
    for (const Terrain &terrain : project.map.terrains)
        costs << (terrain.blocked ? QByteArray("-1") : exactNumber(terrain.cost).toLatin1());
    writeFile(path, [&](QIODevice &file) {
        for (int y = 0; y < grid.height(); ++y) {
            progress.report(y, grid.height());
            QByteArray row;
            for (int x = 0; x < grid.width(); ++x)
                row.append(costs.at(project.map.cells[grid.cellId(x, y)])).append(',');
            // A lone column keeps its comma, or each digit would be read as a cell.
            file.write(row.chopped(grid.width() > 1 ? 1 : 0) + '\n');
        }
    });
}

QStringList csvLosses(const Project &project)
{
    return gridLosses(project, {.shape = project.map.shape->fitsSquareTiles()});
}

bool isGridAsJson(const QString &extension, const QByteArray &bytes)
{
    QStringList notes;
    return extension == u"json" && rowsInJson(bytes, notes);
}

} // namespace

Import readTypedGrid(const InputFile &source)
{
    if (std::optional<Import> maze = readMazeTable(source))
        return std::move(*maze);
    InputFile grid = source;
    QStringList notes;
    if (const std::optional<QByteArray> rows = rowsInJson(source.bytes, notes))
        grid.bytes = *rows;
    if (const std::optional<QByteArray> inCode = gridInSourceCode(grid.bytes))
        grid.bytes = *inCode;
    else if (source.path.endsWith(u".json", Qt::CaseInsensitive))
        throw Error(tr("Expected a list of rows of plain values, such as [[0, 1], [1, 0]], of at "
                       "most 16 MiB."));
    std::optional<Import> import = readLineMaze(grid);
    if (!import) {
        grid.bytes = withoutSpacing(grid.bytes).value_or(grid.bytes);
        import = TokenInterpreter(splitGrid(grid), source).run();
    }
    import->notes += notes;
    return std::move(*import);
}

Format csvFormat()
{
    return {tr("Grid of costs"), {"csv"}, readTypedGrid, writeCsv, csvLosses};
}

Format typedGridFormat()
{
    return {.name = tr("Typed grid"),
            .extensions = {"tsv", "txt", "lay"},
            .read = readTypedGrid,
            .claims = isGridAsJson};
}

} // namespace pathsmith
