#include "core/formats/image/Tones.h"

#include "core/level/RuleEngine.h"

namespace pathsmith {
namespace {

struct ColorSum {
    double count = 0;
    double red = 0;
    double green = 0;
    double blue = 0;

    void add(const ColorSum &other, int times = 1)
    {
        count += times * other.count;
        red += times * other.red;
        green += times * other.green;
        blue += times * other.blue;
    }
    double grey() const { return (11 * red + 16 * green + 5 * blue) / 32 / count; }
    QRgb mean() const { return qRgb(int(red / count), int(green / count), int(blue / count)); }
};

/// How the light pixels of a picture lie.
struct LightPixels {
    QRect bounds;
    qint64 count = 0;
};

LightPixels findLightPixels(const QImage &image, int threshold, const Progress &progress)
{
    LightPixels light;
    for (int y = 0; y < image.height(); ++y) {
        progress.check();
        int first = -1;
        int last = -1;
        for (int x = 0; const QRgb pixel : pixelRow(image, y)) {
            if (!isClear(pixel) && qGray(pixel) >= threshold) {
                first = first < 0 ? x : first;
                last = x;
                ++light.count;
            }
            ++x;
        }
        if (first >= 0)
            light.bounds |= QRect(first, y, last - first + 1, 1);
    }
    return light;
}

/// The share of a rectangle's outline that has a light pixel on it or just inside it.
double lightShareOfOutline(const QImage &image, const QRect &area, int threshold)
{
    const int depth = 1 + std::min(area.width(), area.height()) / 50;
    const auto meetsLight = [&](QPoint from, QPoint inwards) {
        for (int step = 0; step < depth; ++step) {
            if (qGray(image.pixel(from + step * inwards)) >= threshold)
                return 1;
        }
        return 0;
    };
    int light = 0;
    for (int x = area.left(); x <= area.right(); ++x)
        light += meetsLight({x, area.top()}, {0, 1}) + meetsLight({x, area.bottom()}, {0, -1});
    for (int y = area.top(); y <= area.bottom(); ++y)
        light += meetsLight({area.left(), y}, {1, 0}) + meetsLight({area.right(), y}, {-1, 0});
    return light / (2.0 * (area.width() + area.height()));
}

} // namespace

std::optional<Tones> darkAndLightTones(const QImage &image, const Progress &progress)
{
    constexpr int leastContrast = 32;
    std::array<ColorSum, 256> ofGrey = {};
    for (int y = 0; y < image.height(); ++y) {
        progress.check();
        for (const QRgb pixel : pixelRow(image, y)) {
            if (!isClear(pixel))
                ofGrey[qGray(pixel)].add(
                    {1, double(qRed(pixel)), double(qGreen(pixel)), double(qBlue(pixel))});
        }
    }
    ColorSum dark;
    ColorSum light;
    for (const ColorSum &sum : ofGrey)
        light.add(sum);
    std::optional<Tones> tones;
    double widest = 0;
    for (const ColorSum &sum : ofGrey) {
        dark.add(sum);
        light.add(sum, -1);
        const double gap = dark.count > 0 && light.count > 0 ? light.grey() - dark.grey() : 0;
        if (const double variance = dark.count * light.count * gap * gap; variance > widest) {
            widest = variance;
            tones = gap >= leastContrast ? std::optional(Tones{dark.mean(), light.mean()})
                                         : std::nullopt;
        }
    }
    return tones;
}

std::optional<Tones> lightWallTones(const QImage &image, const Progress &progress)
{
    constexpr int leastSide = 8;
    constexpr int lightestGround = 96;
    const std::optional<Tones> tones = darkAndLightTones(image, progress);
    if (!tones || qGray(tones->wall) > lightestGround)
        return std::nullopt;
    const LightPixels light = findLightPixels(image, tones->threshold(), progress);
    const QSize size = light.bounds.size();
    // Walls and passages that are equally wide take half of a maze each.
    if (std::min(size.width(), size.height()) < leastSide
        || double(light.count) > 0.36 * size.width() * size.height()
        || lightShareOfOutline(image, light.bounds, tones->threshold()) < 0.8)
        return std::nullopt;
    return Tones{tones->ground, tones->wall};
}

} // namespace pathsmith
