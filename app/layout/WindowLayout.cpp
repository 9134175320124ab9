#include "app/layout/WindowLayout.h"

#include "widgets/controls/Actions.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Theme.h"

#include <QEvent>
#include <QMainWindow>
#include <QMenuBar>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QToolButton>

namespace pathsmith {

namespace {

/// Of each sidebar, until the user drags it. A narrow window has the least.
constexpr int usualWidth = 290;
constexpr std::array leastWidths = {268, 240};
constexpr std::array firstOverlays = {OverlayKind::PathOnly, OverlayKind::Search};
constexpr std::array layouts = {Layout::Design, Layout::Explain};

/// The switches that are remembered, by their keys in the settings.
std::vector<std::pair<QString, bool *>> rememberedSwitches(ViewOptions &view)
{
    return {{"view/gridLines", &view.gridLines}, {"view/costs", &view.costs},
            {"view/spots", &view.namedObjects},  {"view/graph", &view.graph},
            {"view/rulers", &view.rulers},       {"view/timesTen", &view.numbers.timesTen},
            {"view/motion", &view.motion}};
}

QString settingsKey(Layout layout, const char *name)
{
    return QStringLiteral("window/%1/%2").arg(keyOf(layout), name);
}

template <class Enum> Enum savedChoice(const QSettings &settings, const QString &key, Enum fallback)
{
    const qsizetype index = keysOf<Enum>().indexOf(settings.value(key).toString());
    return index < 0 ? fallback : Enum(index);
}

} // namespace

template <> std::span<const Choice> choices<Layout>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"design", "Design", "Show the level, its terrains and its routes"},
        {"explain", "Explain", "Show the search, its lists and its story"},
    });
    return all;
}

WindowLayout::WindowLayout(QMainWindow &window, SearchSetup &setup, ViewSettings &viewSettings,
                           Player &player, const Camera &camera)
    : m_window(window), m_setup(setup), m_viewSettings(viewSettings), m_player(player),
      m_camera(camera), m_splitter(new QSplitter)
{
    m_splitter->setHandleWidth(1);
    m_splitter->setChildrenCollapsible(false);
    for (const PanelPlacement::Sidebar side : {PanelPlacement::Left, PanelPlacement::Right})
        m_splitter->addWidget(makeSidebar(side));
    window.setCentralWidget(m_splitter);
    window.installEventFilter(this);
    connect(m_splitter, &QSplitter::splitterMoved, this, [this](int /*position*/, int handle) {
        const auto side = std::size_t(handle - 1);
        arrangement().widths[side] = m_sidebars[side]->width();
    });
    connect(&setup, &SearchSetup::changed, this, &WindowLayout::arrange);
    connect(&camera, &Camera::changed, this, [this, &setup] {
        // In a world, the findings need the room.
        const bool isZoomedIn = !m_camera.showsAll() && !setup.project().map.shape->levels();
        if (std::exchange(m_isZoomedIn, isZoomedIn) != isZoomedIn)
            QTimer::singleShot(0, this, &WindowLayout::arrange);
    });
    connect(&viewSettings, &ViewSettings::changed, this,
            [this] { arrangement().overlay = m_viewSettings.options().overlay; });
}

QWidget *WindowLayout::makeSidebar(PanelPlacement::Sidebar side)
{
    auto *column = new QWidget;
    m_columns[side] = new QVBoxLayout(column);
    m_columns[side]->setContentsMargins({});
    m_columns[side]->setSpacing(0);
    m_columns[side]->addStretch(1);

    auto *scroller = new QScrollArea;
    scroller->setObjectName(side == PanelPlacement::Left ? "leftSidebar" : "rightSidebar");
    scroller->setWidget(column);
    scroller->setWidgetResizable(true);
    scroller->setMinimumWidth(leastWidths[side]);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return m_sidebars[side] = scroller;
}

void WindowLayout::setCentre(QWidget *centre)
{
    m_splitter->insertWidget(1, centre);
    m_splitter->setStretchFactor(1, 1);
}

void WindowLayout::addPanel(SidebarPanel *widget, PanelPlacement design, PanelPlacement explain,
                            int share)
{
    m_panels.push_back({widget, {design, explain}, share});
    m_columns[explain.sidebar]->insertWidget(0, widget);
}

void WindowLayout::addTo(Menu *viewMenu)
{
    auto *corner = new QWidget;
    auto *buttons = new QHBoxLayout(corner);
    buttons->setContentsMargins(0, 1, 8, 0);
    buttons->setSpacing(0);
    viewMenu->addSeparator();
    for (const Layout layout : layouts) {
        QAction *action = viewMenu->addToggle({QStringLiteral("layout-") + keyOf(layout),
                                               tr("%1 Layout").arg(labelOf(layout)),
                                               pathsmith::tr(choiceOf(layout).explanation),
                                               {Qt::CTRL | Qt::Key(Qt::Key_1 + int(layout))}},
                                              [this, layout](bool /*on*/) { choose(layout); });
        action->setIconText(labelOf(layout));
        connect(this, &WindowLayout::switched, action,
                [this, action, layout] { action->setChecked(m_current == layout); });
        QToolButton *button = actionButton(action);
        button->setObjectName(keyOf(layout) + QStringLiteral("Button"));
        button->setProperty("role", "segment");
        buttons->addWidget(button);
    }
    m_window.menuBar()->setCornerWidget(corner);

    Menu *panels = viewMenu->addSubmenu(tr("&Panels"));
    for (const Panel &panel : m_panels) {
        const SidebarPanel *widget = panel.widget;
        QAction *action = panels->addToggle(
            {QStringLiteral("show-") + widget->objectName(), widget->title(),
             tr("Show or hide this panel in this layout"),
             panel.isForSteps() ? QList<QKeySequence>{Qt::Key_F9} : QList<QKeySequence>()},
            [this, widget](bool on) { setShown(widget, on); });
        connect(this, &WindowLayout::arranged, action, [action, widget] {
            action->setChecked(!widget->isHidden());
            action->setVisible(widget->isOfUse());
        });
    }
    viewMenu->add({"resetLayout", tr("Reset &Layout and Settings"),
                   tr("Put the panels, the view's switches and the theme back as they first were")},
                  [this] { reset(); });
}

void WindowLayout::choose(Layout layout)
{
    m_current = layout;
    m_isAskedForSteps = false;
    const auto index = std::size_t(layout);
    for (const Panel &panel : m_panels) {
        QVBoxLayout *column = m_columns[panel.placements[index].sidebar];
        panel.widget->parentWidget()->layout()->removeWidget(panel.widget);
        column->insertWidget(column->count() - 1, panel.widget, panel.share * 1000);
    }
    m_viewSettings.change([&](ViewOptions &options) { options.overlay = arrangement().overlay; });
    arrange();
    emit switched();
}

void WindowLayout::setShown(const SidebarPanel *widget, bool shown)
{
    switches()[widget->objectName()] = shown;
    if (std::ranges::find(m_panels, widget, &Panel::widget)->isForSteps())
        m_isAskedForSteps = false;
    arrange();
}

void WindowLayout::setStepping(bool stepping)
{
    if (std::exchange(m_isStepping, stepping) != stepping)
        arrange();
}

void WindowLayout::askForSteps()
{
    m_isAskedForSteps = true;
    arrange();
}

void WindowLayout::setBare(bool bare)
{
    if (bare == m_beforeBare.has_value())
        return;
    const auto before = std::exchange(
        m_beforeBare,
        bare ? std::optional(std::pair(m_current, m_window.saveGeometry())) : std::nullopt);
    choose(bare ? Layout::Explain : before->first);
}

void WindowLayout::showPlainly()
{
    m_setup.change([](SearchOptions &options) { options.compare = false; });
    m_viewSettings.change(
        [this](ViewOptions &options) { options.overlay = firstOverlays[std::size_t(m_current)]; });
}

bool WindowLayout::holds(PanelPlacement::When when) const
{
    if (m_beforeBare)
        return false;
    return when == PanelPlacement::Always || (when == PanelPlacement::IfStepping && m_isStepping)
           || (when == PanelPlacement::IfZoomedIn && m_isZoomedIn && m_window.height() >= 700);
}

void WindowLayout::arrange()
{
    const bool isNarrow = m_window.width() < 1200;
    std::array<int, 2> widths = {};
    for (const Panel &panel : m_panels) {
        const auto [sidebar, when] = panel.placements[std::size_t(m_current)];
        const bool shown =
            panel.widget->isOfUse()
            && ((m_isAskedForSteps && panel.isForSteps())
                || switches().value(panel.widget->objectName(), holds(when)).toBool());
        panel.widget->setVisible(shown);
        if (shown)
            widths[sidebar] =
                std::max({widths[sidebar], isNarrow ? 0 : arrangement().widths[sidebar],
                          m_sidebars[sidebar]->minimumWidth(), panel.widget->minimumWidth()});
    }
    for (const PanelPlacement::Sidebar side : {PanelPlacement::Left, PanelPlacement::Right})
        m_sidebars[side]->setVisible(widths[side] > 0);
    m_splitter->setSizes(
        {widths[0], std::max(1, m_window.width() - widths[0] - widths[1]), widths[1]});
    emit arranged();
}

bool WindowLayout::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Resize)
        arrange();
    if (event->type() == QEvent::Show && !event->spontaneous())
        emit switched();
    return false;
}

void WindowLayout::restore()
{
    const QSettings settings;
    if (!m_window.restoreGeometry(settings.value("window/geometry").toByteArray()))
        m_window.resize(
            QSize(1440, 900).boundedTo(m_window.screen()->availableSize() - QSize(0, 24)));
    ViewOptions view;
    for (const auto &[key, value] : rememberedSwitches(view))
        *value = settings.value(key, *value).toBool();
    view.terrainShare =
        std::clamp(settings.value("view/terrainShare", view.terrainShare).toDouble(), 0.0, 1.0);
    m_viewSettings.change([&](ViewOptions &options) { options = view; });
    m_player.setSpeedIndex(settings.value("view/pace", Player().speedIndex()).toInt());

    for (const Layout layout : layouts) {
        const auto index = std::size_t(layout);
        m_arrangements[index] = {
            settings.value(settingsKey(layout, "panels")).toMap(),
            savedChoice(settings, settingsKey(layout, "overlay"), firstOverlays[index]),
            {settings.value(settingsKey(layout, "left"), usualWidth).toInt(),
             settings.value(settingsKey(layout, "right"), usualWidth).toInt()}};
    }
    choose(savedChoice(settings, "window/layout", Layout::Explain));
}

void WindowLayout::save() const
{
    QSettings settings;
    settings.setValue("window/geometry",
                      m_beforeBare ? m_beforeBare->second : m_window.saveGeometry());
    settings.setValue("window/layout", keyOf(m_current));
    for (const Layout layout : layouts) {
        const Arrangement &each = m_arrangements[std::size_t(layout)];
        settings.setValue(settingsKey(layout, "panels"), each.shown);
        settings.setValue(settingsKey(layout, "overlay"), keyOf(each.overlay));
        settings.setValue(settingsKey(layout, "left"), each.widths[0]);
        settings.setValue(settingsKey(layout, "right"), each.widths[1]);
    }
    ViewOptions view = m_viewSettings.options();
    for (const auto &[key, value] : rememberedSwitches(view))
        settings.setValue(key, *value);
    settings.setValue("view/terrainShare", view.terrainShare);
    settings.setValue("view/pace", m_player.speedIndex());
}

void WindowLayout::reset()
{
    QSettings().remove("window");
    QSettings().remove("view");
    m_isStepping = false;
    applyTheme(savedTheme());
    restore();
}

} // namespace pathsmith
