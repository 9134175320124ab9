#include "app/MainWindow.h"

#include "app/files/Samples.h"
#include "app/menus/Menus.h"
#include "core/map/SquareGrid.h"
#include "widgets/canvas/CanvasArea.h"
#include "widgets/canvas/Overview.h"
#include "widgets/editor/Waiting.h"
#include "widgets/look/Theme.h"
#include "widgets/panels/InspectPanel.h"
#include "widgets/panels/ResultPanel.h"
#include "widgets/panels/RoutePanel.h"
#include "widgets/panels/SearchPanel.h"
#include "widgets/panels/StatusBar.h"
#include "widgets/panels/TerrainPanel.h"
#include "widgets/panels/Timeline.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QCloseEvent>
#include <QComboBox>
#include <QMenuBar>
#include <QMimeData>
#include <QUndoView>

namespace pathsmith {

namespace {

QString droppedFile(const QDropEvent &event)
{
    return event.mimeData()->urls().value(0).toLocalFile();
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
    : m_editor(Project::of(Map::blank(std::make_shared<SquareGrid>(QSize(1, 1)))), this),
      m_toolbox(m_editor, m_camera), m_files(m_editor), m_layout(*this, m_editor)
{
    applyTheme(savedTheme());
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    addMenus(addPanels());
    addCanvas();
    setStatusBar(new StatusBar(m_editor, m_camera, m_toolbox));
    followDocument();
    connect(
        &m_files, &ProjectFiles::anotherWindowWanted, this,
        [](const QString &path) { openAnother()->files().begin(path); }, Qt::QueuedConnection);
    m_files.openSample(samples().front());
    m_layout.restore();
}

MainWindow::~MainWindow()
{
    // The widgets refer to the members, so they must go first.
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

QList<QMenu *> MainWindow::addPanels()
{
    auto *terrains = new TerrainPanel(m_editor);
    auto *routes = new RoutePanel(m_editor);
    auto *steps = new QUndoView(&m_editor.document().undoStack());
    steps->setAccessibleName(tr("Undo history"));
    steps->setEmptyLabel(tr("As opened"));
    steps->setFocusPolicy(Qt::TabFocus);
    steps->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    steps->setMinimumHeight(80);
    auto *history = new PlainSection("historyPanel", tr("History"), steps);
    history->setProperty("optional", true);
    auto *overview =
        new PlainSection("overviewPanel", tr("Overview"), new Overview(m_editor, m_camera));
    m_layout.addSidebar(Qt::LeftDockWidgetArea, {terrains, routes, history, overview},
                        {routes, history});
    auto *inspector = new InspectPanel(m_editor);
    m_layout.addSidebar(Qt::RightDockWidgetArea,
                        {new SearchPanel(m_editor), new ResultPanel(m_editor), inspector},
                        {inspector});
    return {terrains->menu(), routes->menu()};
}

void MainWindow::addMenus(const QList<QMenu *> &mapSubmenus)
{
    const MenuContext context = {*this, m_editor, m_camera, m_toolbox, m_files};
    Menu *view = makeViewMenu(context);
    m_layout.addTo(view);
    for (Menu *menu :
         {makeFileMenu(context), makeEditMenu(context), makeMapMenu(context, mapSubmenus),
          makeToolsMenu(context), makeSearchMenu(context), view, makeHelpMenu(context)})
        menuBar()->addMenu(menu);
    addToolBar(makeToolBar(context));
}

void MainWindow::addCanvas()
{
    QList<QAction *> transport;
    for (const char *name : {"first", "back", "play", "forward", "last"})
        transport << findChild<QAction *>(name);
    auto *canvas = new CanvasArea(m_editor, m_camera, m_toolbox);
    auto *centre = new QWidget;
    auto *layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(canvas, 1);
    layout->addWidget(new Timeline(m_editor, transport));
    setCentralWidget(centre);
    canvas->setFocus();

    const auto focusCanvas = [canvas] { canvas->setFocus(); };
    connect(&m_editor, &Editor::mapFocusWanted, canvas, focusCanvas);
    for (const QAbstractSpinBox *box : findChildren<QAbstractSpinBox *>()) {
        connect(box, &QAbstractSpinBox::editingFinished, canvas, [box, focusCanvas] {
            if (box->hasFocus())
                focusCanvas();
        });
    }
    connect(&m_editor, &Editor::cellWanted, this,
            [this](CellId cell) { m_camera.reveal(m_editor.shape().centre(cell)); });
}

void MainWindow::followDocument()
{
    Document &document = m_editor.document();
    const auto showTitle = [this, &document] {
        setWindowTitle(document.title().replace(QStringLiteral("[*]"), QStringLiteral("[*][*]"))
                       + QStringLiteral("[*] – Pathsmith"));
        setWindowModified(document.isModified());
    };
    connect(&document, &Document::statusChanged, this, showTitle);
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.map)
            m_camera.setShape(m_editor.shape());
    });
    connect(&document, &Document::wasReset, &m_camera, &Camera::fit);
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
    event->setAccepted(!isWaiting(this) && m_files.maybeDiscard());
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
    QTimer::singleShot(0, this, [this, path = droppedFile(*event)] { m_files.open(path); });
    event->acceptProposedAction();
}

} // namespace pathsmith
