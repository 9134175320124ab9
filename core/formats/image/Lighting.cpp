#include "core/formats/image/Lighting.h"

#include "core/level/RuleEngine.h"

#include <numeric>

namespace pathsmith {
namespace {

/// The light is estimated on a copy that is at most this long.
constexpr int coarseSide = 384;
/// Paper that is darker than this lies in shadow.
constexpr int shadowGrey = 160;

/// Gives each pixel of a grey image the best, by `isBetter`, of those within `reach` in its row,
/// and swaps rows and columns.
template <class Order> QImage spreadAlongRows(const QImage &grey, int reach, Order isBetter)
{
    QImage result(grey.height(), grey.width(), QImage::Format_Grayscale8);
    for (int y = 0; y < grey.height(); ++y) {
        const uchar *row = grey.constScanLine(y);
        for (int x = 0; x < grey.width(); ++x)
            result.scanLine(x)[y] =
                *std::min_element(row + std::max(x - reach, 0),
                                  row + std::min(x + reach + 1, grey.width()), isBetter);
    }
    return result;
}

/// The lightness of the bare paper: a morphological closing, which takes out all dark lines that
/// are less than a fifth of the picture wide.
QImage paperUnder(const QImage &grey)
{
    const int reach = std::max(grey.width(), grey.height()) / 10;
    const QImage lightest =
        spreadAlongRows(spreadAlongRows(grey, reach, std::greater()), reach, std::greater());
    return spreadAlongRows(spreadAlongRows(lightest, reach, std::less()), reach, std::less());
}

/// Whether the dark part of the paper has lines on it, as a shadow has and a thick wall has not.
bool hasInkInShadow(const QImage &grey, const QImage &paper)
{
    qint64 shadow = 0;
    qint64 ink = 0;
    for (int y = 0; y < grey.height(); ++y) {
        for (int x = 0; x < grey.width(); ++x) {
            const int light = paper.constScanLine(y)[x];
            const int own = grey.constScanLine(y)[x];
            shadow += light < shadowGrey ? 1 : 0;
            ink += light < shadowGrey && light - own > std::max(40, light / 3) ? 1 : 0;
        }
    }
    return 100 * ink > shadow;
}

/// Whether the paper is dim or shaded. A drawing's flat areas have only a few greys, or two noisy
/// tones where its walls are thick.
bool isBadlyLit(const QImage &grey, const QImage &paper)
{
    std::array<qint64, 256> counts = {};
    for (int y = 0; y < paper.height(); ++y) {
        for (const uchar grey : std::span(paper.constScanLine(y), std::size_t(paper.width())))
            ++counts[grey];
    }
    const qint64 total = qint64(paper.width()) * paper.height();
    const auto countBetween = [&](int low, int high) {
        return std::accumulate(counts.begin() + low, counts.begin() + high, qint64(0));
    };
    const auto mostInOneTone = [&](int low, int high) {
        constexpr int noise = 28;
        qint64 most = 0;
        for (int grey = low; grey + noise <= high; ++grey)
            most = std::max(most, countBetween(grey, grey + noise));
        return most;
    };
    const qint64 dim = countBetween(0, 208);
    if (10 * (mostInOneTone(0, shadowGrey) + mostInOneTone(200, 256)) > 8 * total
        && 10 * mostInOneTone(200, 256) > total)
        return hasInkInShadow(grey, paper);
    std::ranges::sort(counts, std::greater());
    const qint64 inFewGreys = countBetween(0, 8);
    return 20 * dim > total && 10 * inFewGreys < 9 * total;
}

/// The mean colour of the paper, if the picture is mostly paper, and the rest is ink with sharp
/// edges. A map of costs in shades of grey has soft slopes, or walls that are quite black.
std::optional<QRgb> paperColorOf(const QImage &small, const QImage &grey, const QImage &paper)
{
    const auto shareAt = [&](int x, int y) {
        return double(grey.constScanLine(y)[x]) / std::max<int>(paper.constScanLine(y)[x], 1);
    };
    std::array<qint64, 3> sum = {};
    qint64 bare = 0;
    qint64 ink = 0;
    qint64 black = 0;
    qint64 edges = 0;
    for (int y = 2; y < grey.height(); ++y) {
        for (int x = 2; x < grey.width(); ++x) {
            const double share = shareAt(x, y);
            const QRgb pixel = pixelRow(small, y)[std::size_t(x)];
            if (isClear(pixel))
                return std::nullopt;
            if (share > 0.82) {
                ++bare;
                sum = {sum[0] + qRed(pixel), sum[1] + qGreen(pixel), sum[2] + qBlue(pixel)};
            }
            ink += share < 0.7 ? 1 : 0;
            black += qGray(pixel) == 0 ? 1 : 0;
            const double step =
                std::max(std::abs(share - shareAt(x - 2, y)), std::abs(share - shareAt(x, y - 2)));
            edges += step > 0.2 && step * paper.constScanLine(y)[x] > 20 ? 1 : 0;
        }
    }
    const qint64 total = qint64(grey.width()) * grey.height();
    if (5 * bare < 2 * total || 200 * ink < total || 8 * edges < total - bare || 3 * black > ink)
        return std::nullopt;
    const QRgb color = qRgb(int(sum[0] / bare), int(sum[1] / bare), int(sum[2] / bare));
    return 2 * chromaOf(color) < qGray(color) ? std::optional(color) : std::nullopt;
}

} // namespace

std::optional<QImage> evenlyLit(const QImage &image, const Progress &progress)
{
    constexpr int leastSide = 48;
    const QSize size = std::max(image.width(), image.height()) <= coarseSide
                           ? image.size()
                           : image.size().scaled(coarseSide, coarseSide, Qt::KeepAspectRatio);
    if (std::min(size.width(), size.height()) < leastSide)
        return std::nullopt;
    // Every few pixels are enough for the means, and spare a large picture a second copy.
    const QImage small = image.scaled((3 * size).boundedTo(image.size()))
                             .scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                             .convertToFormat(QImage::Format_ARGB32);
    QImage grey(size, QImage::Format_Grayscale8);
    for (int y = 0; y < size.height(); ++y)
        std::ranges::transform(pixelRow(small, y), grey.scanLine(y),
                               [](QRgb pixel) { return uchar(qGray(pixel)); });
    const QImage paper = paperUnder(grey);
    const std::optional<QRgb> tint =
        isBadlyLit(grey, paper) ? paperColorOf(small, grey, paper) : std::nullopt;
    if (!tint)
        return std::nullopt;

    QImage even(image.size(), QImage::Format_ARGB32);
    if (even.isNull())
        throw std::bad_alloc();
    for (int y = 0; y < image.height(); ++y) {
        progress.check();
        const uchar *light = paper.constScanLine(y * size.height() / image.height());
        auto *row = reinterpret_cast<QRgb *>(even.scanLine(y));
        for (int x = 0; const QRgb pixel : pixelRow(image, y)) {
            const int here = light[x * size.width() / image.width()];
            const auto lit = [&](int channel, int ofPaper) {
                return std::min(255 * channel * qGray(*tint) / std::max(here * ofPaper, 1), 255);
            };
            row[x++] = qRgb(lit(qRed(pixel), qRed(*tint)), lit(qGreen(pixel), qGreen(*tint)),
                            lit(qBlue(pixel), qBlue(*tint)));
        }
    }
    return even;
}

} // namespace pathsmith
