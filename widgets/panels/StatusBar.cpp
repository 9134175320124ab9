#include "widgets/panels/StatusBar.h"

#include "core/level/AvailableSelectors.h"
#include "core/live/LevelWatcher.h"
#include "widgets/controls/Controls.h"
#include "widgets/tools/Toolbox.h"

namespace pathsmith {

namespace {

QString pointerText(const Document &document, const InspectedCell &inspection, const Camera &camera)
{
    QStringList parts;
    if (const CellId cell = inspection.hovered(); cell != noCell) {
        parts << document.shape().cellName(cell);
        if (const QString place = editorPlace(document.project(), cell); !place.isEmpty())
            parts << place;
        parts << document.map().terrainAt(cell).title().left(32);
    }
    return (parts << tr("%1%").arg(shortNumber(camera.zoom() * 100, 2))).join(u" · ");
}

} // namespace

StatusBar::StatusBar(const Document &document, const InspectedCell &inspection,
                     const Camera &camera, const Toolbox &toolbox, const LevelWatcher &watcher)
{
    setSizeGripEnabled(false);
    QLabel *shape = plainLabel({}, "small");
    QLabel *hint = plainLabel({}, "small");
    QLabel *pointer = plainLabel({}, "small");
    hint->setObjectName("hint");
    pointer->setObjectName("pointerText");
    shape->setMinimumWidth(220);
    shape->setContentsMargins(10, 0, 0, 0);
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    pointer->setContentsMargins(0, 0, 10, 0);
    pointer->setMinimumWidth(200);
    pointer->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    addPermanentWidget(shape);
    QLabel *level = plainLabel(tr("Level not read"), "badBadge");
    level->setObjectName("levelMark");
    addPermanentWidget(level);
    level->hide();
    connect(&watcher, &LevelWatcher::problemChanged, this, [level, &watcher] {
        level->setVisible(!watcher.problem().isEmpty());
        level->setToolTip(plainToolTip(watcher.problem()));
    });
    addPermanentWidget(hint, 1);
    addPermanentWidget(pointer);

    const auto refresh = [=, &document, &inspection, &camera, &toolbox] {
        shape->setText(document.shape().description());
        const QString advice =
            document.selection().isEmpty() || &toolbox.current() == &toolbox.tool<SelectTool>()
                ? toolbox.current().hint()
                : tr("Painting stays inside the selection · Esc deselects");
        hint->setText(hint->isVisible()
                          ? hint->fontMetrics().elidedText(advice, Qt::ElideRight, hint->width())
                          : advice);
        hint->setToolTip(plainToolTip(advice));
        pointer->setText(pointerText(document, inspection, camera));
    };
    connect(&document, &Document::changed, this, refresh);
    connect(&inspection, &InspectedCell::cellChanged, this, refresh);

    connect(&toolbox, &Toolbox::changed, this, refresh);
    connect(&camera, &Camera::changed, this, refresh);
    refresh();
}

} // namespace pathsmith
