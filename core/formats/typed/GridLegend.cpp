#include "core/formats/typed/GridLegend.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/formats/image/Occupancy.h"
#include "core/formats/typed/LineMaze.h"

#include <cmath>

namespace pathsmith {
namespace {

QString textOfValue(const CellValue &value)
{
    const double *number = std::get_if<double>(&value);
    return number ? exactNumber(*number) : std::get<QString>(value);
}

char32_t symbolOfValue(const CellValue &value)
{
    const QString text = textOfValue(value);
    return std::holds_alternative<double>(value) && text.size() > 1 ? 0
                                                                    : text.toStdU32String().front();
}

bool isPictogram(const CellValue &value)
{
    return QChar::category(symbolOfValue(value)) == QChar::Symbol_Other;
}

Terrain openTerrainOf(const CellValue &value, double cost, QColor color = {})
{
    return Terrain::open(symbolOfValue(value), textOfValue(value), cost, color);
}

Terrain wallTerrainOf(const CellValue &value)
{
    const QString text = textOfValue(value);
    return Terrain::wall(symbolOfValue(value), text == u"#" ? tr("Wall") : text);
}

QString listOfValues(const std::vector<CellValue> &values)
{
    QStringList texts;
    for (const CellValue &value : values)
        texts << quoted(textOfValue(value));
    return texts.join(u", ");
}

class LegendMaker {
public:
    explicit LegendMaker(const ValueUses &uses) : m_uses(uses), m_ground(useOf(QString(u'.')))
    {
        for (const auto &[value, use] : uses) {
            m_cellCount += use.count;
            m_borderCount += use.onBorder;
            if (const double *number = std::get_if<double>(&value))
                m_numbers.push_back(*number);
            else
                addWord(std::get<QString>(value));
        }
    }

    GridLegend make()
    {
        if (isOccupancyGrid())
            addOccupancies();
        else
            addCosts();
        if (!m_hasWall && m_legend.wallCandidates.empty())
            findWall();
        std::erase_if(m_strange, [&](const CellValue &value) {
            return useOf(value).isPriced || m_legend.terrains.at(value).blocked
                   || std::ranges::count(m_legend.wallCandidates, value) > 0;
        });
        if (!m_strange.empty())
            m_legend.notes
                << tr("These have no cost of their own, and are read as terrains of cost 1: %1.")
                       .arg(listOfValues(m_strange));
        return std::move(m_legend);
    }

private:
    ValueUse useOf(const CellValue &value) const
    {
        const auto found = m_uses.find(value);
        return found == m_uses.end() ? ValueUse() : found->second;
    }

    bool has(double number) const { return m_uses.contains(number); }
    bool frames(const CellValue &value) const
    {
        return 4 * useOf(value).onBorder >= 3 * m_borderCount;
    }

    void addWord(const QString &word)
    {
        static const QStringList walls = {"#", "w", "x", "@", "%", "█", "inf", "∞"};
        Terrain &terrain = m_legend.terrains[word];
        if (word == u".") {
            terrain = typedGround();
        } else if (walls.contains(word)) {
            terrain = wallTerrainOf(word);
            m_hasWall = true;
        } else {
            terrain = openTerrainOf(
                word, 1, distinctColor(int(m_legend.terrains.size() + m_numbers.size())));
            m_strange.emplace_back(word);
        }
    }

    /// Costs have no use for two kinds of wall, nor for ground that all costs 100.
    bool isOccupancyGrid() const
    {
        return has(0) && has(100) && !useOf(0.0).isPriced && (has(-1) || m_numbers.size() == 2)
               && std::ranges::all_of(m_numbers, [](double number) {
                      return number >= -1 && number <= 100 && number == std::floor(number);
                  });
    }

    void addOccupancies()
    {
        for (const double number : m_numbers)
            m_legend.terrains[number] =
                terrainOfOccupancy(number < 0 ? occupancy::unknown : int(number));
        m_hasWall = true;
        m_legend.notes << tr("It is read as an occupancy grid: 0 is free, 100 is occupied and -1 "
                             "is unknown.");
    }

    /// The number that may be the wall in place of 0: 1, or an image's 255. Beside the two, the
    /// grid may have negative walls, and two numbers that mark one cell each.
    std::optional<double> rivalOfZero() const
    {
        constexpr qint64 fewestCellsWithMarks = 25;
        const double rival = has(1) ? 1 : 255;
        qint64 marks = 0;
        for (const double number : m_numbers) {
            if (number <= 0 || number == rival)
                continue;
            if (useOf(number).count > 1 || ++marks > 2 || m_cellCount < fewestCellsWithMarks)
                return std::nullopt;
        }
        // Where something else is plainly the ground or the wall, the numbers are costs.
        const bool isAlone = m_legend.terrains.size() == m_numbers.size();
        return has(0) && has(rival) && isAlone ? std::optional(rival) : std::nullopt;
    }

    void addCosts()
    {
        for (const double number : m_numbers)
            m_legend.terrains[number] =
                number <= 0
                    ? wallTerrainOf(number)
                    : openTerrainOf(number, std::clamp(number, limits::minCost, limits::maxCost));
        if (const std::optional<double> rival = rivalOfZero()) {
            m_legend.wallCandidates = {*rival, 0.0};
        } else if (has(0) && m_numbers.back() == 0 && m_ground.count == 0) {
            m_legend.terrains[0.0] = openTerrainOf(0.0, 1);
            m_legend.notes << tr("0 is read as the ground, since no other number is.");
        } else if (has(0) && !useOf(0.0).isPriced) {
            m_legend.notes << tr("0 is read as a wall. Give it a cost if it is the ground.");
        }
        for (const CellValue &value : m_legend.wallCandidates)
            m_legend.terrains[value] = openTerrainOf(value, 1);
        m_hasWall = m_hasWall || std::ranges::any_of(m_numbers, [&](double number) {
                        return m_legend.terrains.at(number).blocked;
                    });
    }

    /// In a drawing with no wall that is known, the wall is one of the other characters.
    void findWall()
    {
        constexpr std::size_t mostCandidates = 4;
        std::vector<CellValue> others = m_strange;
        const bool drawsWithOnes = m_numbers == std::vector{1.0} && m_ground.count > 0;
        if (drawsWithOnes)
            others.emplace_back(1.0);
        const bool anyPriced =
            std::erase_if(others, [&](const CellValue &value) { return useOf(value).isPriced; })
            > 0;
        if (others.empty())
            return;
        std::ranges::stable_sort(others, std::greater(),
                                 [&](const CellValue &value) { return useOf(value).count; });
        const bool hasSpaces = m_ground.asEmptyCell > 0;
        // Many letters are likely to name terrains, but pictograms draw a maze.
        const bool isAllStrange =
            others.size() == m_uses.size()
            && (others.size() == 2
                || (others.size() > 2 && std::ranges::all_of(others, isPictogram)));
        std::vector<CellValue> walls;
        std::ranges::copy_if(others, std::back_inserter(walls), [&](const CellValue &value) {
            const QString text = textOfValue(value);
            return (m_ground.count > 0 && frames(value))
                   || (hasSpaces && text.size() == 1 && isLineCharacter(text[0]));
        });
        if (walls.empty() && others.size() == 1 && !anyPriced && (hasSpaces || drawsWithOnes))
            walls = others;
        for (const CellValue &value : walls)
            m_legend.terrains[value] = wallTerrainOf(value);
        if (!walls.empty())
            m_legend.notes << tr("The walls are taken to be: %1.").arg(listOfValues(walls));
        else if (!anyPriced && (hasSpaces || isAllStrange))
            m_legend.wallCandidates.assign(
                others.begin(),
                others.begin() + std::ptrdiff_t(std::min(others.size(), mostCandidates)));
    }

    const ValueUses &m_uses;
    ValueUse m_ground;
    qint64 m_cellCount = 0;
    qint64 m_borderCount = 0;
    std::vector<double> m_numbers;    ///< In rising order.
    std::vector<CellValue> m_strange; ///< The words that mean nothing by themselves.
    bool m_hasWall = false;
    GridLegend m_legend;
};

} // namespace

Terrain typedGround()
{
    return Terrain::open(U'.', tr("Ground"), 1);
}

GridLegend legendOf(const ValueUses &uses)
{
    return LegendMaker(uses).make();
}

GridLegend pacManLegendOf(const ValueUses &uses)
{
    GridLegend legend;
    for (const auto &[value, use] : uses) {
        if (textOfValue(value) == u"%")
            legend.terrains[value] = Terrain::wall(U'%', tr("Wall"));
        else
            legend.terrains[value] = use.isPriced ? openTerrainOf(value, 1) : typedGround();
    }
    legend.notes << tr("It is read as a Pac-Man layout: % is a wall, and all else is ground. P is "
                       "the start, and a lone dot is the goal.");
    return legend;
}

} // namespace pathsmith
