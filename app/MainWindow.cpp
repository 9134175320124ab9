#include "app/MainWindow.h"

#include "app/FocusKeeper.h"
#include "app/LessonBar.h"
#include "app/Presentation.h"
#include "app/files/Samples.h"
#include "app/menus/ExportMenu.h"
#include "app/menus/Menus.h"
#include "core/map/SquareGrid.h"
#include "widgets/canvas/CanvasArea.h"
#include "widgets/canvas/Overview.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Theme.h"
#include "widgets/panels/AnswerBar.h"
#include "widgets/panels/FloorPanel.h"
#include "widgets/panels/InspectPanel.h"
#include "widgets/panels/ResultPanel.h"
#include "widgets/panels/RoutePanel.h"
#include "widgets/panels/RulePanel.h"
#include "widgets/panels/SearchPanel.h"
#include "widgets/panels/StatusBar.h"
#include "widgets/panels/TerrainPanel.h"
#include "widgets/panels/Timeline.h"
#include "widgets/tools/BrushTool.h"
#include "widgets/tools/FenceTool.h"
#include "widgets/tools/FillTool.h"
#include "widgets/tools/MeshTool.h"
#include "widgets/tools/PanTool.h"
#include "widgets/tools/PickTool.h"
#include "widgets/tools/PredictTool.h"
#include "widgets/tools/RouteTool.h"
#include "widgets/tools/RuleTool.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QCloseEvent>
#include <QComboBox>
#include <QMenuBar>
#include <QMimeData>
#include <QScopedValueRollback>
#include <QSettings>
#include <QToolBar>
#include <QUndoView>

namespace pathsmith {

namespace {

QString droppedFile(const QDropEvent &event)
{
    return event.mimeData()->urls().value(0).toLocalFile();
}

SidebarPanel *makeHistoryPanel(Document &document)
{
    auto *steps = new QUndoView(&document.history());
    steps->setAccessibleName(tr("Undo history"));
    callNowAndOn(steps, document, &Document::changed, [steps, &document] {
        const QString label = document.isHistoryCut() ? tr("Oldest state kept") : tr("As opened");
        if (label != steps->emptyLabel())
            steps->setEmptyLabel(label);
    });
    steps->setFocusPolicy(Qt::TabFocus);
    steps->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    steps->setMinimumHeight(80);
    return new SingleWidgetPanel("historyPanel", tr("History"), steps);
}

/// Whether a control that was reached with Tab has its own use for a key that is also a shortcut.
bool keepsKey(const QWidget *focus, const QKeyEvent &event)
{
    const bool presses = event.key() == Qt::Key_Space || event.key() == Qt::Key_Return
                         || event.key() == Qt::Key_Enter;
    if (qobject_cast<const QAbstractSpinBox *>(focus))
        return presses && event.key() != Qt::Key_Space;
    if (qobject_cast<const QTabBar *>(focus))
        return event.key() == Qt::Key_Left || event.key() == Qt::Key_Right;
    return presses && focus && !qobject_cast<const MapView *>(focus)
           && !qobject_cast<const QAbstractItemView *>(focus);
}

} // namespace

MainWindow::MainWindow()
    : m_document(Project::of(Map::blank(std::make_shared<SquareGrid>(QSize(1, 1)))))
{
    applyTheme(savedTheme());
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    addTools();
    addMenus();
    addCanvas();
    addPanels();
    setStatusBar(new StatusBar(m_document, m_inspection, m_camera, m_toolbox, m_level.watcher()));
    onDocumentChanged();

    const Sample first = samples().front();
    m_document.reset(loadSample(first.key), {.title = first.title});
    m_layout.restore();
}

MainWindow::~MainWindow()
{
    // The widgets refer to the members, so they must go first.
    removeEventFilter(&m_layout);
    while (const QWidget *child = findChild<QWidget *>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

MainWindow *MainWindow::openAnother()
{
    auto *window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return window;
}

void MainWindow::closeAll()
{
    for (QWidget *widget : QApplication::topLevelWidgets()) {
        auto *window = qobject_cast<MainWindow *>(widget);
        if (!window || !window->isVisible())
            continue;
        const QScopedValueRollback quitting(window->m_quitting, true);
        if (!window->close())
            return;
    }
    QApplication::closeAllWindows();
}

void MainWindow::begin(const QString &path, LastProject last)
{
    QSettings settings;
    const bool isFirstStart =
        !settings.contains("hasStarted") && !settings.contains("window/layout");
    settings.setValue("hasStarted", true);
    m_recovery.offer([this, path, last, isFirstStart](RecoveryOffer::Outcome outcome) {
        if (outcome == RecoveryOffer::Outcome::Restored) {
            if (!path.isEmpty() && QFileInfo(path).absoluteFilePath() != m_document.origin().file())
                beginAnother(path);
        } else if (!path.isEmpty()) {
            m_opener.open(path);
        } else if (last == LastProject::Reopen && !m_jobs.isBusy()
                   && m_document.origin().file().isEmpty()) {
            // Otherwise the system has already sent a file to open, as macOS does.
            m_opener.reopenLast();
            if (isFirstStart && m_viewSettings.options().motion)
                m_player.playWhenReady();
        }
    });
}

void MainWindow::beginAnother(const QString &path)
{
    QTimer::singleShot(0, this,
                       [path] { openAnother()->begin(path, MainWindow::LastProject::Ignore); });
}

void MainWindow::addPanels()
{
    using enum PanelPlacement::Sidebar;
    using enum PanelPlacement::When;
    auto *terrains = new TerrainPanel(m_document, m_setup, m_brush, m_jobs, m_messages);
    auto *routes = new RoutePanel(m_document, m_setup, m_live, m_viewSettings, m_jobs, m_messages);
    auto *result = new ResultPanel(m_setup, m_live, m_viewSettings);
    auto *search = new SearchPanel(m_document, m_setup);
    m_layout.addPanel(terrains, {Left, Always}, {Left, Always});
    m_layout.addPanel(routes, {Left, Always}, {Left, Never}, 3);
    m_layout.addPanel(search, {Left, Always}, {Left, Always});
    m_layout.addPanel(result, {Left, Always}, {Left, Always}, 2);
    addRulePanel();
    m_layout.addPanel(new FloorPanel(m_document, m_viewSettings), {Right, Always}, {Right, Always});
    addInspectPanel();
    m_layout.addPanel(makeHistoryPanel(m_document), {Right, Never}, {Right, Never}, 3);
    auto *overview = new SingleWidgetPanel("overviewPanel", tr("Overview"),
                                           new Overview(m_document, m_live, m_camera));
    overview->setMaximumHeight(180);
    m_layout.addPanel(overview, {Left, IfZoomedIn}, {Left, IfZoomedIn}, 2);
    m_layout.addTo(m_viewMenu);
    for (Menu *menu :
         {terrains->menu(), routes->menu(), makeUnitMenu(*this, m_actions, m_document, m_setup),
          makeLinkMenu(*this, m_actions, m_document, m_toolbox)})
        m_mapMenu->addMenu(menu);
    connect(routes, &RoutePanel::pointChosen, &m_camera, &Camera::reveal);
    connect(routes, &RoutePanel::levelChosen, this,
            [this](const QString &name, CellId cell, const QString &sentence) {
                if (!sentence.isEmpty())
                    m_messages.note(sentence);
                m_camera.showLevel(m_document.shape(), name);
                m_inspection.pointOut(cell);
            });
    connect(routes, &RoutePanel::wanted, this, [this, routes] {
        if (routes->isHidden()) {
            m_layout.choose(Layout::Design);
            m_layout.setShown(routes, true);
        }
    });
    connect(terrains, &TerrainPanel::unitEditWanted, m_actions.editUnit, &QAction::trigger);
    connect(m_actions.addUnit, &QAction::triggered, this, [this, terrains] {
        if (!m_document.project().units.empty())
            m_layout.reveal(terrains);
    });
    connect(terrains, &TerrainPanel::widthChanged, &m_layout, &WindowLayout::arrange);
    connect(terrains, &TerrainPanel::showRequested, this, [this, terrains] {
        if (terrains->isHidden())
            m_layout.reveal(terrains);
    });
    connect(&m_layout, &WindowLayout::arranged, terrains,
            [terrains, box = m_actions.terrainChoice] { box->setVisible(terrains->isHidden()); });
    connect(&m_layout, &WindowLayout::switched, search,
            [this, search] { search->setBrief(m_layout.current() == Layout::Design); });
    connect(m_lessons, &LessonBar::changed, result, [this, result] {
        result->setWithheld(m_lessons->isAsking());
        m_inspectMode.set(InspectMode::Reason::Lesson, m_lessons->isRunning());
    });

    // Once something has been typed, the keys go to the map again.
    auto *canvas = findChild<CanvasArea *>();
    connect(terrains, &TerrainPanel::typingEnded, canvas, qOverload<>(&QWidget::setFocus));
    for (const QAbstractSpinBox *box : findChildren<QAbstractSpinBox *>()) {
        connect(box, &QAbstractSpinBox::editingFinished, canvas, [box, canvas] {
            if (box->hasFocus())
                canvas->setFocus();
        });
    }
}

void MainWindow::addInspectPanel()
{
    auto *panel = new InspectPanel(m_setup, m_live, m_viewSettings, m_player, m_inspection,
                                   m_camera, m_messages);
    m_layout.addPanel(panel, {PanelPlacement::Right, PanelPlacement::Never},
                      {PanelPlacement::Right, PanelPlacement::IfStepping}, 3);
    for (const QAction *step :
         {m_actions.back, m_actions.finerBack, m_actions.finerForward, m_actions.forward})
        connect(step, &QAction::triggered, panel, [this] { m_layout.setStepping(true); });
    connect(&m_inspection, &InspectedCell::cellPinned, &m_layout, &WindowLayout::askForSteps);
    connect(panel, &InspectPanel::closeWanted, this,
            [this, panel] { m_layout.setShown(panel, false); });
    connect(m_presentation, &Presentation::toggled, panel, [this, panel](bool on) {
        panel->setLarge(on);
        m_lessons->setLarge(on);
        m_layout.arrange();
        m_inspectMode.set(InspectMode::Reason::Presentation, on);
    });
}

void MainWindow::addRulePanel()
{
    Menu *menu = makeLevelMenu(*this, m_actions, m_document, m_viewSettings, m_level);
    auto *rules = new RulePanel(m_rules, m_viewSettings, m_level.watcher(), m_actions.findLevel);
    rules->followPointer(m_inspection);
    rules->watchCostLayer(m_level.costLayer(), m_actions.writeCosts, m_actions.writeCostsOnSave);
    m_saver.whenSaved([this] { m_level.onProjectSaved(); });
    m_layout.addPanel(rules, {PanelPlacement::Right, PanelPlacement::Always},
                      {PanelPlacement::Left, PanelPlacement::Never}, 3);
    m_mapMenu->addMenu(menu);
    QAction *rulesEntry = m_mapMenu->addMenu(rules->list().menu());
    callNowAndOn(menu, *menu->menuAction(), &QAction::changed,
                 [menu, rulesEntry] { rulesEntry->setVisible(menu->menuAction()->isVisible()); });
    connect(&rules->list(), &RuleList::showRequested, this,
            [this, rules] { m_layout.reveal(rules); });
}

void MainWindow::addTools()
{
    m_toolbox.add<BrushTool>(m_brush, BrushTool::Mode::Paint);
    m_toolbox.add<BrushTool>(m_brush, BrushTool::Mode::Erase);
    m_toolbox.add<LineTool>(m_brush, m_preview);
    m_toolbox.add<FigureTool>(m_brush, m_preview);
    m_toolbox.add<FillTool>(m_brush, m_preview, m_jobs);
    m_toolbox.add<PickTool>(m_brush);
    m_toolbox.add<SelectTool>(m_preview, m_jobs, m_messages);
    m_toolbox.add<RouteTool>(m_setup);
    m_toolbox.add<FenceTool>();
    m_toolbox.add<LinkTool>(
        m_messages, [this] { QTimer::singleShot(0, m_actions.editLink, &QAction::trigger); });
    m_toolbox.add<OutlineTool>(m_brush, m_camera, m_jobs);
    m_toolbox.add<MeshTool>(m_camera, m_jobs);
    m_toolbox.add<RuleTool>(m_rules);
    m_toolbox.add<PredictTool>(m_live, m_viewSettings, m_player, m_messages);
    m_toolbox.add<PanTool>(m_camera, m_inspection);

    connect(&m_brush, &Brush::changed, &m_toolbox, &Toolbox::changed);
    connect(&m_setup, &SearchSetup::changed, this, [this] {
        m_inspectMode.set(InspectMode::Reason::Comparison, m_setup.options().compare);
    });
    connect(&m_setup, &SearchSetup::routeSelected, &m_toolbox, &Toolbox::cancelStopDrag);
    connect(&m_toolbox, &Toolbox::changed, this, [this] {
        m_inspection.hideFuture(&m_toolbox.current() == &m_toolbox.tool<PredictTool>());
    });
}

void MainWindow::addMenus()
{
    auto *exports = new ExportMenu(*this, m_document, m_setup, m_live, m_player, m_scenes,
                                   m_inspection, m_level, m_jobs, m_messages);
    m_lessons = new LessonBar(m_document, m_opener, m_setup, m_player, m_answer, m_layout);
    Menu *edit = makeEditMenu(*this, m_actions, m_document, m_setup, m_live, m_toolbox, m_jobs,
                              m_answer, m_messages);
    edit->addMenu(makeKeyCursorMenu(*this, m_toolbox));
    for (Menu *menu :
         {makeFileMenu(
              *this, m_actions, m_opener, m_saver, exports, [this] { beginAnother({}); }, closeAll),
          edit, m_mapMenu = makeMapMenu(*this, m_document, m_setup, m_camera, m_jobs, m_messages),
                makeToolsMenu(*this, m_actions, m_document, m_brush, m_toolbox),
                makeSearchMenu(*this, m_actions, m_document, m_setup, m_live, m_viewSettings,
                               m_player, m_inspection, m_answer, m_toolbox),
                m_viewMenu = makeViewMenu(*this, m_document, m_viewSettings, m_camera),
                makeHelpMenu(*this, m_document, m_camera, m_messages, m_lessons->makeMenu(*this))})
        menuBar()->addMenu(menu);
    addToolBar(
        makeToolBar(*this, m_actions, m_document, m_viewSettings, m_brush, m_toolbox, m_layout));
}

void MainWindow::addCanvas()
{
    const QList<QAction *> transport = {m_actions.back, m_actions.play, m_actions.forward};
    auto *canvas = new CanvasArea(m_document, m_setup, m_live, m_viewSettings, m_scenes, m_camera,
                                  m_toolbox, m_messages);
    auto *timeline = new Timeline(m_setup, m_live, m_viewSettings, m_player, transport);
    auto *centre = new QWidget;
    auto *layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_lessons);
    layout->addWidget(canvas, 1);
    layout->addWidget(new AnswerBar(m_answer));
    layout->addWidget(timeline);
    m_layout.setCentre(centre);
    canvas->setFocus();
    new FocusKeeper(*canvas);
    m_presentation = new Presentation(*this, *m_viewMenu, m_actions, m_layout, *canvas, *timeline);
    connect(&m_toolbox, &Toolbox::marksChanged, &m_scenes, &SceneBuilder::refresh);
    connect(&m_layout, &WindowLayout::switched, timeline,
            [this, timeline] { timeline->showStory(m_layout.current() == Layout::Explain); });
}

void MainWindow::onDocumentChanged()
{
    connect(&m_document, &Document::changed, this, [this](const Change &change) {
        if (change.status) {
            setWindowTitle(
                m_document.title().replace(QStringLiteral("[*]"), QStringLiteral("[*][*]"))
                + QStringLiteral("[*] – Pathsmith"));
            setWindowModified(m_document.isModified());
        }
        onMapChanged(change);
    });
    connect(&m_document, &Document::failed, &m_messages, &Messages::fail);

    connect(&m_live, &LiveSearch::failed, &m_messages, &Messages::fail);
    connect(&m_art, &ArtLoader::failed, &m_messages, &Messages::fail);
    connect(&m_opener, &ProjectOpener::levelImported, this,
            [this] { m_layout.choose(Layout::Design); });
    connect(&m_opener, &ProjectOpener::traceChosen, &m_answer, &AnswerCheck::checkFile);
    connect(&m_recovery, &RecoveryOffer::copiesLeft, this, [this] { beginAnother({}); });
    // A sample is a lesson, which the last one's comparison and overlay would hide.
    connect(&m_opener, &ProjectOpener::sampleOpened, &m_layout, &WindowLayout::showPlainly);
}

void MainWindow::onMapChanged(const Change &change)
{
    if (change.map)
        m_camera.setShape(m_document.shape());
    if (change.source) {
        const Project &project = m_document.project();
        const QPoint drift = project.source ? project.source->drift : QPoint();
        if (const QPoint moved = drift - std::exchange(m_drift, drift); project.source) {
            const Grid &grid = requireGrid(m_document.shape());
            m_camera.moveWith(grid.centreAt(moved) - grid.centreAt({0, 0}));
        }
    }
    if (change.map || change.source) {
        m_camera.setProjection(projectionOf(m_document.project()));
        m_layout.arrange();
    }
    if (change.replaced) {
        m_camera.fit();
        m_inspectMode.set(InspectMode::Reason::Level, false);
        m_inspectMode.set(InspectMode::Reason::Level, m_document.project().source.has_value());
    }
}

bool MainWindow::event(QEvent *event)
{
    if (event->type() == QEvent::ShortcutOverride
        && keepsKey(focusWidget(), *static_cast<QKeyEvent *>(event))) {
        event->accept();
        return true;
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    const auto closeLater = [this, quitting = m_quitting] {
        if (quitting)
            closeAll();
        else
            close();
    };
    finishTyping();
    m_document.commitOpenEdit();
    if (m_jobs.isBusy()) {
        event->ignore();
        m_jobs.whenSettled(closeLater);
        return;
    }
    event->setAccepted(m_saver.mayDiscard(closeLater));
    if (event->isAccepted())
        m_layout.save();
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (!droppedFile(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    // Later, so that the program that is dragging does not wait for any dialog.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event)] { open(path); });
    event->acceptProposedAction();
}

} // namespace pathsmith
