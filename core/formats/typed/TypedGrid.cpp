#include "core/formats/typed/TypedGrid.h"

#include "core/base/Limits.h"
#include "core/formats/typed/MazeTable.h"
#include "core/formats/typed/SourceGrid.h"
#include "core/formats/typed/TokenTable.h"
#include "core/io/Files.h"
#include "core/map/SquareGrid.h"

#include <QRegularExpression>

#include <map>

namespace pathsmith {

namespace {

using Token = TokenTable::Token;

/// Gives each token of a table its meaning.
class TokenInterpreter {
public:
    TokenInterpreter(TokenTable table, const QStringList &pricedTokens)
        : m_table(std::move(table)), m_priced(pricedTokens)
    {
        m_import.notes = m_table.notes;
        m_usesDecimalComma = std::ranges::any_of(m_table.tokens, [](const Token &token) {
            return token.count > 0 && token.text.contains(u',');
        });
    }

    Import run()
    {
        m_start = findEnd(u"SA");
        const bool fromA = m_start && m_start->text.toUpper() == u"A";
        m_goal = findEnd(fromA ? u"BGEF" : u"GEFB");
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
    /// Numbers sort by value, ahead of words, which are in lower case.
    using TokenMeaning = std::variant<double, QString>;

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

    TokenMeaning meaningOf(const Token &token) const
    {
        static const QRegularExpression numeric(R"(^[-+]?[.,]?\d)");
        static const QRegularExpression grouped(R"(^[1-9]\d{0,2}[.,]\d{3}$)");
        QString text =
            token.text.normalized(QString::NormalizationForm_KC).toLower().replace(u'−', u'-');
        if (text.isEmpty() || isEnd(token))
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

    Terrain terrainOf(const TokenMeaning &meaning, bool ambiguous)
    {
        if (const double *number = std::get_if<double>(&meaning)) {
            const QString text = exactNumber(*number);
            const char32_t symbol = text.size() == 1 ? text[0].unicode() : 0;
            if (*number <= 0 && !ambiguous)
                return Terrain::wall(symbol, text);
            if (ambiguous)
                return Terrain::open(symbol, text, 1);
            return Terrain::open(symbol, text,
                                 std::clamp(*number, limits::minCost, limits::maxCost));
        }
        const auto &word = std::get<QString>(meaning);
        const char32_t symbol = word.toStdU32String().front();
        if (word == u".")
            return Terrain::open(symbol, tr("Ground"), 1);
        if (QStringList{"#", "w", "x", "@", "█", "inf", "∞"}.contains(word))
            return Terrain::wall(symbol, word == u"#" ? tr("Wall") : word);
        if (!m_priced.contains(word, Qt::CaseInsensitive))
            m_unknownWords << quoted(word);
        return Terrain::open(symbol, word, 1,
                             distinctColor(int(m_import.project.map.terrains.size())));
    }

    /// Returns the terrain of each token.
    std::vector<TerrainId> makeTerrains()
    {
        std::map<TokenMeaning, std::vector<const Token *>> meanings;
        bool onlyBits = true;
        for (const Token &token : m_table.tokens) {
            if (token.count == 0)
                continue;
            const TokenMeaning meaning =
                withErrorContext(tr("line %1, column %2").arg(token.line).arg(token.column),
                                 [&] { return meaningOf(token); });
            meanings[meaning].push_back(&token);
            onlyBits =
                onlyBits
                && (isEnd(token) || meaning == TokenMeaning(0.0) || meaning == TokenMeaning(1.0));
        }
        const bool ambiguous = onlyBits && meanings.contains(0.0);

        std::vector<TerrainId> idOf(m_table.tokens.size());
        for (const auto &[meaning, tokens] : meanings) {
            const TerrainId id =
                addTerrain(m_import.project.map.terrains, terrainOf(meaning, ambiguous));
            if (ambiguous && std::holds_alternative<double>(meaning))
                m_import.wallCandidates.push_back(id);
            for (const Token *token : tokens) {
                idOf[std::size_t(token - m_table.tokens.data())] = id;
                if (!isEnd(*token))
                    m_import.tokens.insert(token->text, id);
            }
        }
        if (!m_unknownWords.isEmpty())
            m_import.notes
                << tr("These have no cost of their own, and are read as terrains of cost 1: %1.")
                       .arg(m_unknownWords.join(u", "));
        return idOf;
    }

    TokenTable m_table;
    const QStringList &m_priced;
    Import m_import;
    const Token *m_start = nullptr;
    const Token *m_goal = nullptr;
    bool m_usesDecimalComma = false;
    QStringList m_unknownWords;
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

} // namespace

Import readTypedGrid(const InputFile &source)
{
    if (std::optional<Import> maze = readMazeTable(source))
        return std::move(*maze);
    const std::optional<QByteArray> inCode = gridInSourceCode(source.bytes);
    return TokenInterpreter(
               splitGrid({source.path, inCode.value_or(source.bytes), source.progress}),
               source.pricedTokens)
        .run();
}

Format csvFormat()
{
    return {tr("Grid of costs"), {"csv"}, readTypedGrid, writeCsv, csvLosses};
}

Format typedGridFormat()
{
    return {tr("Typed grid"), {"tsv", "txt"}, readTypedGrid};
}

} // namespace pathsmith
