#include "core/formats/image/PictureRules.h"

#include "core/level/Proposer.h"
#include "core/level/RuleEngine.h"
#include "core/level/Rules.h"

#include <numeric>
#include <unordered_map>

namespace pathsmith {
namespace {

constexpr std::size_t fewColors = 32;
constexpr int greyBands = 10;

bool isNeutral(QRgb pixel)
{
    return chromaOf(pixel) <= 40;
}

/// 0 for white, up to greyBands - 1 for black.
int bandOf(int grey)
{
    return (255 - grey) * greyBands / 256;
}

struct ColorHistogram {
    std::vector<std::pair<qint64, QRgb>> ranked; ///< The commonest colour first.
    std::vector<QRgb> commonest;                 ///< At most fewColors.
    std::array<qint64, 256> ofGrey = {};
    std::array<qint64, 256> ofNeutralGrey = {};
    qint64 total = 0;
    double shareOfCommonest = 1;
    bool allGrey = true;
};

ColorHistogram countColors(const QImage &image, const Progress &progress)
{
    constexpr std::size_t mostCounted = 1 << 16;
    std::unordered_map<QRgb, qint64> counts;
    ColorHistogram census;
    for (int y = 0; y < image.height(); ++y) {
        progress.check();
        for (const QRgb pixel : pixelRow(image, y)) {
            if (isClear(pixel))
                continue;
            ++census.total;
            ++census.ofGrey[qGray(pixel)];
            census.ofNeutralGrey[qGray(pixel)] += isNeutral(pixel) ? 1 : 0;
            census.allGrey = census.allGrey && chromaOf(pixel) <= 8;
            if (const QRgb color = pixel | 0xff000000;
                counts.size() < mostCounted || counts.contains(color))
                ++counts[color];
        }
    }
    for (const auto &[color, count] : counts)
        census.ranked.emplace_back(count, color);
    std::ranges::sort(census.ranked, std::greater());
    qint64 covered = 0;
    for (const auto &[count, color] : census.ranked) {
        // Where there are many colours, the rare ones are only soft edges.
        if (census.commonest.size() == fewColors
            || (census.ranked.size() > fewColors && count * 200 < census.total))
            break;
        census.commonest.push_back(color);
        covered += count;
    }
    if (census.total > 0)
        census.shareOfCommonest = double(covered) / double(census.total);
    return census;
}

/// Whether a colour is only ruled across the picture, in thin lines that run both ways.
bool isRuling(const QImage &image, QRgb color)
{
    std::array<std::vector<int>, 2> counts = {std::vector<int>(std::size_t(image.width())),
                                              std::vector<int>(std::size_t(image.height()))};
    qint64 total = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (std::size_t x = 0; const QRgb pixel : pixelRow(image, y)) {
            const int hit = pixel == color ? 1 : 0;
            counts[0][x++] += hit;
            counts[1][std::size_t(y)] += hit;
            total += hit;
        }
    }
    return std::ranges::all_of(counts, [&](const std::vector<int> &axis) {
        const auto isLine = [&](int count) { return count * std::ssize(axis) > 2 * total; };
        const std::ptrdiff_t lines = std::ranges::count_if(axis, isLine);
        const qint64 onLines =
            std::accumulate(axis.begin(), axis.end(), qint64(0), [&](qint64 sum, int count) {
                return sum + (isLine(count) ? count : 0);
            });
        return axis.size() >= 20 && lines >= 2 && 5 * onLines >= 2 * total;
    });
}

/// Whether a grey only softens the edges of a drawing, between a darker pixel and a lighter one.
bool isSoftEdge(const QImage &image, QRgb color)
{
    constexpr int leastSide = 100;
    qint64 balance = 0;
    const auto liesBetween = [grey = qGray(color)](QRgb a, QRgb b) {
        return (qGray(a) - grey) * (qGray(b) - grey) < 0;
    };
    for (int y = 1; y + 1 < image.height(); ++y) {
        const std::span<const QRgb> row = pixelRow(image, y);
        for (std::size_t x = 1; x + 1 < row.size(); ++x) {
            if (row[x] == color)
                balance +=
                    liesBetween(row[x - 1], row[x + 1])
                            || liesBetween(pixelRow(image, y - 1)[x], pixelRow(image, y + 1)[x])
                        ? 1
                        : -1;
        }
    }
    return std::min(image.width(), image.height()) >= leastSide && balance > 0;
}

Tones tonesOfGreys(int wall, int ground)
{
    return {qRgb(wall, wall, wall), qRgb(ground, ground, ground)};
}

std::optional<Tones> tonesOfClean(const ColorHistogram &census, const QImage &image)
{
    std::vector<int> greys;
    for (const QRgb color : census.commonest) {
        if (isNeutral(color) && !isSoftEdge(image, color)
            && (qGray(color) < 128 || qGray(color) > 240 || !isRuling(image, color)))
            greys.push_back(qGray(color));
    }
    if (greys.size() < 2)
        return std::nullopt;
    const auto [dark, light] = std::ranges::minmax(greys);
    const bool isPlain = std::ranges::all_of(greys, [dark = dark, light = light](int grey) {
        return grey - dark <= 16 || light - grey <= 16;
    });
    // Among colours, a middling grey is one more terrain.
    const bool hasColors = std::ranges::any_of(census.ranked, [&](const auto &each) {
        return !isNeutral(each.second) && each.first * 20 > census.total;
    });
    return isPlain && dark <= (hasColors ? 63 : 170) && light - dark >= 64
               ? std::optional(tonesOfGreys(dark, light))
               : std::nullopt;
}

std::optional<Tones> tonesOfNoisy(const ColorHistogram &census)
{
    constexpr int spread = 24;
    const auto around = [&](int grey, int reach) {
        return std::accumulate(census.ofNeutralGrey.begin() + std::max(grey - reach, 0),
                               census.ofNeutralGrey.begin() + std::min(grey + reach + 1, 256),
                               qint64(0));
    };
    const auto peak = [&](int low, int high) {
        int best = low;
        for (int grey = low; grey <= high; ++grey)
            best = around(grey, 3) > around(best, 3) ? grey : best;
        return best;
    };
    const int light = peak(171, 255);
    const int dark = peak(0, std::min(170, light - 80));
    // Light grid lines, and the soft edges of walls, lie between the two.
    const qint64 ground =
        around(light, spread) + (around(light, 2 * spread + 16) - around(light, spread)) / 2;
    const bool isPlain = double(ground + around(dark, spread)) >= 0.8 * double(census.total);
    return isPlain && around(dark, spread) * 100 > census.total
               ? std::optional(tonesOfGreys(dark, light))
               : std::nullopt;
}

/// A colour of another hue than the walls' and the ground's.
bool isMark(QRgb color, Tones tones)
{
    const auto hasHueOf = [&](QRgb tone) {
        const int apart = std::abs(QColor(tone).hue() - QColor(color).hue());
        return !isNeutral(tone) && std::min(apart, 360 - apart) < 25;
    };
    return !isNeutral(color) && !hasHueOf(tones.wall) && !hasHueOf(tones.ground);
}

void proposeThreshold(Level &level, const ColorHistogram &census, Tones tones)
{
    const QString darker = QStringLiteral("darker:%1").arg(tones.threshold());
    if (tones.hasLightWalls()) {
        level.proposals = {{QStringLiteral("all"), proposedWall()}, {darker, proposedGround()}};
        level.notes << tr("The picture seems to have thin light walls on dark ground.");
    } else {
        level.proposals.push_back({darker, proposedWall()});
        const qint64 dark = std::accumulate(census.ofGrey.begin(),
                                            census.ofGrey.begin() + tones.threshold(), qint64(0));
        if (3 * dark > 2 * census.total)
            level.notes << tr("Most of the picture is dark, and is read as wall. If the light "
                              "parts are the walls, swap the two: --rule all=blocked --rule %1=1.")
                               .arg(darker);
    }
    const bool isClean = census.ranked.size() <= fewColors;
    level.palette = isClean ? census.commonest : std::vector{tones.wall, tones.ground};
    for (const auto &[count, color] : census.ranked) {
        if (!isClean && chromaOf(color) > 96 && level.palette.size() < 8
            && channelDistance(level.palette[nearestColor(level.palette, color)], color) > 160)
            level.palette.push_back(color);
    }
    // Marks in colour, such as a start and a goal, are no walls however dark they are.
    for (const QRgb color : level.palette) {
        if (isMark(color, tones))
            level.proposals.push_back(
                {colorSelector(color), Terrain::open(0, QColor(color).name(), 1, color)});
    }
}

void proposeColors(Level &level, const ColorHistogram &census)
{
    const auto isDark = [](QRgb color, int most) {
        return isNeutral(color) && qGray(color) <= most;
    };
    const bool hasBlack =
        std::ranges::any_of(level.palette, [&](QRgb color) { return isDark(color, 24); });
    for (const QRgb color : level.palette) {
        if (isDark(color, hasBlack ? 24 : 48))
            level.proposals.push_back({colorSelector(color), proposedWall()});
        else if (chromaOf(color) > 8 || bandOf(qGray(color)) > 0)
            level.proposals.push_back(
                {colorSelector(color), Terrain::open(0, QColor(color).name(), 1, color)});
    }
    level.notes << tr("Black is a wall. Every other colour is a terrain of cost 1.");
    if (census.shareOfCommonest < 1)
        level.notes << tr("Rare colours are read as the nearest common one.");
}

void proposeBands(Level &level, const ColorHistogram &census)
{
    std::array<bool, greyBands> used = {};
    for (int grey = 0; grey < 256; ++grey)
        used[bandOf(grey)] = used[bandOf(grey)] || census.ofGrey[grey] > 0;
    // In a drawing of a few greys with no black, nearly black stands for it.
    const int wall =
        census.ranked.size() <= 8 && !used[greyBands - 1] ? greyBands - 2 : greyBands - 1;
    for (int band = 1; band <= wall; ++band) {
        if (used[band])
            level.proposals.push_back(
                {QStringLiteral("darker:%1").arg(256 - (256 * band + greyBands - 1) / greyBands),
                 band == wall ? proposedWall()
                              : Terrain::open(U'1' + char32_t(band), tr("Grey %1").arg(band + 1),
                                              band + 1, QColor::fromHsv(0, 0, 235 - 15 * band))});
    }
    if (!census.allGrey)
        level.notes << tr(
            "The picture has too many colours for a terrain each, so it is read by lightness.");
    if (std::ranges::count(used, true) > 2)
        level.notes << tr(
            "Greys are read in bands, from cost 1 for white to 9, and black is a wall.");
}

/// The places of the last rule "all" and of the only rule "darker:" after it.
std::optional<std::array<std::size_t, 2>> lightAndDarkRules(const LevelSource &source)
{
    std::optional<std::size_t> all;
    std::vector<std::size_t> darker;
    for (std::size_t index = 0; index < source.rules.size(); ++index) {
        const Selector::Kind kind = Selector::parse(source.rules[index].selector).kind;
        if (kind == Selector::Kind::All) {
            all = index;
            darker.clear();
        } else if (kind == Selector::Kind::Darker) {
            darker.push_back(index);
        }
    }
    return all && darker.size() == 1 ? std::optional(std::array{*all, darker[0]}) : std::nullopt;
}

} // namespace

void proposePictureRules(Level &level, std::optional<Tones> tones, const Progress &progress)
{
    const ColorHistogram census = countColors(level.pixels, progress);
    level.palette = census.commonest;
    if (level.palette.empty())
        level.palette = {census.ranked.empty() ? qRgb(255, 255, 255)
                                               : census.ranked.front().second};
    level.proposals = {{QStringLiteral("all"), proposedGround()}};
    if (!tones)
        tones = census.ranked.size() <= fewColors ? tonesOfClean(census, level.pixels)
                                                  : tonesOfNoisy(census);
    if (tones)
        proposeThreshold(level, census, *tones);
    else if (!census.allGrey && census.shareOfCommonest >= 0.85)
        proposeColors(level, census);
    else
        proposeBands(level, census);
    if (census.total < level.shape->cellCount()) {
        level.proposals.push_back(
            {QStringLiteral("empty"), Terrain::open(U'_', tr("Transparent"), 1)});
        level.notes << tr("Transparent pixels are read as open ground.");
    }
}

std::optional<bool> blocksLightPixels(const Project &project)
{
    const auto rules = project.source ? lightAndDarkRules(*project.source) : std::nullopt;
    const auto blocks = [&](std::size_t rule) {
        return project.map.terrains[project.source->rules[rule].terrain].blocked;
    };
    if (!rules || blocks((*rules)[0]) == blocks((*rules)[1]))
        return std::nullopt;
    return blocks((*rules)[0]);
}

void swapWallsAndGround(Project &project, const Progress &progress)
{
    LevelSource &source = *project.source;
    const std::optional<std::array<std::size_t, 2>> rules = lightAndDarkRules(source);
    if (!rules)
        return;
    const auto [light, dark] = *rules;
    ownRule(source, light);
    ownRule(source, dark);
    std::swap(source.rules[light].terrain, source.rules[dark].terrain);
    applyRules(project, progress);
}

} // namespace pathsmith
