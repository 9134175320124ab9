#include "app/menus/Menus.h"
#include "widgets/controls/Theme.h"

#include <QMainWindow>
#include <QSettings>

namespace pathsmith {

namespace {

void addOverlays(Menu *menu, ViewSettings &viewSettings)
{
    for (std::size_t index = 0; index < choices<OverlayKind>().size(); ++index) {
        const auto kind = OverlayKind(index);
        QAction *action = menu->addToggle(
            {QStringLiteral("overlay-") + keyOf(kind), labelOf(kind),
             tr(choiceOf(kind).explanation)},
            [&viewSettings, kind](bool /*on*/) {
                viewSettings.change([&](ViewOptions &options) { options.overlay = kind; });
            });
        callNowAndOn(menu, viewSettings, &ViewSettings::changed, [action, &viewSettings, kind] {
            action->setChecked(viewSettings.options().overlay == kind);
        });
    }
    menu->addSeparator();
    menu->add(
        {"nextOverlay", tr("&Next Overlay"), tr("Show the next overlay in the list"), {Qt::Key_O}},
        [&viewSettings] {
            viewSettings.change([](ViewOptions &options) {
                options.overlay =
                    OverlayKind((std::size_t(options.overlay) + 1) % choices<OverlayKind>().size());
            });
        });
}

void addThemes(Menu *menu)
{
    for (std::size_t index = 0; index < choices<Theme>().size(); ++index) {
        const auto theme = Theme(index);
        QAction *action = menu->addToggle({QStringLiteral("theme-") + keyOf(theme), labelOf(theme),
                                           tr(choiceOf(theme).explanation)},
                                          [theme](bool /*on*/) { saveTheme(theme); });
        callNowAndOn(menu, *menu, &QMenu::aboutToShow,
                     [action, theme] { action->setChecked(savedTheme() == theme); });
    }
}

} // namespace

Menu *makeViewMenu(QWidget &window, const Document &document, ViewSettings &viewSettings,
                   Camera &camera)
{

    auto *menu = new Menu(tr("&View"), &window);
    menu->setObjectName("viewMenu");
    menu->add({"zoomIn", tr("Zoom &In"), tr("Zoom in"),
               standardKeys(QKeySequence::ZoomIn) << (Qt::CTRL | Qt::Key_Equal)},
              [&camera] { camera.setZoom(camera.zoom() * 1.5); });
    menu->add({"zoomOut", tr("Zoom &Out"), tr("Zoom out"), standardKeys(QKeySequence::ZoomOut)},
              [&camera] { camera.setZoom(camera.zoom() / 1.5); });
    menu->add({"fit", tr("&Fit the Map"), tr("Show the whole map"), {Qt::CTRL | Qt::Key_Slash}},
              [&camera] { camera.fit(); });
    menu->add({"resetZoom", tr("&Reset Zoom"), tr("Zoom to 100%"), {Qt::CTRL | Qt::Key_0}},
              [&camera] { camera.setZoom(1); });
    menu->addSeparator();
    addOverlays(menu->addSubmenu(tr("O&verlay")), viewSettings);
    Menu *shown = menu->addSubmenu(tr("&Show"));
    addOption(
        shown, viewSettings,
        {"gridLines", tr("&Grid Lines"), tr("Draw the borders of cells"), {Qt::CTRL | Qt::Key_G}},
        &ViewOptions::gridLines);
    QAction *rulers = addOption(
        shown, viewSettings,
        {"rulers", tr("R&ulers"), tr("Number the columns and rows, when zoomed in on a search")},
        &ViewOptions::rulers);
    addOption(shown, viewSettings,
              {"costs", tr("&Costs"), tr("Write each cell's cost in it, when zoomed in")},
              &ViewOptions::costs);
    addOption(shown, viewSettings,
              {"graph", tr("Grap&h"), tr("Draw the cells' centres and the moves between them")},
              &ViewOptions::graph);
    addOption(shown, viewSettings,
              {"timesTen", tr("&Numbers Times Ten"),
               tr("Write g, h, f and the costs of paths times ten, for the textbook 10 and 14")},
              [](ViewOptions &options) -> bool & { return options.numbers.timesTen; });
    callNowAndOn(menu, document, &Document::changed,
                 [rulers, &document] { rulers->setVisible(document.shape().grid() != nullptr); });
    addOption(menu, viewSettings,
              {"motion", tr("&Motion"), tr("Let each step ease in, and the path draw itself")},
              &ViewOptions::motion);
    addThemes(menu->addSubmenu(tr("&Theme")));
    return menu;
}

} // namespace pathsmith
