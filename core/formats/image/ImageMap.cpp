#include "core/formats/image/ImageMap.h"

#include "core/io/Files.h"

#include <unordered_map>

namespace pathsmith {

namespace {

constexpr int fewColors = 32;
constexpr int greyBands = 10;
constexpr int transparent = 255;

bool isClear(QRgb pixel)
{
    return qAlpha(pixel) < 128;
}

bool isGrey(QRgb pixel)
{
    const auto [low, high] = std::minmax({qRed(pixel), qGreen(pixel), qBlue(pixel)});
    return high - low <= 8;
}

/// 0 for white, up to greyBands - 1 for black.
int bandOf(QRgb pixel)
{
    return (255 - qGray(pixel)) * greyBands / 256;
}

Terrain terrainOfBand(int band)
{
    if (band == transparent)
        return Terrain::open(U'_', tr("Transparent"), 1);
    if (band == greyBands - 1)
        return Terrain::wall(U'#', tr("Wall"));
    return band == 0 ? Terrain::open(U'.', tr("Ground"), 1)
                     : Terrain::open(U'1' + char32_t(band), tr("Grey %1").arg(band + 1), band + 1);
}

struct Census {
    std::vector<QRgb> commonest; ///< At most fewColors, the commonest first.
    double shareOfCommonest = 0;
    bool allGrey = true;
};

Census countColors(const QImage &image, const Progress &progress)
{
    constexpr std::size_t mostCounted = 1 << 16;
    std::unordered_map<QRgb, qint64> counts;
    Census census;
    qint64 total = 0;
    for (int y = 0; y < image.height(); ++y) {
        progress.check();
        for (const QRgb pixel : std::span(reinterpret_cast<const QRgb *>(image.constScanLine(y)),
                                          std::size_t(image.width()))) {
            if (isClear(pixel))
                continue;
            ++total;
            census.allGrey = census.allGrey && isGrey(pixel);
            if (const QRgb color = pixel | 0xff000000;
                counts.size() < mostCounted || counts.contains(color))
                ++counts[color];
        }
    }
    std::vector<std::pair<qint64, QRgb>> ranked;
    ranked.reserve(counts.size());
    for (const auto &[color, count] : counts)
        ranked.emplace_back(count, color);
    std::ranges::sort(ranked, std::greater());
    qint64 covered = 0;
    for (const auto &[count, color] : ranked) {
        // Where there are many colours, the rare ones are only soft edges.
        if (census.commonest.size() == fewColors
            || (ranked.size() > fewColors && count * 200 < total))
            break;
        census.commonest.push_back(color);
        covered += count;
    }
    census.shareOfCommonest = total > 0 ? double(covered) / double(total) : 1;
    return census;
}

int nearestColor(const std::vector<QRgb> &colors, QRgb pixel)
{
    const auto distance = [&](QRgb color) {
        return std::abs(qRed(color) - qRed(pixel)) + std::abs(qGreen(color) - qGreen(pixel))
               + std::abs(qBlue(color) - qBlue(pixel));
    };
    return int(std::ranges::min_element(colors, {}, distance) - colors.begin());
}

Import readImage(const Source &source)
{
    const QImage image = decodeImage(source.bytes);
    const Census census = countColors(image, source.progress);
    const bool byColor = !census.allGrey && census.shareOfCommonest >= 0.85;
    const auto classify = [&](QRgb pixel) {
        if (isClear(pixel))
            return transparent;
        return byColor ? nearestColor(census.commonest, pixel) : bandOf(pixel);
    };
    Import import;
    std::array<TerrainId, 256> idOf = {};
    TerrainId count = 0;
    import.project.map = mapFromPixels(image, source.progress, classify, [&](int number) {
        idOf[number] = count++;
        if (number == transparent)
            import.notes << tr("Transparent pixels are read as open ground.");
        if (!byColor || number == transparent)
            return terrainOfBand(number);
        const QRgb color = census.commonest[number];
        if (isGrey(color) && bandOf(color) % (greyBands - 1) == 0)
            return terrainOfBand(bandOf(color));
        return Terrain::open(0, QColor(color).name(), 1, color);
    });
    for (const QRgb color : census.commonest) {
        import.tokens.insert(QColor(color).name(), idOf[classify(color)]);
        import.tokens.insert(QColor(color).name().mid(1), idOf[classify(color)]);
    }

    if (byColor)
        import.notes << tr("Black is a wall. Every other colour is a terrain of cost 1.");
    if (byColor && census.shareOfCommonest < 1)
        import.notes << tr("Rare colours are read as the nearest common one.");
    if (!byColor && !census.allGrey)
        import.notes << tr(
            "The picture has too many colours for a terrain each, so it is read by lightness.");
    if (!byColor && count > 2)
        import.notes << tr(
            "Greys are read in bands, from cost 1 for white to 9, and black is a wall.");
    return import;
}

} // namespace

Format imageFormat()
{
    return {tr("Image"), {"png", "bmp", "gif", "jpg", "jpeg", "pgm", "pbm", "ppm"}, readImage};
}

} // namespace pathsmith
