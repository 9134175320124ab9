#include "app/menus/Menus.h"
#include "widgets/controls/Controls.h"
#include "widgets/tools/PredictTool.h"

#include <QActionGroup>
#include <QMainWindow>

namespace pathsmith {

namespace {

void addFigureOptions(Menu *menu, SharedActions &shared, Toolbox &toolbox)
{
    FigureTool &figures = toolbox.tool<FigureTool>();
    QAction *ellipse = shared.ellipse = menu->addToggle(
        {"ellipse", tr("Elli&pse"), tr("Draw ellipses, not rectangles")}, [&](bool on) {
            figures.figure = on ? Figure::Ellipse : Figure::Rectangle;
            toolbox.choose(figures);
        });
    QAction *filled = shared.filled = menu->addToggle(
        {"filled", tr("Fille&d"), tr("Fill rectangles and ellipses"), {Qt::SHIFT | Qt::Key_P}},
        [&](bool on) {
            figures.filled = on;
            toolbox.choose(figures);
        });
    callNowAndOn(menu, toolbox, &Toolbox::changed, [=, &figures] {
        ellipse->setChecked(figures.figure == Figure::Ellipse);
        filled->setChecked(figures.filled);
    });
}

void addOutlineForms(Menu *menu, SharedActions &shared, Toolbox &toolbox, const Document &document)
{
    OutlineTool &tool = toolbox.tool<OutlineTool>();
    for (std::size_t index = 0; index < choices<OutlineForm>().size(); ++index) {
        const auto form = OutlineForm(index);
        QAction *action = menu->addToggle({QStringLiteral("outline-") + keyOf(form), labelOf(form),
                                           tr("Draw on the mesh with this form")},
                                          [&toolbox, &tool, form](bool /*on*/) {
                                              tool.form = form;
                                              toolbox.choose(tool);
                                          });
        shared.outlineForms << action;
        callNowAndOn(menu, toolbox, &Toolbox::changed, [=, &tool, &document] {
            action->setChecked(tool.form == form);
            action->setVisible(tool.appliesTo(document.project()));
        });
    }
}

void addTerrainKeys(Menu *menu, const Document &document, Brush &brush)
{
    menu->setProperty("summary", tr("1 to 9"));
    for (int index = 0; index < 9; ++index) {
        QAction *action =
            menu->addToggle({QStringLiteral("terrain%1").arg(index + 1),
                             {},
                             tr("Paint with this terrain"),
                             {Qt::Key_1 + index}},
                            [&brush, index](bool /*on*/) { brush.chooseTerrain(index); });
        const auto update = [action, &document, &brush, index] {
            const bool exists = index < std::ssize(document.map().terrains);
            action->setVisible(exists);
            action->setText(exists
                                ? plainMenuText(document.map().terrains[index].title().simplified())
                                : QString());
            action->setChecked(brush.terrain() == index);
        };
        callNowAndOn(menu, brush, &Brush::changed, update);
    }
}

} // namespace

void addTool(Menu *menu, SharedActions &shared, const Document &document, Toolbox &toolbox,
             Tool &tool)
{
    QAction *action = shared.tools[&tool] =
        menu->addToggle(tool.action(), [&toolbox, &tool](bool /*on*/) {
            FigureTool &figures = toolbox.tool<FigureTool>();
            if (&tool == &figures && &toolbox.current() == &figures)
                figures.figure =
                    figures.figure == Figure::Rectangle ? Figure::Ellipse : Figure::Rectangle;
            if (OutlineTool &outlines = toolbox.tool<OutlineTool>();
                &tool == &outlines && &toolbox.current() == &outlines)
                outlines.form =
                    OutlineForm((std::size_t(outlines.form) + 1) % choices<OutlineForm>().size());
            toolbox.choose(tool);
        });
    callNowAndOn(menu, toolbox, &Toolbox::changed, [action, &toolbox, &tool, &document] {
        action->setChecked(&toolbox.current() == &tool);
        action->setVisible(tool.appliesTo(document.project()));
    });
}

Menu *makeKeyCursorMenu(QWidget &window, Toolbox &toolbox)
{
    auto *menu = new Menu(tr("&Keyboard Cursor"), &window);
    const auto addMove = [&](const char *name, const QString &text, Qt::Key key, QPoint direction) {
        menu->add({name, text, tr("Move the keyboard cursor"), {Qt::CTRL | key}},
                  [&toolbox, direction] { toolbox.moveKeyCursor(direction); });
    };
    addMove("cursorLeft", tr("Cursor &Left"), Qt::Key_Left, {-1, 0});
    addMove("cursorRight", tr("Cursor &Right"), Qt::Key_Right, {1, 0});
    addMove("cursorUp", tr("Cursor &Up"), Qt::Key_Up, {0, -1});
    addMove("cursorDown", tr("Cursor &Down"), Qt::Key_Down, {0, 1});
    const QList<QAction *> clicks = {
        menu->add({"applyTool",
                   tr("&Apply the Tool"),
                   tr("Act as a left click at the keyboard cursor"),
                   {Qt::Key_Return, Qt::Key_Enter}},
                  [&toolbox] { toolbox.applyAtKeyCursor(Qt::LeftButton); }),
        menu->add({"applyOther",
                   tr("&Erase, or Place the Goal"),
                   tr("Act as a right click at the keyboard cursor"),
                   {Qt::SHIFT | Qt::Key_Return, Qt::SHIFT | Qt::Key_Enter}},
                  [&toolbox] { toolbox.applyAtKeyCursor(Qt::RightButton); }),
    };
    for (QAction *click : clicks)
        click->setAutoRepeat(false);
    return menu;
}

Menu *makeToolsMenu(QWidget &window, SharedActions &shared, const Document &document, Brush &brush,
                    Toolbox &toolbox)
{

    auto *menu = new Menu(tr("&Tools"), &window);
    auto *group = new QActionGroup(menu);
    group->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    for (const std::unique_ptr<Tool> &tool : toolbox.tools()) {
        // That one does nothing to the map, and stands in the Search menu.
        if (tool.get() == &toolbox.tool<PredictTool>())
            continue;
        addTool(menu, shared, document, toolbox, *tool);
        group->addAction(shared.tools[tool.get()]);
    }
    menu->addSeparator();
    Menu *options = menu->addSubmenu(tr("Tool &Options"));
    addFigureOptions(options, shared, toolbox);
    options->addSeparator();
    addOutlineForms(options, shared, toolbox, document);
    options->addSeparator();
    const auto resize = [&brush](int direction) {
        brush.setSize(brush.size() + direction * std::max(1, brush.size() / 6));
    };
    options->add(
        {"smallerBrush", tr("Smaller Brush"), tr("Make the brush smaller"), {Qt::Key_BracketLeft}},
        [resize] { resize(-1); });
    options->add(
        {"largerBrush", tr("Larger Brush"), tr("Make the brush larger"), {Qt::Key_BracketRight}},
        [resize] { resize(1); });
    QAction *spare = options->addToggle(
        {"spareBlocked", tr("D&on't Paint over Walls"), tr("Leave blocked cells as they are")},
        [&brush](bool on) { brush.setSparesBlocked(on); });
    callNowAndOn(menu, brush, &Brush::changed,
                 [spare, &brush] { spare->setChecked(brush.sparesBlocked()); });
    addTerrainKeys(menu->addSubmenu(tr("Paint &With")), document, brush);
    return menu;
}

} // namespace pathsmith
