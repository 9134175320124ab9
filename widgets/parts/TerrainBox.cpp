#include "widgets/parts/TerrainBox.h"

#include "widgets/look/Controls.h"
#include "widgets/parts/Swatch.h"

namespace pathsmith {

QComboBox *terrainBox(const Document &document, Brush &brush)
{
    QComboBox *box = choiceBox({}, tr("Terrain to paint with"));
    box->setObjectName("terrainBox");
    box->setFixedWidth(124);
    const auto follow = [box, &document, &brush] {
        box->clear();
        for (const Terrain &terrain : document.map().terrains) {
            QPixmap swatch(32, 32);
            swatch.setDevicePixelRatio(2);
            swatch.fill(Qt::transparent);
            QPainter painter(&swatch);
            paintSwatch(painter, {0.5, 0.5, 15, 15}, terrain, Qt::gray);
            painter.end();
            box->addItem(swatch, terrain.title().simplified());
        }
        box->setCurrentIndex(brush.terrain());
    };
    QObject::connect(box, &QComboBox::activated, &brush, &Brush::setTerrain);
    QObject::connect(&brush, &Brush::changed, box, follow);
    follow();
    return box;
}

} // namespace pathsmith
