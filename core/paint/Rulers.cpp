#include "core/paint/Rulers.h"

#include "core/map/Grid.h"
#include "core/paint/Batches.h"
#include "core/paint/LevelOfDetail.h"

#include <QPainter>

namespace pathsmith {

void paintRulers(QPainter &painter, const Scene &scene, const Viewport &view)
{
    const Grid *grid = scene.map.shape->grid();
    const LevelOfDetail detail(*scene.map.shape, view);
    if (!grid || grid->levels() || !scene.options.rulers
        || scene.options.overlay == OverlayKind::PathOnly || !view.isUpright() || !detail.arrows())
        return;
    const QRect shown = grid->positionsNear(view.visible());
    const QRectF map = view.transform().mapRect(grid->bounds());
    // Beside a map with room round it, the numbers grow with its cells.
    const double size = std::clamp(
        std::min(detail.cell / 4, std::min(map.left() / 1.6, map.top() / 1.4)), 10.0, 22.0);
    const auto widthOf = [&](int number) {
        return size * (0.62 * double(QString::number(number).size()) + 0.3);
    };
    const QRectF across(map.left(), std::max(0.0, map.top() - 1.4 * size), map.width(), 1.4 * size);
    const QRectF down(std::max(0.0, map.left() - widthOf(shown.bottom())), map.top(),
                      widthOf(shown.bottom()), map.height());
    for (const QRectF &strip : {across, down}) {
        if (grown(strip, -2).intersects(map))
            painter.fillRect(strip & QRectF(QPointF(), view.size()), QColor(scene.backdrop.fill));
    }

    LabelBatch labels;
    const QPointF origin = grid->blockOrigin();
    const int every =
        widthOf(shown.right()) > grid->pitch().width() * view.transform().m11() ? 2 : 1;
    for (int x = shown.left() / every * every; x <= shown.right(); x += every) {
        if (const double at =
                view.toScreen({origin.x() + (x + 0.5) * grid->pitch().width(), 0}).x();
            at > down.right() + 4)
            labels.add({at, across.center().y()}, QString::number(x));
    }
    for (int y = shown.top(); y <= shown.bottom(); ++y) {
        if (const double at =
                view.toScreen({0, origin.y() + (y + 0.5) * grid->pitch().height()}).y();
            at > across.bottom() + 4)
            labels.add({down.center().x(), at}, QString::number(y));
    }
    labels.draw(painter, size, QFont::Medium, scene.backdrop.text, 100);
}

} // namespace pathsmith
