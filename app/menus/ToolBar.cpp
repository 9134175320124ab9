#include "app/menus/Menus.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Switch.h"
#include "widgets/parts/TerrainBox.h"

#include <QActionGroup>
#include <QMainWindow>
#include <QToolBar>

namespace pathsmith {

namespace {

/// The tools that have no button of their own are behind a last one.
void addToolButtons(QToolBar *bar, const SharedActions &shared, const Document &document,
                    const Toolbox &toolbox)
{
    auto *more = new Menu(tr("More Tools"), bar);
    const auto addButtons = [&](const auto &isShown) {
        for (const std::unique_ptr<Tool> &tool : toolbox.tools()) {
            QAction *place = bar->addWidget(actionButton(shared.tools.at(tool.get()), 20));
            callNowAndOn(bar, toolbox, &Toolbox::changed,
                         [place, isShown, &tool] { place->setVisible(isShown(*tool)); });
        }
    };
    addButtons([&document](const Tool &tool) { return tool.isOnToolbar(document.project()); });
    QObject::connect(more, &QMenu::aboutToShow, more, [more, &shared, &document, &toolbox] {
        more->clear();
        for (const std::unique_ptr<Tool> &tool : toolbox.tools()) {
            if (!tool->isOnToolbar(document.project()))
                more->addAction(shared.tools.at(tool.get()));
        }
    });
    auto *button = new QToolButton;
    button->setObjectName("moreTools");
    button->setAccessibleName(more->title());
    button->setToolTip(tr("More tools: select, fence, link and others"));
    button->setIcon(themedIcon("more"));
    button->setIconSize(bar->iconSize());
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(more);
    bar->addWidget(button);
    // The one of them that is in hand shows after it, so that no button moves.
    addButtons([&document, &toolbox](const Tool &tool) {
        return !tool.isOnToolbar(document.project()) && &toolbox.current() == &tool;
    });
}

/// Each shows only while the tool has a use for it.
void addToolOptions(QToolBar *bar, const SharedActions &shared, Brush &brush,
                    const Toolbox &toolbox)
{
    auto *size = new NumberBox(1, Brush::largest, 1, tr("Brush size"));
    size->setObjectName("brushSize");
    size->setFixedWidth(62);
    QObject::connect(size, &NumberBox::valueChanged, bar,
                     [&brush](double value) { brush.setSize(int(value)); });
    const QList<QAction *> sizeParts = {bar->addWidget(plainLabel(tr("Size"), "caption")),
                                        bar->addWidget(size)};
    QList<QAction *> figureParts;
    for (QAction *action : {shared.ellipse, shared.filled})
        figureParts << bar->addWidget(actionButton(action, 20));
    QComboBox *forms = choiceBox({}, tr("Form"));
    for (const Choice &form : choices<OutlineForm>())
        forms->addItem(tr(form.label), form.key);
    QObject::connect(forms, &QComboBox::activated, bar,
                     [&shared](int form) { shared.outlineForms[form]->trigger(); });
    QAction *formPart = bar->insertWidget(sizeParts[0], forms);
    callNowAndOn(bar, toolbox, &Toolbox::changed, [=, &brush, &toolbox] {
        size->setValue(brush.size());
        forms->setCurrentIndex(int(toolbox.tool<OutlineTool>().form));
        formPart->setVisible(&toolbox.current() == &toolbox.tool<OutlineTool>());
        for (QAction *part : sizeParts)
            part->setVisible(toolbox.current().usesBrushSize());
        for (QAction *part : figureParts)
            part->setVisible(&toolbox.current() == &toolbox.tool<FigureTool>());
    });
}

void addOverlayBox(QToolBar *bar, const Document &document, ViewSettings &viewSettings,
                   const Toolbox &toolbox)
{
    // On a small screen, further tools and these tools' options need the label's room.
    QAction *label = bar->addWidget(plainLabel(tr("Overlay"), "caption"));
    callNowAndOn(bar, toolbox, &Toolbox::changed, [label, &document, &toolbox] {
        const auto buttons = std::ranges::count_if(toolbox.tools(), [&](const auto &tool) {
            return tool->isOnToolbar(document.project());
        });
        label->setVisible(buttons <= 7 && &toolbox.current() != &toolbox.tool<FigureTool>()
                          && &toolbox.current() != &toolbox.tool<OutlineTool>());
    });
    QComboBox *box = choiceBox(choices<OverlayKind>(), tr("Overlay"));
    box->setObjectName("overlay");
    box->setMinimumWidth(96);
    QObject::connect(box, &QComboBox::activated, bar, [&viewSettings](int index) {
        viewSettings.change([&](ViewOptions &options) { options.overlay = OverlayKind(index); });
    });
    callNowAndOn(bar, viewSettings, &ViewSettings::changed, [box, &viewSettings] {
        box->setCurrentIndex(int(viewSettings.options().overlay));
    });

    bar->addWidget(box);
    bar->addSeparator();
}

} // namespace

QToolBar *makeToolBar(QWidget &window, SharedActions &shared, const Document &document,
                      ViewSettings &viewSettings, Brush &brush, const Toolbox &toolbox,
                      const WindowLayout &layout)
{
    auto *bar = new QToolBar(tr("Toolbar"), &window);
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->addActions({shared.open, shared.save});
    bar->addSeparator();
    bar->addActions({shared.undo, shared.redo});
    bar->addSeparator();
    for (QAction *each : bar->actions())
        bar->widgetForAction(each)->setAccessibleName(each->iconText());
    addToolButtons(bar, shared, document, toolbox);
    bar->addSeparator();
    QComboBox *terrains = terrainBox(document, brush);
    QAction *choice = shared.terrainChoice = bar->addWidget(terrains);
    choice->setObjectName("terrainChoice");
    choice->setToolTip(terrains->toolTip());
    addToolOptions(bar, shared, brush, toolbox);

    auto *gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    addOverlayBox(bar, document, viewSettings, toolbox);
    // Each layout has the switch that belongs to it, and the other's while that is on.
    for (const auto &[action, home] :
         {std::pair(shared.compare, Layout::Explain), {shared.walk, Layout::Design}}) {
        const auto show = [place = bar->addWidget(new Switch(action)), action = action, home = home,
                           &layout] {
            place->setVisible(action->isChecked() || layout.current() == home);
        };
        QObject::connect(action, &QAction::toggled, bar, show);
        callNowAndOn(bar, layout, &WindowLayout::switched, show);
    }
    return bar;
}

} // namespace pathsmith
