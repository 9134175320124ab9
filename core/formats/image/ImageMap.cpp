#include "core/formats/image/ImageMap.h"

#include "core/formats/image/CellSize.h"
#include "core/formats/image/PictureRules.h"
#include "core/io/Files.h"
#include "core/level/RuleEngine.h"
#include "core/map/SquareGrid.h"

namespace pathsmith {
namespace {

double darkShareOf(const QImage &image)
{
    qint64 dark = 0;
    for (int y = 0; y < image.height(); ++y)
        dark += std::ranges::count_if(pixelRow(image, y),
                                      [](QRgb pixel) { return qGray(pixel) < 128; });
    return double(dark) / image.width() / image.height();
}

Level readPicture(const InputFile &source, LevelFiles & /*files*/)
{
    const QImage image = decodeImage(source.bytes, ExifRotation::ByExif);
    const LevelRequest &request = source.level;
    const int guess = request.cellSize ? 1 : guessCellSize(image, source.progress);
    Level level =
        pictureLevel(image, request.cellSize.value_or(request.guessesCellSize ? guess : 1));
    level.pixels = sampleCells(image, level.cellSize, source.progress);
    if (guess > 1)
        level.notes << (request.guessesCellSize
                            ? tr("The picture seems to have %1 pixels to a cell.")
                            : tr("Each pixel is a cell, though the picture seems to have %1 pixels "
                                 "to one. --cell-size %1 reads it so."))
                           .arg(guess);
    if (level.cellSize > 1 && 2 * darkShareOf(level.pixels) < darkShareOf(image))
        level.notes << tr(
            "Most dark lines are thinner than a cell, and are lost. Take fewer pixels to a cell.");
    proposePictureRules(level, source.progress);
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

Format imageFormat()
{
    return {.name = tr("Image"),
            .extensions = {"png", "bmp", "gif", "jpg", "jpeg", "pgm", "pbm", "ppm"},
            .readLevel = readPicture};
}

} // namespace pathsmith
