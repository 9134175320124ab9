#include "core/export/Pictures.h"

#include "core/export/Gif.h"
#include "core/export/Reports.h"
#include "core/io/Files.h"
#include "core/io/JsonOutput.h"
#include "core/paint/Legend.h"

#include <QFileInfo>
#include <QPainter>
#include <QSvgGenerator>

namespace pathsmith {

namespace {

int marginFor(int width)
{
    return std::min(14, width / 20);
}

int legendHeightFor(bool withLegend, int width)
{
    constexpr int leastWidth = 240;
    return withLegend && width >= leastWidth ? legendHeight - 8 : 0;
}

void paintPicture(QPainter &painter, const Scene &scene, QSize size)
{
    const int legend = legendHeightFor(scene.search != nullptr, size.width());
    const Viewport view =
        Viewport::fitting(scene.map.shape->bounds(), scene.projection(),
                          QSizeF(size.width(), size.height() - legend), marginFor(size.width()));
    QImage canvas;
    painter.fillRect(QRect(QPoint(), size), QColor(scene.backdrop.fill));
    paintScene(painter, scene, view, canvas);
    if (legend > 0)
        paintLegend(painter, QRectF(0, size.height() - legend - 3, size.width(), legend), scene,
                    view);
}

void writeSvg(const Scene &scene, int width, QIODevice &file)
{
    const QSize size = pictureSize(scene.bounds(), width, scene.search != nullptr);
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setSize(size);
    svg.setResolution(96);
    svg.setViewBox(QRect(QPoint(), size));
    // Qt does not escape these two, so they never hold a user's text.
    svg.setTitle(QStringLiteral("Pathsmith"));
    svg.setDescription(scene.map.shape->description());
    QPainter painter(&svg);
    paintPicture(painter, scene, size);
}

const Solution &solutionOf(const Scene &scene)
{
    if (!scene.search)
        throw Error(tr("There is no search to write. Give the map a start and a goal."));
    return scene.search->solution;
}

} // namespace

QSize pictureSize(const QRectF &bounds, int width, bool withLegend)
{
    const int margin = marginFor(width);
    const double height = std::ceil((width - 2 * margin) * bounds.height() / bounds.width())
                          + 2 * margin + legendHeightFor(withLegend, width);
    // A tall, thin map gets room at its sides instead of an endless picture.
    const QSize size(width, int(std::min<double>({height, 4.0 * width, PictureOptions::widest})));
    if (qint64(size.width()) * size.height() > qint64(1) << 27)
        throw Error(tr("A picture of %1 x %2 is past the limit of 134 million pixels.")
                        .arg(size.width())
                        .arg(size.height()));
    return size;
}

QImage renderImage(const Scene &scene, int width)
{
    QImage image(pictureSize(scene.bounds(), width, scene.search != nullptr), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    QPainter painter(&image);
    paintPicture(painter, scene, image.size());
    return image;
}

void exportScene(const Scene &scene, const std::optional<WorldFrame> &world, const QString &path,
                 const PictureOptions &options, Progress &progress)
{
    const auto is = [&](QStringView extension) {
        return path.endsWith(extension, Qt::CaseInsensitive);
    };
    writeFile(path, [&](QIODevice &file) {
        if (is(u".png")) {
            file.write(encodePng(renderImage(scene, options.width)));
        } else if (is(u".svg")) {
            writeSvg(scene, options.width, file);
        } else if (is(u".gif")) {
            writeGif(scene, solutionOf(scene).stepCount(), options, file, progress);
        } else if (is(u".trace.json")) {
            writePosthocTrace(solutionOf(scene), file, progress);
        } else if (is(u".json")) {
            file.write(jsonBlock("{}",
                                 jsonMembers(solutionJson(solutionOf(scene), world),
                                             {"status", "cost", "length"}),
                                 0)
                       + '\n');
        } else if (is(u".csv")) {
            file.write(pathTable(solutionOf(scene), world).toUtf8());
        } else {
            throw Error(
                tr("The extension %1 is not one of: .png, .svg, .gif, .trace.json, .json, .csv.")
                    .arg(quoted(u'.' + QFileInfo(path).suffix())));
        }
    });
}

QString exportLoss(const Map &map, const QString &path)
{
    const bool isData =
        path.endsWith(u".json", Qt::CaseInsensitive) || path.endsWith(u".csv", Qt::CaseInsensitive);
    return isData && !(map.fences.isEmpty() && map.links.isEmpty())
               ? tr("The file holds the search or its path, but not the map's fences and links.")
               : QString();
}

} // namespace pathsmith
