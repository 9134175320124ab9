#include "app/MainWindow.h"

#include "app/FocusKeeper.h"
#include "app/Presentation.h"
#include "app/files/Samples.h"
#include "app/menus/ExportMenu.h"
#include "app/menus/Menus.h"
#include "core/map/SquareGrid.h"
#include "widgets/canvas/CanvasArea.h"
#include "widgets/canvas/Overview.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Theme.h"
#include "widgets/panels/CodePanel.h"
#include "widgets/panels/FloorPanel.h"
#include "widgets/panels/InspectPanel.h"
#include "widgets/panels/ResultPanel.h"
#include "widgets/panels/RoutePanel.h"
#include "widgets/panels/RulePanel.h"
#include "widgets/panels/SearchPanel.h"
#include "widgets/panels/StatusBar.h"
#include "widgets/panels/TerrainPanel.h"
#include "widgets/panels/Timeline.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QCloseEvent>
#include <QComboBox>
#include <QMenuBar>
#include <QMimeData>
#include <QScopedValueRollback>
#include <QToolBar>
#include <QUndoView>

namespace pathsmith {

namespace {

QString droppedFile(const QDropEvent &event)
{
    return event.mimeData()->urls().value(0).toLocalFile();
}

Section *makeHistoryPanel(Document &document)
{
    auto *steps = new QUndoView(&document.history());
    steps->setAccessibleName(tr("Undo history"));
    follow(steps, document, &Document::changed, [steps, &document] {
        const QString label = document.isHistoryCut() ? tr("Oldest state kept") : tr("As opened");
        if (label != steps->emptyLabel())
            steps->setEmptyLabel(label);
    });
    steps->setFocusPolicy(Qt::TabFocus);
    steps->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    steps->setMinimumHeight(80);
    return new PlainSection("historyPanel", tr("History"), steps);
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
    addMenus();
    addCanvas();
    addPanels();
    setStatusBar(new StatusBar(m_document, m_inspection, m_camera, m_toolbox, m_level.follower()));
    followDocument();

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

void MainWindow::begin(const QString &path, bool resume)
{
    m_recovery.offer([this, path, resume](bool restored) {
        if (restored) {
            if (!path.isEmpty() && QFileInfo(path).absoluteFilePath() != m_document.origin().file())
                beginAnother(path);
        } else if (!path.isEmpty()) {
            m_opener.open(path);
        } else if (resume && !m_jobs.isBusy() && m_document.origin().file().isEmpty()) {
            // Otherwise the system has already sent a file to open, as macOS does.
            m_opener.reopenLast();
        }
    });
}

void MainWindow::beginAnother(const QString &path)
{
    QTimer::singleShot(0, this, [path] { openAnother()->begin(path, false); });
}

void MainWindow::addPanels()
{
    using enum Placement::Sidebar;
    using enum Placement::When;
    auto *terrains = new TerrainPanel(m_document, m_workspace, m_brush, m_jobs, m_messages);
    auto *routes = new RoutePanel(m_document, m_workspace, m_jobs, m_messages);
    auto *result = new ResultPanel(m_workspace);
    m_layout.addPanel(terrains, {Left, Always}, {Left, IfWide});
    m_layout.addPanel(routes, {Left, Always}, {Left, IfWide}, 3);
    auto *code = new CodePanel(m_workspace);
    m_layout.addPanel(code, {Left, Never}, {Left, IfRoomy});
    connect(findChild<QAction *>("finerForward"), &QAction::triggered, this, [this, code] {
        if (code->isHidden() && m_layout.current() == Layout::Explain)
            m_layout.showUnlessRefused(code);
    });
    m_layout.addPanel(makeHistoryPanel(m_document), {Left, Never}, {Left, Never}, 3);
    addRulePanel();
    m_layout.addPanel(new FloorPanel(m_document, m_workspace), {Left, Always}, {Right, Always});
    m_layout.addPanel(new SearchPanel(m_document, m_workspace), {Right, IfComparing},
                      {Right, Always});
    m_layout.addPanel(result, {Left, Always}, {Right, Always});
    m_layout.addPanel(new InspectPanel(m_workspace, m_player, m_inspection, m_camera, m_messages),
                      {Right, Never}, {Right, Always}, 3);
    auto *overview = new PlainSection("overviewPanel", tr("Overview"),
                                      new Overview(m_document, m_workspace, m_camera));
    overview->setMaximumHeight(180);
    m_layout.addPanel(overview, {Left, IfTall}, {Left, IfWide}, 2);
    m_layout.addTo(findChild<Menu *>("viewMenu"));
    for (Menu *menu :
         {terrains->menu(), routes->menu(), makeUnitMenu(*this, m_document, m_workspace),
          makeLinkMenu(*this, m_document, m_toolbox)})
        findChild<Menu *>("mapMenu")->addMenu(menu);
    connect(terrains, &TerrainPanel::unitEditWanted, findChild<QAction *>("editUnit"),
            &QAction::trigger);
    connect(findChild<QAction *>("addUnit"), &QAction::triggered, this, [this, terrains] {
        if (!m_document.project().units.empty())
            m_layout.setShown(terrains, true);
    });
    connect(terrains, &TerrainPanel::widthChanged, &m_layout, &WindowLayout::arrange);
    connect(terrains, &TerrainPanel::sightWanted, this, [this, terrains] {
        if (terrains->isHidden())
            m_layout.setShown(terrains, true);
    });
    connect(&m_layout, &WindowLayout::arranged, terrains,
            [terrains, box = findChild<QAction *>("terrainChoice")] {
                box->setVisible(terrains->isHidden());
            });
    // A low window has room for the table or the inspector, and the inspector follows the pointer.
    connect(&m_layout, &WindowLayout::switched, result, [this, result] {
        result->showBreakdown(m_layout.current() == Layout::Explain && height() >= 790);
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

void MainWindow::addRulePanel()
{
    Menu *menu = makeLevelMenu(*this, m_document, m_workspace, m_level);
    auto *rules =
        new RulePanel(m_rules, m_workspace, m_level.follower(), findChild<QAction *>("findLevel"));
    m_layout.addPanel(rules, {Placement::Right, Placement::Always},
                      {Placement::Left, Placement::Never}, 3);
    menu->insertMenu(menu->actions().constFirst(), rules->list().menu());
    findChild<Menu *>("mapMenu")->addMenu(menu);
    connect(&rules->list(), &RuleList::sightWanted, this,
            [this, rules] { m_layout.setShown(rules, true); });
}

void MainWindow::addMenus()
{
    auto *exports = new ExportMenu(*this, m_document, m_workspace, m_player, m_stage, m_inspection,
                                   m_level, m_jobs, m_messages);
    for (Menu *menu :
         {makeFileMenu(
              *this, m_opener, m_saver, exports, [this] { beginAnother({}); }, closeAll),
          makeEditMenu(*this, m_document, m_workspace, m_toolbox, m_jobs, m_messages),
          makeMapMenu(*this, m_document, m_workspace, m_camera, m_jobs, m_messages),
          makeToolsMenu(*this, m_document, m_brush, m_toolbox),
          makeSearchMenu(*this, m_document, m_workspace, m_player, m_inspection, m_toolbox),
          makeViewMenu(*this, m_workspace, m_camera),
          makeHelpMenu(*this, m_messages,
                       makeLessonMenu(*this, m_opener, m_workspace, m_layout, m_messages))})
        menuBar()->addMenu(menu);
    addToolBar(makeToolBar(*this, m_document, m_workspace, m_brush, m_toolbox));
}

void MainWindow::addCanvas()
{
    QList<QAction *> transport;
    for (const char *name : {"first", "back", "play", "forward", "last"})
        transport << findChild<QAction *>(name);
    auto *canvas =
        new CanvasArea(m_document, m_workspace, m_stage, m_camera, m_toolbox, m_messages);
    auto *timeline = new Timeline(m_workspace, m_player, transport);
    auto *centre = new QWidget;
    auto *layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(canvas, 1);
    layout->addWidget(timeline);
    m_layout.setCentre(centre);
    canvas->setFocus();
    new FocusKeeper(*canvas);
    new Presentation(*this, m_layout, *canvas, *timeline);
    connect(&m_toolbox, &Toolbox::marksChanged, &m_stage, &Stage::refresh);
    connect(&m_layout, &WindowLayout::switched, timeline,
            [this, timeline] { timeline->showStory(m_layout.current() == Layout::Explain); });
}

void MainWindow::followDocument()
{
    connect(&m_document, &Document::changed, this, [this](const Change &change) {
        if (change.status) {
            setWindowTitle(
                m_document.title().replace(QStringLiteral("[*]"), QStringLiteral("[*][*]"))
                + QStringLiteral("[*] – Pathsmith"));
            setWindowModified(m_document.isModified());
        }
        followMap(change);
    });
    connect(&m_document, &Document::failed, &m_messages, &Messages::fail);

    connect(&m_workspace, &Workspace::failed, &m_messages, &Messages::fail);
    connect(&m_art, &ArtSupply::failed, &m_messages, &Messages::fail);
    connect(&m_opener, &ProjectOpener::levelImported, this,
            [this] { m_layout.choose(Layout::Design); });
    connect(&m_recovery, &RecoveryOffer::copiesLeft, this, [this] { beginAnother({}); });
    // A sample is a lesson, which the last one's comparison and overlay would hide.
    connect(&m_opener, &ProjectOpener::sampleOpened, &m_layout, &WindowLayout::showPlainly);
}

void MainWindow::followMap(const Change &change)
{
    if (change.map)
        m_camera.setShape(m_document.shape());
    if (change.link) {
        const Project &project = m_document.project();
        const QPoint drift = project.link ? project.link->drift : QPoint();
        if (const QPoint moved = drift - std::exchange(m_drift, drift); project.link) {
            const Grid &grid = requireGrid(m_document.shape());
            m_camera.moveWith(grid.centreAt(moved) - grid.centreAt({0, 0}));
        }
    }
    if (change.map || change.link) {
        m_camera.setProjection(projectionOf(m_document.project()));
        m_layout.arrange();
    }
    if (change.replaced)
        m_camera.fit();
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
