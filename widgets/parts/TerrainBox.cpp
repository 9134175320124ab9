#include "widgets/parts/TerrainBox.h"

#include "widgets/controls/Controls.h"
#include "widgets/parts/Swatch.h"

namespace pathsmith {

QComboBox *terrainBox(const Document &document, Brush &brush)
{
    QComboBox *box = choiceBox({}, tr("Terrain to paint with"));
    box->setObjectName("terrainBox");
    box->setFixedWidth(124);
    const auto refresh = [box, &document, &brush] {
        box->clear();
        for (const Terrain &terrain : document.map().terrains) {
            box->addItem(swatchIcon(terrain), terrain.title().simplified());
        }
        box->setCurrentIndex(brush.terrain());
    };
    QObject::connect(box, &QComboBox::activated, &brush, &Brush::chooseTerrain);
    QObject::connect(&brush, &Brush::changed, box, refresh);
    refresh();
    return box;
}

} // namespace pathsmith
