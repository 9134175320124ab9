#include "core/formats/image/ImageMap.h"

#include "core/formats/image/CellSize.h"
#include "core/formats/image/Lighting.h"
#include "core/formats/image/PictureRules.h"
#include "core/io/Files.h"
#include "core/level/RuleEngine.h"
#include "core/map/SquareGrid.h"

namespace pathsmith {
namespace {

/// The share of a picture that is wall: the dark, unless `tones` say otherwise.
double wallShareOf(const QImage &image, const std::optional<Tones> &tones)
{
    const int threshold = tones ? tones->threshold() : 128;
    qint64 dark = 0;
    for (int y = 0; y < image.height(); ++y)
        dark += std::ranges::count_if(pixelRow(image, y),
                                      [&](QRgb pixel) { return qGray(pixel) < threshold; });
    const double share = double(dark) / image.width() / image.height();
    return tones && tones->hasLightWalls() ? 1 - share : share;
}

/// The guess looks for black lines on white.
QImage inBlackAndWhite(QImage image, Tones tones)
{
    for (int y = 0; y < image.height(); ++y) {
        auto *row = reinterpret_cast<QRgb *>(image.scanLine(y));
        for (QRgb &pixel : std::span(row, std::size_t(image.width())))
            pixel = (qGray(pixel) < tones.threshold()) == tones.hasLightWalls() ? 0xffffffff
                                                                                : 0xff000000;
    }
    return image;
}

Level readPicture(const InputFile &source, LevelFiles & /*files*/)
{
    const Progress &progress = source.progress;
    const QImage art = decodeImage(source.bytes, ExifRotation::ByExif);
    std::optional<Tones> tones = lightWallTones(art, progress);
    const std::optional<QImage> even = tones ? std::nullopt : evenlyLit(art, progress);
    const QImage &image = even ? *even : art;
    if (even)
        tones = darkAndLightTones(image, progress);

    const LevelRequest &request = source.level;
    const int guess = request.cellSize
                          ? 1
                          : guessCellSize(tones ? inBlackAndWhite(image, *tones) : image, progress);
    Level level = pictureLevel(art, request.cellSize.value_or(request.guessesCellSize ? guess : 1));
    level.pixels = sampleCells(image, level.cellSize, progress);
    if (even)
        level.notes << tr("It is read as a photograph, with its uneven light taken out.");
    if (guess > 1)
        level.notes << (request.guessesCellSize
                            ? tr("The picture seems to have %1 pixels to a cell.")
                            : tr("Each pixel is a cell, though the picture seems to have %1 pixels "
                                 "to one. --cell-size %1 reads it so."))
                           .arg(guess);
    if (level.cellSize > 1 && 2 * wallShareOf(level.pixels, tones) < wallShareOf(image, tones))
        level.notes << tr(
            "Most walls are thinner than a cell, and are lost. Take fewer pixels to a cell.");
    proposePictureRules(level, tones, progress);
    return level;
}

} // namespace

Level pictureLevel(const QImage &image, int cellSize)
{
    Level level;
    level.editor = Level::Editor::Picture;
    level.shape = std::make_shared<SquareGrid>(cellsOfPicture(image.size(), cellSize));
    level.cellSize = cellSize;
    level.toMap = QTransform::fromScale(1.0 / cellSize, 1.0 / cellSize);
    level.tileSize = QSizeF(cellSize, cellSize);
    level.tiles.push_back({.image = image, .source = image.rect()});
    level.layers.push_back({.kind = LevelLayer::Kind::Picture, .sprites = {{1, image.rect()}}});
    return level;
}

LevelPtr withUnevenLight(const Level &level, const Progress &progress)
{
    if (level.editor != Level::Editor::Picture)
        return nullptr;
    Level asTaken = level;
    asTaken.pixels = sampleCells(level.tiles.back().image, level.cellSize, progress);
    if (asTaken.pixels == level.pixels)
        return nullptr;
    asTaken.notes = {tr("The photograph's uneven light is left in, as when this project was saved. "
                        "Import the picture again to have it taken out.")};
    proposePictureRules(asTaken, std::nullopt, progress);
    return std::make_shared<const Level>(std::move(asTaken));
}

Format imageFormat()
{
    return {.name = tr("Image"),
            .extensions = {"png", "bmp", "gif", "jpg", "jpeg", "pgm", "pbm", "ppm"},
            .readLevel = readPicture};
}

} // namespace pathsmith
