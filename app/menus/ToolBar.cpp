#include "app/menus/Menus.h"
#include "widgets/look/Controls.h"

#include <QActionGroup>
#include <QMainWindow>
#include <QToolBar>

namespace pathsmith {

namespace {

QAction *addButton(QToolBar *bar, QAction *action,
                   Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly)
{
    QToolButton *button = actionButton(action, 20);
    button->setToolButtonStyle(style);
    return bar->addWidget(button);
}

/// Each shows only while the tool has a use for it.
void addToolOptions(QToolBar *bar, const MenuContext &context)
{
    Editor &editor = context.editor;
    Toolbox &toolbox = context.toolbox;
    auto *size = new NumberBox(1, Editor::largestBrush, 1, tr("Brush size"));
    size->setObjectName("brushSize");
    size->setFixedWidth(62);
    QObject::connect(size, &NumberBox::valueChanged, bar,
                     [&editor](double value) { editor.setBrushSize(int(value)); });
    const QList<QAction *> sizeParts = {bar->addWidget(plainLabel(tr("Size"), "caption")),
                                        bar->addWidget(size)};
    QList<QAction *> figureParts;
    for (const char *name : {"ellipse", "filled"})
        figureParts << addButton(bar, context.window.findChild<QAction *>(name),
                                 Qt::ToolButtonTextBesideIcon);
    follow(bar, toolbox, &Toolbox::changed, [=, &editor, &toolbox] {
        size->setValue(editor.brushSize());
        for (QAction *part : sizeParts)
            part->setVisible(toolbox.current().usesBrushSize());
        for (QAction *part : figureParts)
            part->setVisible(&toolbox.current() == &toolbox.figureTool());
    });
}

void addOverlayBox(QToolBar *bar, Workspace &workspace)
{
    QComboBox *box = choiceBox(choices<OverlayKind>(), tr("Overlay"));
    box->setObjectName("overlay");
    QObject::connect(box, &QComboBox::activated, bar, [&workspace](int index) {
        workspace.changeOptions(
            [&](WorkspaceOptions &options) { options.view.overlay = OverlayKind(index); });
    });
    follow(bar, workspace, &Workspace::optionsChanged,
           [box, &workspace] { box->setCurrentIndex(int(workspace.options().view.overlay)); });
    bar->addWidget(plainLabel(tr("Overlay"), "caption"));
    bar->addWidget(box);
    bar->addSeparator();
}

} // namespace

QToolBar *makeToolBar(const MenuContext &context)
{
    const auto action = [&](const char *name) { return context.window.findChild<QAction *>(name); };
    auto *bar = new QToolBar(tr("Toolbar"), &context.window);
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->addActions({action("new"), action("open"), action("save")});
    bar->addSeparator();
    bar->addActions({action("undo"), action("redo")});
    bar->addSeparator();
    bar->addActions(context.window.findChild<QActionGroup *>("tools")->actions());
    for (QAction *each : bar->actions())
        bar->widgetForAction(each)->setAccessibleName(each->iconText());
    bar->addSeparator();
    addToolOptions(bar, context);

    auto *gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    addOverlayBox(bar, context.editor.workspace());
    for (const char *name : {"compare", "walk"})
        addButton(bar, action(name), Qt::ToolButtonTextBesideIcon);
    return bar;
}

} // namespace pathsmith
