#include "core/export/Gif.h"

#include <QIODevice>
#include <QScopeGuard>

#include <gif_lib.h>

namespace pathsmith {

namespace {

constexpr int transparent = 255;

int distance(QRgb a, QRgb b)
{
    const auto square = [](int value) { return value * value; };
    return 2 * square(qRed(a) - qRed(b)) + 4 * square(qGreen(a) - qGreen(b))
           + square(qBlue(a) - qBlue(b));
}

std::span<const QRgb> pixelsOf(const QImage &image)
{
    return {reinterpret_cast<const QRgb *>(image.constBits()),
            std::size_t(image.width()) * std::size_t(image.height())};
}

/// One palette for all frames, so that nothing flickers. Flat colours stay exact.
class Palette {
public:
    /// Each colour chosen is the one whose pixels are worst served by those before it.
    explicit Palette(const std::vector<QImage> &samples)
    {
        std::unordered_map<QRgb, double> counts;
        for (const QImage &sample : samples) {
            for (const QRgb pixel : pixelsOf(sample))
                ++counts[pixel];
        }
        struct Candidate {
            QRgb color;
            double weight;
            int error;
        };
        std::vector<Candidate> candidates;
        candidates.reserve(counts.size());
        for (const auto &[color, count] : counts)
            candidates.push_back({color, count, 1 << 20});
        while (m_colors.size() < transparent) {
            const QRgb chosen = std::ranges::max(candidates, {}, [](const Candidate &each) {
                                    return std::pair(each.weight * each.error, each.color);
                                }).color;
            m_colors.push_back(chosen);
            for (Candidate &candidate : candidates)
                candidate.error = std::min(candidate.error, distance(candidate.color, chosen));
        }
    }

    std::array<GifColorType, 256> table() const
    {
        std::array<GifColorType, 256> table = {};
        std::ranges::transform(m_colors, table.begin(), [](QRgb color) {
            return GifColorType{GifByteType(qRed(color)), GifByteType(qGreen(color)),
                                GifByteType(qBlue(color))};
        });
        return table;
    }

    GifPixelType indexOf(QRgb pixel)
    {
        const auto [entry, added] = m_nearest.try_emplace(pixel, 0);
        if (added)
            entry->second =
                GifPixelType(std::ranges::min_element(
                                 m_colors, {}, [&](QRgb color) { return distance(color, pixel); })
                             - m_colors.begin());
        return entry->second;
    }

private:
    std::vector<QRgb> m_colors;
    std::unordered_map<QRgb, GifPixelType> m_nearest;
};

void require(int status)
{
    if (status != GIF_OK)
        throw Error(tr("The animation cannot be written."));
}

int writeBytes(GifFileType *gif, const GifByteType *bytes, int count)
{
    return int(static_cast<QIODevice *>(gif->UserData)
                   ->write(reinterpret_cast<const char *>(bytes), count));
}

void writeHeader(GifFileType *gif, QSize size, const Palette &palette)
{
    std::array<GifColorType, 256> table = palette.table();
    const ColorMapObject colors = {int(table.size()), 8, false, table.data()};
    EGifSetGifVersion(gif, true);
    require(EGifPutScreenDesc(gif, size.width(), size.height(), 8, 0, &colors));
    constexpr std::array<GifByteType, 3> loopForEver = {1, 0, 0};
    require(EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE));
    require(EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0"));
    require(EGifPutExtensionBlock(gif, int(loopForEver.size()), loopForEver.data()));
    require(EGifPutExtensionTrailer(gif));
}

/// Pixels that have not changed are transparent, which packs to almost nothing.
void writeFrame(GifFileType *gif, const QImage &frame, const QImage &previous, int hundredths,
                Palette &palette)
{
    const GraphicsControlBlock control = {DISPOSE_DO_NOT, false, hundredths,
                                          previous.isNull() ? NO_TRANSPARENT_COLOR : transparent};
    std::array<GifByteType, 4> extension = {};
    require(EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE,
                             int(EGifGCBToExtension(&control, extension.data())),
                             extension.data()));
    require(EGifPutImageDesc(gif, 0, 0, frame.width(), frame.height(), false, nullptr));
    const std::span<const QRgb> now = pixelsOf(frame);
    const std::span<const QRgb> before = pixelsOf(previous);
    std::vector<GifPixelType> indices(now.size());
    for (std::size_t pixel = 0; pixel < now.size(); ++pixel)
        indices[pixel] = !before.empty() && before[pixel] == now[pixel]
                             ? transparent
                             : palette.indexOf(now[pixel]);
    require(EGifPutLine(gif, indices.data(), int(indices.size())));
}

} // namespace

void writeGif(const PicturePanes &panes, const PictureOptions &options, QIODevice &file,
              Progress &progress)
{
    const auto stepsOf = [](const PicturePane &pane) {
        return pane.scene.search ? pane.scene.search->solution.stepCount() : 0;
    };
    const Step stepCount = stepsOf(*std::ranges::max_element(panes, {}, stepsOf));
    // In hundredths of a second, as GIF counts.
    constexpr int frameTime = 5;
    const int total = int(std::lround(options.seconds * 100));
    const int exploring = total * 65 / 100;
    // A step that has frames to spare eases in.
    const int mostFrames =
        int(std::clamp<Step>(stepCount, 1, 10'000)) * (panes[0].scene.options.motion ? 6 : 1);
    const int searchFrames = std::clamp(exploring / frameTime, 1, mostFrames);
    const int pathFrames = std::max(1, total * 12 / 100 / frameTime);
    const int frames = searchFrames + pathFrames;

    PicturePanes moments = panes;
    const auto render = [&](int frame) {
        const double position = double(stepCount) * std::min(frame, searchFrames) / searchFrames;
        const auto step = Step(std::ceil(position));
        const bool eases = Step(searchFrames) >= 2 * stepCount;
        for (PicturePane &pane : moments) {
            pane.scene.step = std::min(step, stepsOf(pane));
            pane.scene.part = 0;
            pane.scene.stepShown = eases && pane.scene.step == step ? 1 - (step - position) : 1;
            pane.scene.pathShown =
                (pane.scene.step < step && stepsOf(pane) < stepCount) || !pane.scene.options.motion
                    ? 1
                    : std::max(0.0, double(frame + 1 - searchFrames) / pathFrames);
        }
        return renderImage(moments, options);
    };
    const QImage last = render(frames - 1);
    Palette palette({render(searchFrames / 4), render(searchFrames * 2 / 3), last});

    int error = 0;
    GifFileType *gif = EGifOpen(&file, writeBytes, &error);
    require(gif ? GIF_OK : GIF_ERROR);
    const auto close = qScopeGuard([&] { EGifCloseFile(gif, &error); });
    writeHeader(gif, last.size(), palette);
    QImage previous;
    for (int frame = 0, elapsed = 0; frame < frames; ++frame) {
        progress.report(frame, frames);
        int until =
            frame < searchFrames ? exploring * (frame + 1) / searchFrames : elapsed + frameTime;
        if (frame + 1 == frames)
            until = std::max(until, total);
        const QImage image = render(frame);
        writeFrame(gif, image, previous, until - std::exchange(elapsed, until), palette);
        previous = image;
    }
}

} // namespace pathsmith
