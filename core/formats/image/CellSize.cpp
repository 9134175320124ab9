#include "core/formats/image/CellSize.h"

#include "core/level/RuleEngine.h"

namespace pathsmith {
namespace {

/// Colours further apart than this, by channelDistance(), meet in an edge and not in noise.
constexpr int edgeContrast = 120;

/// Where a picture's colour changes, along its width and along its height.
struct ColorEdges {
    /// For each column or row, how many pixels differ from those of the one before.
    std::array<std::vector<qint64>, 2> counts;

    ColorEdges(const QImage &image, const Progress &progress)
        : counts{std::vector<qint64>(std::size_t(image.width())),
                 std::vector<qint64>(std::size_t(image.height()))}
    {
        for (int y = 0; y < image.height(); ++y) {
            progress.check();
            const std::span<const QRgb> row = pixelRow(image, y);
            const std::span<const QRgb> above = pixelRow(image, std::max(y - 1, 0));
            for (std::size_t x = 0; x < row.size(); ++x) {
                counts[0][x] += x > 0 && channelDistance(row[x], row[x - 1]) > edgeContrast ? 1 : 0;
                counts[1][std::size_t(y)] +=
                    channelDistance(row[x], above[x]) > edgeContrast ? 1 : 0;
            }
        }
    }

    /// The mean distance of an edge from a multiple of `size`. Nothing unless nearly all are close.
    std::optional<double> errorAt(int size) const
    {
        const int slack = size < 6 ? 0 : std::min(1 + size / 16, 3);
        double total = 0;
        double close = 0;
        double error = 0;
        for (const std::vector<qint64> &axis : counts) {
            for (int at = 0; const qint64 count : axis) {
                const int distance = std::min(at % size, size - at % size);
                total += double(count);
                close += distance <= slack ? double(count) : 0;
                error += double(count * distance);
                ++at;
            }
        }
        return total > 0 && close >= 0.95 * total ? std::optional(error / total) : std::nullopt;
    }
};

/// Whether cells of this size keep the picture's walls. Those of a maze that is drawn in thin lines
/// lie between the cells' middles, as grid lines do; but grid lines run the whole way across.
bool keepsWalls(const QImage &image, int size, const Progress &progress)
{
    constexpr int darkLine = 90;
    const QImage cells = sampleCells(image, size, progress);
    qint64 lined = 0;
    qint64 sides = 0;
    for (int y = 0; y < cells.height(); ++y) {
        for (int x = 0; x < cells.width(); ++x) {
            const QRgb own = cells.pixel(x, y);
            for (const QPoint way : {QPoint(1, 0), QPoint(0, 1)}) {
                const QPoint next = QPoint(x, y) + way;
                const QPoint from = QPoint(x, y) * size + QPoint(size, size) / 2;
                if (!cells.valid(next) || !image.valid(from + way * size) || qGray(own) < 128
                    || channelDistance(own, cells.pixel(next)) > edgeContrast)
                    continue;
                int step = 1;
                while (step < size && qGray(own) - qGray(image.pixel(from + way * step)) < darkLine)
                    ++step;
                lined += step < size ? 1 : 0;
                ++sides;
            }
        }
    }
    return 50 * lined <= sides || 20 * lined >= 19 * sides;
}

} // namespace

QSize cellsOfPicture(QSize pixels, int cellSize)
{
    const auto count = [&](int side) {
        return std::max(1, (side + (cellSize - 1) / 2) / cellSize);
    };
    return {count(pixels.width()), count(pixels.height())};
}

QImage sampleCells(const QImage &image, int cellSize, const Progress &progress)
{
    if (cellSize == 1)
        return image;
    QImage cells(cellsOfPicture(image.size(), cellSize), QImage::Format_ARGB32);
    if (cells.isNull())
        throw std::bad_alloc();
    const int reach = std::min(cellSize / 4, 2);
    const int stride = std::max(1, cellSize / 10);
    std::vector<QRgb> samples;
    const auto at = [&](int cell, int offset, int side) {
        return std::min(cell * cellSize + cellSize / 2 + offset * stride, side - 1);
    };
    for (int y = 0; y < cells.height(); ++y) {
        progress.check();
        for (int x = 0; x < cells.width(); ++x) {
            samples.clear();
            for (int down = -reach; down <= reach; ++down) {
                for (int across = -reach; across <= reach; ++across)
                    samples.push_back(pixelRow(
                        image,
                        at(y, down, image.height()))[std::size_t(at(x, across, image.width()))]);
            }
            const auto middle = samples.begin() + std::ssize(samples) / 2;
            std::ranges::nth_element(samples, middle, {}, [](QRgb pixel) {
                return std::pair(isClear(pixel) ? 256 : qGray(pixel), pixel);
            });
            cells.setPixel(x, y, *middle);
        }
    }
    return cells;
}

int guessCellSize(const QImage &image, const Progress &progress)
{
    constexpr int largest = 256;
    constexpr int fewestCells = 3;
    const ColorEdges edges(image, progress);
    for (int size = std::min(largest, std::min(image.width(), image.height()) / fewestCells);
         size > 1; --size) {
        const std::optional<double> error = edges.errorAt(size);
        // On a small picture, a size that is one too large may also be close enough.
        if (error && (size < 7 || *error <= edges.errorAt(size - 1).value_or(*error))
            && keepsWalls(image, size, progress))
            return size;
    }
    return 1;
}

} // namespace pathsmith
