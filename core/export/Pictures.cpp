#include "core/export/Pictures.h"

#include "core/export/Gif.h"
#include "core/export/Reports.h"
#include "core/export/Worksheet.h"
#include "core/io/FileSignature.h"
#include "core/io/Files.h"
#include "core/io/JsonOutput.h"
#include "core/paint/Legend.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QSvgGenerator>

namespace pathsmith {

namespace {

int marginFor(int width)
{
    return std::min(14, width / 20);
}

/// The heights of the bands of text above and below one pane's map. A tiny picture has none.
struct TextMargins {
    TextMargins(int panes, const PictureOptions &options)
        : width(options.width / panes), type(std::clamp(width / 48, 12, 64))
    {
        constexpr int leastWidth = 240;
        if (width < leastWidth)
            return;
        heading = panes > 1 ? 2 * type : 0;
        legend = options.legend
                     ? legendHeight - (width < 560 && (panes > 1 || options.story) ? 0 : 8)
                     : 0;
        story = options.story ? type * (width < 500 ? 8 : 6) : 0;
    }

    int width;
    int type; ///< The size of the letters.
    int heading = 0;
    int legend = 0;
    int story = 0;
};

/// With no search, there is no story to tell, and only an overlay needs a legend.
PictureOptions fittedTo(const PicturePanes &panes, PictureOptions options)
{
    options.legend = options.legend && (panes[0].scene.search || panes[0].scene.overlay);
    options.story = options.story && panes[0].scene.search;
    return options;
}

void paintText(QPainter &painter, const QRectF &area, const QString &text, int size,
               QFont::Weight weight, int flags)
{
    QFont font = painter.font();
    font.setPixelSize(size);
    font.setWeight(weight);
    painter.save();
    painter.setFont(font);
    painter.drawText(area, flags, text);
    painter.restore();
}

void paintPane(QPainter &painter, const PicturePane &pane, const TextMargins &bands, int height)
{
    Scene scene = pane.scene;
    if (pane.pinned != noCell && scene.search && scene.search->hasCells())
        scene.secondaryPaths.push_back(
            {std::make_shared<const Polyline>(centresOf(
                 *scene.map.shape, scene.search->trace().pathTo(pane.pinned, scene.step))),
             QColor(ink::focus)});
    const int mapHeight = height - bands.heading - bands.legend - bands.story;
    const Viewport view = Viewport::fitting(scene.map.shape->bounds(), scene.projection(),
                                            QSizeF(bands.width, mapHeight), marginFor(bands.width));
    painter.save();
    painter.setPen(QColor(scene.backdrop.isDark() ? ink::paper : ink::text));
    if (bands.heading > 0)
        paintText(painter, QRectF(0, 0, bands.width, bands.heading), pane.heading, bands.type,
                  QFont::DemiBold, Qt::AlignHCenter | Qt::AlignBottom);
    painter.translate(0, bands.heading);
    QImage canvas;
    paintScene(painter, scene, view, canvas);
    if (bands.legend > 0)
        paintLegend(painter, QRectF(0, mapHeight - 3, bands.width, bands.legend), scene, view);
    if (bands.story > 0 && scene.search) {
        const Solution &solution = scene.search->solution;
        const QRectF area =
            QRectF(0, mapHeight + bands.legend, bands.width, bands.story).adjusted(14, 2, -14, 0);
        paintText(painter, area,
                  tr("Step %1 of %2").arg(countText(scene.step), countText(solution.stepCount())),
                  bands.type, QFont::DemiBold, Qt::AlignTop);
        paintText(painter, area.adjusted(0, bands.type * 1.4, 0, 0),
                  solution.trace
                      ? solution.trace->story({scene.step, scene.part}, scene.options.numbers)
                      : solution.outcome(),
                  bands.type, QFont::Normal, Qt::TextWordWrap);
    }
    painter.restore();
}

void paintPicture(QPainter &painter, const PicturePanes &panes, const PictureOptions &options,
                  QSize size)
{
    const TextMargins bands(int(panes.size()), fittedTo(panes, options));
    painter.fillRect(QRect(QPoint(), size), QColor(panes[0].scene.backdrop.fill));
    for (const PicturePane &pane : panes) {
        paintPane(painter, pane, bands, size.height());
        painter.translate(bands.width, 0);
    }
}

QSize sizeOfPanes(const PicturePanes &panes, const PictureOptions &options)
{
    return pictureSize(panes[0].scene.bounds(), int(panes.size()), fittedTo(panes, options));
}

void writeSvg(const PicturePanes &panes, const PictureOptions &options, QIODevice &file)
{
    const QSize size = sizeOfPanes(panes, options);
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setSize(size);
    svg.setResolution(96);
    svg.setViewBox(QRect(QPoint(), size));
    // Qt does not escape these two, so they never hold a user's text.
    svg.setTitle(QStringLiteral("Pathsmith"));
    svg.setDescription(panes[0].scene.map.shape->description());
    QPainter painter(&svg);
    paintPicture(painter, panes, options, size);
}

const Solution &requireSolution(const Scene &scene)
{
    if (!scene.search)
        throw Error(tr("There is no search to write. Give the map a start and a goal."));
    return scene.search->solution;
}

} // namespace

QSize pictureSize(const QRectF &bounds, int panes, const PictureOptions &options)
{
    const TextMargins bands(panes, options);
    const int width = options.width;
    const int margin = marginFor(bands.width);
    const double height = std::ceil((bands.width - 2 * margin) * bounds.height() / bounds.width())
                          + 2 * margin + bands.heading + bands.legend + bands.story;
    // A tall, thin map gets room at its sides instead of an endless picture.
    const QSize size(width, int(std::min<double>({height, 4.0 * width, PictureOptions::widest})));
    if (qint64(size.width()) * size.height() > qint64(1) << 27)
        throw Error(tr("A picture of %1 x %2 is past the limit of 134 million pixels.")
                        .arg(size.width())
                        .arg(size.height()));
    return size;
}

QImage renderImage(const PicturePanes &panes, const PictureOptions &options)
{
    QImage image(sizeOfPanes(panes, options), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    QPainter painter(&image);
    paintPicture(painter, panes, options, image.size());
    return image;
}

void exportPanes(PicturePanes panes, const std::optional<RobotFrame> &frame, const QString &path,
                 const PictureOptions &options, Progress &progress)
{
    for (PicturePane &pane : panes)
        pane.scene.pyramid = std::make_shared<const TerrainPyramid>(pane.scene.map);
    const Scene &scene = panes[0].scene;
    const auto is = [&](QStringView extension) {
        return path.endsWith(extension, Qt::CaseInsensitive);
    };
    writeFile(path, [&](QIODevice &file) {
        if (is(u".png")) {
            file.write(withSignature(encodePng(renderImage(panes, options))));
        } else if (is(u".svg")) {
            writeSvg(panes, options, file);
        } else if (is(u".gif")) {
            requireSolution(scene);
            QBuffer gif;
            gif.open(QIODevice::WriteOnly);
            writeGif(panes, options, gif, progress);
            file.write(withSignature(gif.data()));
        } else if (is(u".pdf")) {
            requireSolution(scene);
            writeWorksheets({&scene, 1}, options.answerKey, file, progress);
        } else if (is(u".trace.json")) {
            writePosthocTrace(requireSolution(scene), file, progress);
        } else if (is(u".json")) {
            file.write(jsonBlock("{}",
                                 jsonMembers(solutionJson(requireSolution(scene), frame),
                                             {"status", "cost", "length"}),
                                 0)
                       + '\n');
        } else if (is(u".csv")) {
            file.write(pathTable(requireSolution(scene), frame).toUtf8());
        } else {
            throw Error(tr("The extension %1 is not one of: .png, .svg, .gif, .pdf, .trace.json, "
                           ".json, .csv.")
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
