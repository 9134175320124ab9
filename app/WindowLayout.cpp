#include "app/WindowLayout.h"

#include "widgets/look/Actions.h"
#include "widgets/look/Theme.h"
#include "widgets/panels/Section.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QMainWindow>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>

namespace pathsmith {

namespace {

constexpr std::array sidebarWidths = {220, 290};

/// The switches that are remembered, by their keys in the settings.
std::vector<std::pair<QString, bool *>> rememberedSwitches(ViewOptions &view)
{
    return {{"view/gridLines", &view.gridLines},
            {"view/costs", &view.costs},
            {"view/graph", &view.graph},
            {"view/timesTen", &view.numbers.timesTen}};
}

QString settingsKeyOf(const Section *section)
{
    return QStringLiteral("window/") + section->objectName();
}

} // namespace

void WindowLayout::addSidebar(Qt::DockWidgetArea area, const QList<Section *> &sections,
                              const QList<Section *> &growing)
{
    auto *column = new QWidget;
    auto *layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (Section *section : sections)
        layout->addWidget(section, growing.contains(section) ? 1000 : 0);
    layout->addStretch(1);
    auto *scroller = new QScrollArea;
    scroller->setWidget(column);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setMinimumWidth(sidebarWidths[std::size_t(m_sidebars.size())] - 20);

    auto *sidebar = new QDockWidget(&m_window);
    sidebar->setObjectName(area == Qt::LeftDockWidgetArea ? "leftSidebar" : "rightSidebar");
    sidebar->setFeatures(QDockWidget::NoDockWidgetFeatures);
    sidebar->setTitleBarWidget(new QWidget);
    sidebar->setWidget(scroller);
    m_window.addDockWidget(area, sidebar);
    m_sidebars << sidebar;
    m_sections += sections;
}

void WindowLayout::addTo(Menu *viewMenu)
{
    Menu *panels = viewMenu->addSubmenu(tr("&Panels"));
    for (Section *section : std::as_const(m_sections)) {
        QAction *action = panels->addToggle({QStringLiteral("show-") + section->objectName(),
                                             section->title(), tr("Show or hide this panel")},
                                            [this, section](bool on) { setShown(section, on); });
        connect(panels, &QMenu::aboutToShow, action,
                [action, section] { action->setChecked(!section->isHidden()); });
    }
    viewMenu->add({"resetLayout", tr("Reset &Layout and Settings"),
                   tr("Put the panels, the view's switches and the theme back as they first were")},
                  [this] { reset(); });
}

void WindowLayout::setShown(Section *section, bool shown)
{
    section->setHidden(!shown);
    for (QDockWidget *sidebar : std::as_const(m_sidebars))
        sidebar->setHidden(
            std::ranges::all_of(sidebar->findChildren<Section *>(), &QWidget::isHidden));
}

void WindowLayout::restore()
{
    const QSettings settings;
    if (!m_window.restoreGeometry(settings.value("window/geometry").toByteArray()))
        m_window.resize(
            QSize(1440, 900).boundedTo(m_window.screen()->availableSize() - QSize(0, 24)));
    if (!m_window.restoreState(settings.value("window/state").toByteArray()))
        m_window.resizeDocks(m_sidebars, {sidebarWidths[0], sidebarWidths[1]}, Qt::Horizontal);
    for (Section *section : std::as_const(m_sections))
        setShown(section,
                 settings.value(settingsKeyOf(section), !section->property("optional").toBool())
                     .toBool());

    ViewOptions view;
    for (const auto &[key, value] : rememberedSwitches(view))
        *value = settings.value(key, *value).toBool();
    Workspace &workspace = m_editor.workspace();
    workspace.changeOptions([&](WorkspaceOptions &options) { options.view = view; });
    workspace.player().setSpeedIndex(settings.value("view/speed", Player().speedIndex()).toInt());
}

void WindowLayout::save() const
{
    QSettings settings;
    settings.setValue("window/geometry", m_window.saveGeometry());
    settings.setValue("window/state", m_window.saveState());
    for (const Section *section : m_sections)
        settings.setValue(settingsKeyOf(section), !section->isHidden());
    ViewOptions view = m_editor.workspace().options().view;
    for (const auto &[key, value] : rememberedSwitches(view))
        settings.setValue(key, *value);
    settings.setValue("view/speed", m_editor.workspace().player().speedIndex());
}

void WindowLayout::reset()
{
    QSettings().remove("window");
    QSettings().remove("view");
    applyTheme(savedTheme());
    restore();
}

} // namespace pathsmith
