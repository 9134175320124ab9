#include "app/menus/Menus.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Switch.h"
#include "widgets/parts/TerrainBox.h"

#include <QActionGroup>
#include <QMainWindow>
#include <QToolBar>

namespace pathsmith {

namespace {

/// Each shows only while the tool has a use for it.
void addToolOptions(QToolBar *bar, const QWidget &window, Brush &brush, const Toolbox &toolbox)
{
    auto *size = new NumberBox(1, Brush::largest, 1, tr("Brush size"));
    size->setObjectName("brushSize");
    size->setFixedWidth(62);
    QObject::connect(size, &NumberBox::valueChanged, bar,
                     [&brush](double value) { brush.setSize(int(value)); });
    const QList<QAction *> sizeParts = {bar->addWidget(plainLabel(tr("Size"), "caption")),
                                        bar->addWidget(size)};
    QList<QAction *> figureParts;
    for (const char *name : {"ellipse", "filled"})
        figureParts << bar->addWidget(actionButton(window.findChild<QAction *>(name), 20));
    QComboBox *forms = choiceBox({}, tr("Form"));
    for (const Choice &form : choices<OutlineForm>())
        forms->addItem(tr(form.label), form.key);
    QObject::connect(forms, &QComboBox::activated, bar, [&window, forms] {
        window.findChild<QAction *>("outline-" + forms->currentData().toString())->trigger();
    });
    QAction *formPart = bar->insertWidget(sizeParts[0], forms);
    follow(bar, toolbox, &Toolbox::changed, [=, &brush, &toolbox] {
        size->setValue(brush.size());
        forms->setCurrentIndex(int(toolbox.outlineTool().form));
        formPart->setVisible(&toolbox.current() == &toolbox.outlineTool());
        for (QAction *part : sizeParts)
            part->setVisible(toolbox.current().usesBrushSize());
        for (QAction *part : figureParts)
            part->setVisible(&toolbox.current() == &toolbox.figureTool());
    });
}

void addOverlayBox(QToolBar *bar, Workspace &workspace, const Toolbox &toolbox)
{
    // On a small screen, these tools' options need the label's room.
    QAction *label = bar->addWidget(plainLabel(tr("Overlay"), "caption"));
    follow(bar, toolbox, &Toolbox::changed, [label, &toolbox] {
        label->setVisible(&toolbox.current() != &toolbox.figureTool()
                          && &toolbox.current() != &toolbox.outlineTool());
    });
    QComboBox *box = choiceBox(choices<OverlayKind>(), tr("Overlay"));
    box->setObjectName("overlay");
    QObject::connect(box, &QComboBox::activated, bar, [&workspace](int index) {
        workspace.changeOptions(
            [&](WorkspaceOptions &options) { options.view.overlay = OverlayKind(index); });
    });
    follow(bar, workspace, &Workspace::optionsChanged,
           [box, &workspace] { box->setCurrentIndex(int(workspace.options().view.overlay)); });

    bar->addWidget(box);
    bar->addSeparator();
}

} // namespace

QToolBar *makeToolBar(QWidget &window, const Document &document, Workspace &workspace, Brush &brush,
                      const Toolbox &toolbox)
{
    const auto action = [&](const char *name) { return window.findChild<QAction *>(name); };
    auto *bar = new QToolBar(tr("Toolbar"), &window);
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->addActions({action("new"), action("open"), action("save")});
    bar->addSeparator();
    bar->addActions({action("undo"), action("redo")});
    bar->addSeparator();
    for (QAction *each : bar->actions())
        bar->widgetForAction(each)->setAccessibleName(each->iconText());
    for (const std::unique_ptr<Tool> &tool : toolbox.tools()) {
        QAction *place =
            bar->addWidget(actionButton(window.findChild<QAction *>(tool->action().name), 20));
        follow(bar, toolbox, &Toolbox::changed, [place, &document, &toolbox, &tool] {
            place->setVisible(tool->isOnToolbar(document.project())
                              || &toolbox.current() == tool.get());
        });
    }
    bar->addSeparator();
    QComboBox *terrains = terrainBox(document, brush);
    QAction *choice = bar->addWidget(terrains);
    choice->setObjectName("terrainChoice");
    choice->setToolTip(terrains->toolTip());
    addToolOptions(bar, window, brush, toolbox);

    auto *gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    addOverlayBox(bar, workspace, toolbox);
    for (const char *name : {"compare", "walk"})
        bar->addWidget(new Switch(action(name)));
    return bar;
}

} // namespace pathsmith
