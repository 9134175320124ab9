#include "widgets/panels/StatusBar.h"

#include "widgets/look/Controls.h"
#include "widgets/tools/Toolbox.h"

namespace pathsmith {

namespace {

QString pointerText(const Editor &editor, const Camera &camera)
{
    QStringList parts;
    if (const CellId cell = editor.hoveredCell(); cell != noCell) {
        parts << editor.shape().cellName(cell);
        if (const std::optional<WorldFrame> &world = editor.project().world) {
            const QPointF metres = world->toMetres(editor.shape().centre(cell), editor.shape());
            parts << tr("%L1 m, %L2 m").arg(metres.x(), 0, 'f', 2).arg(metres.y(), 0, 'f', 2);
        }
        parts << editor.map().terrainAt(cell).title().left(32);
    }
    return (parts << tr("%1%").arg(shortNumber(camera.zoom() * 100, 2))).join(u" · ");
}

} // namespace

StatusBar::StatusBar(Editor &editor, const Camera &camera, const Toolbox &toolbox)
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
    addPermanentWidget(hint, 1);
    addPermanentWidget(pointer);

    const auto follow = [=, &editor, &camera, &toolbox] {
        shape->setText(editor.shape().description());
        hint->setText(editor.selection().isEmpty() || &toolbox.current() == &toolbox.selectTool()
                          ? toolbox.current().hint()
                          : tr("Painting stays inside the selection · Esc deselects"));
        pointer->setText(pointerText(editor, camera));
    };
    connect(&editor.document(), &Document::changed, this, follow);
    connect(&editor, &Editor::inspectedCellChanged, this, follow);
    connect(&editor, &Editor::selectionChanged, this, follow);
    connect(&toolbox, &Toolbox::changed, this, follow);
    connect(&camera, &Camera::changed, this, follow);
    follow();
}

} // namespace pathsmith
