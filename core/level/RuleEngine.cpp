#include "core/level/RuleEngine.h"

#include "core/base/Limits.h"
#include "core/level/Coverage.h"
#include "core/level/SelectedThings.h"
#include "core/level/world/RulesByLevel.h"
#include "core/map/Clearance.h"

namespace pathsmith {
namespace {

class RuleEngine {
public:
    RuleEngine(const Level &level, const QStringList &selectors, const Progress &progress)
        : m_level(level), m_progress(progress)
    {
        limits::checkRules(selectors.size());
        for (const QString &text : selectors)
            m_selectors.push_back(Selector::parse(text));
    }

    std::vector<RuleNumber> run()
    {
        m_last.assign(m_level.shape->cellCount(), lastOf(Kind::All));
        if (!m_level.pixels.isNull()) {
            addPixels();
            return std::move(m_last);
        }
        std::vector<RuleNumber> ofTile(m_level.tiles.size());
        for (std::size_t tile = 1; tile < ofTile.size(); ++tile)
            ofTile[tile] = last([&](const Selector &each) {
                return !each.scope && each.kind != Kind::Top && each.selects(m_level.tiles[tile]);
            });
        for (const LevelLayer &layer : m_level.layers)
            addLayer(layer, ofTile);
        if (lastOf(Kind::Empty) > 0 || lastOf(Kind::Top) > 0)
            addTops();
        addThoseWithExceptions();
        return std::move(m_last);
    }

private:
    using Kind = Selector::Kind;

    /// Among those without exceptions.
    template <class Test> RuleNumber last(const Test &test) const
    {
        m_progress.check();
        const auto found =
            std::find_if(m_selectors.rbegin(), m_selectors.rend(), [&](const Selector &each) {
                return each.exceptions.empty() && test(each);
            });
        return RuleNumber(m_selectors.rend() - found);
    }

    RuleNumber lastOf(Kind kind) const
    {
        return last([&](const Selector &each) { return each.kind == kind; });
    }

    void raise(CellId cell, RuleNumber rule) { m_last[cell] = std::max(m_last[cell], rule); }

    void addLayer(const LevelLayer &layer, const std::vector<RuleNumber> &unscoped)
    {
        const RuleNumber whole =
            last([&](const Selector &each) { return each.reaches(layer) && each.selects(layer); });
        if (!layer.chunks.empty() || !layer.sprites.empty())
            addTiles(layer, whole, unscoped);
        for (const LevelObject &object : layer.objects) {
            const LevelTile &tile = m_level.tiles[indexOf(object.tile)];
            const RuleNumber rule =
                std::max(whole, last([&](const Selector &each) {
                             return each.selects(object, tile) && each.reaches(layer);
                         }));
            if (rule > 0)
                forEachCovered(m_level, object.contour, [&](CellId cell) { raise(cell, rule); });
        }
        if (const RuleNumber rule = last([&](const Selector &each) {
                return each.kind == Kind::Shapes && each.reaches(layer);
            }))
            forEachUnderShapes(m_level, layer, m_selectors[rule - 1],
                               [&](CellId cell) { raise(cell, rule); });
    }

    void addTiles(const LevelLayer &layer, RuleNumber whole, std::vector<RuleNumber> ofTile)
    {
        for (RuleNumber &rule : ofTile)
            rule = std::max(rule, whole);
        for (RuleNumber rule = 0; const Selector &selector : m_selectors) {
            ++rule;
            if (!selector.scope || !selector.exceptions.empty() || !selector.reaches(layer))
                continue;
            m_progress.check();
            for (std::size_t tile = 1; tile < ofTile.size(); ++tile) {
                if (selector.selects(m_level.tiles[tile]))
                    ofTile[tile] = std::max(ofTile[tile], rule);
            }
        }
        if (std::ranges::max(ofTile) > 0)
            forEachTile(m_level, layer,
                        [&](CellId cell, std::size_t tile) { raise(cell, ofTile[tile]); });
    }

    void addThoseWithExceptions()
    {
        for (RuleNumber rule = 0; const Selector &selector : m_selectors) {
            ++rule;
            m_progress.check();
            if (!selector.exceptions.empty() && selector.kind != Kind::SideRules)
                forEachSelected(m_level, selector,
                                [&](CellId cell, std::size_t /*layer*/) { raise(cell, rule); });
        }
    }

    void addTops()
    {
        std::vector<RuleNumber> ofTile = {lastOf(Kind::Empty)};
        for (std::size_t tile = 1; tile < m_level.tiles.size(); ++tile)
            ofTile.push_back(last([&](const Selector &each) {
                return each.kind == Kind::Top && each.selects(m_level.tiles[tile]);
            }));
        for (CellId cell = 0; const std::uint32_t tile : topTiles(m_level))
            raise(cell++, ofTile[tile]);
    }

    /// A colour stands for the common one that it is like. Failing that, it is one more beside
    /// them.
    void addPixels()
    {
        constexpr int alike = 96;
        std::vector<QRgb> colors = m_level.palette;
        std::vector<RuleNumber> ofColor(colors.size());
        for (RuleNumber rule = 0; const Selector &selector : m_selectors) {
            ++rule;
            if (selector.kind != Kind::Color)
                continue;
            if (colors.empty()
                || channelDistance(colors[nearestColor(colors, selector.color)], selector.color)
                       > alike) {
                colors.push_back(selector.color);
                ofColor.push_back(0);
            }
            ofColor[nearestColor(colors, selector.color)] = rule;
        }
        std::array<RuleNumber, 256> ofLightness = {};
        for (int grey = 0; grey < 256; ++grey)
            ofLightness[grey] = last([&](const Selector &each) {
                return each.kind == Kind::Darker && grey < each.lightness;
            });

        const bool byColor = lastOf(Kind::Color) > 0;
        const RuleNumber empty = lastOf(Kind::Empty);
        QRgb before = 0;
        RuleNumber rule = empty;
        CellId cell = 0;
        for (int y = 0; y < m_level.pixels.height(); ++y) {
            m_progress.check();
            for (const QRgb pixel : pixelRow(m_level.pixels, y)) {
                if (std::exchange(before, pixel) != pixel)
                    rule = isClear(pixel) ? empty
                                          : std::max(ofLightness[qGray(pixel)],
                                                     byColor ? ofColor[nearestColor(colors, pixel)]
                                                             : RuleNumber(0));
                raise(cell++, rule);
            }
        }
    }

    const Level &m_level;
    const Progress &m_progress;
    std::vector<Selector> m_selectors;
    std::vector<RuleNumber> m_last;
};

std::vector<RuleNumber> decideInOneLevel(const Level &level, std::span<const Rule> rules,
                                         const Terrains &terrains, const Progress &progress)
{
    std::vector<RuleNumber> last;
    QStringList waiting;
    const auto applyWaiting = [&](std::size_t end) {
        const auto before = RuleNumber(end - std::size_t(waiting.size()));
        std::vector<RuleNumber> own = lastSelecting(level, std::exchange(waiting, {}), progress);
        for (CellId cell = 0; cell < last.size(); ++cell)
            own[cell] = own[cell] == 0 ? last[cell] : RuleNumber(own[cell] + before);
        last = std::move(own);
    };
    std::vector<std::uint8_t> opens = {1}; // By a rule's number.
    for (std::size_t index = 0; index < rules.size(); ++index) {
        opens.push_back(terrains[rules[index].terrain].blocked ? 0 : 1);
        const Selector selector = Selector::parse(rules[index].selector);
        if (selector.kind != Selector::Kind::Near) {
            waiting << rules[index].selector;
            continue;
        }
        applyWaiting(index);
        std::vector<std::uint8_t> isClearOfWalls(last.size());
        std::ranges::transform(last, isClearOfWalls.begin(),
                               [&](RuleNumber rule) { return opens[rule]; });
        closeMargin(level.grid(), selector.distance, isClearOfWalls, progress);
        for (CellId cell = 0; cell < last.size(); ++cell) {
            if (isClearOfWalls[cell] != opens[last[cell]])
                last[cell] = RuleNumber(index + 1);
        }
    }
    applyWaiting(rules.size());
    return last;
}

} // namespace

std::vector<RuleNumber> lastSelecting(const Level &level, const QStringList &selectors,
                                      const Progress &progress)
{
    return RuleEngine(level, selectors, progress).run();
}

std::vector<RuleNumber> decidingRules(const Level &level, std::span<const Rule> rules,
                                      const Terrains &terrains, const Progress &progress)
{
    const RulesByLevel byLevel(rules);
    std::vector<RuleNumber> all(level.world ? level.shape->cellCount() : 0);
    for (const LevelPart &part : partsOf(level)) {
        const RulesByLevel::Own own = byLevel.of(part);
        std::vector<RuleNumber> last = decideInOneLevel(*part.level, own.rules, terrains, progress);
        if (own.rules.size() < rules.size())
            std::ranges::transform(last, last.begin(),
                                   [&](RuleNumber rule) { return own.numbers[rule]; });
        if (!level.world)
            return last;
        part.forEachRow(level.grid(), [&](CellId from, CellId to, CellId count) {
            std::copy_n(&last[from], count, &all[to]);
        });
    }
    return all;
}

Region cellsNearWalls(const Level &level, const QString &selector, std::vector<Rule> rules,
                      const Terrains &terrains, const Progress &progress)
{
    rules.erase(std::ranges::find(rules, selector, &Rule::selector), rules.end());
    rules.push_back({selector});
    const std::vector<RuleNumber> last = decidingRules(level, rules, terrains, progress);
    return level.shape->allCells().filtered(
        [&](CellId cell) { return last[cell] == rules.size(); });
}

Region selectedCells(const Level &level, const QString &selector, const Progress &progress)
{
    const std::vector<RuleNumber> last =
        decidingRules(level, std::array{Rule{selector}}, Terrains(1), progress);
    return level.shape->allCells().filtered([&](CellId cell) { return last[cell] != 0; });
}

std::size_t nearestColor(const std::vector<QRgb> &colors, QRgb pixel)
{
    // The soft edge of a wall is nearer in number to a red mark than to black or white.
    const auto distance = [&, isGrey = chromaOf(pixel) <= 12](QRgb color) {
        return channelDistance(color, pixel) + (isGrey && chromaOf(color) > 40 ? 1000 : 0);
    };
    return std::size_t(std::ranges::min_element(colors, {}, distance) - colors.begin());
}

} // namespace pathsmith
