#include "widgets/editor/Editor.h"

#include "widgets/editor/Waiting.h"
#include "widgets/look/Theme.h"

#include <QApplication>

namespace pathsmith {

Editor::Editor(Project project, QWidget *window)
    : m_window(window), m_workspace(std::move(project)), m_shape(map().shape)
{
    m_hold.setSingleShot(true);
    m_hold.setInterval(20);
    connect(&m_hold, &QTimer::timeout, this, [this] { announce(false); });
    for (const Side side : {Side::A, Side::B}) {
        const SearchSession &each = m_workspace.session(side);
        connect(&each, &SearchSession::stateChanged, this, [this, &each] {
            m_inspectedPath.clear();
            if (each.state() == SearchSession::State::Searching)
                hold();
            announce(true);
        });
        connect(&each, &SearchSession::insightChanged, this, [this] { announce(true); });
    }
    connect(&m_workspace.routeMonitor(), &RouteMonitor::changed, this, [this] { announce(true); });
    connect(&m_workspace, &Workspace::settingsChanged, this, [this] { announce(true); });
    connect(&m_workspace, &Workspace::failed, this, &Editor::failed);
    connect(&m_workspace, &Workspace::sceneChanged, this, [this] { announce(false); });
    connect(&document(), &Document::aboutToAnnounce, this, &Editor::onDocumentChanged);
    connect(&document(), &Document::changed, this, [this](const Change &change) {
        if (change.map) {
            emit selectionChanged();
            emit inspectedCellChanged();
        }
    });
    connect(&document(), &Document::wasReset, this, [this] {
        const auto wall = std::ranges::find(map().terrains, true, &Terrain::blocked);
        setTerrain(wall == map().terrains.end() ? 0 : int(wall - map().terrains.begin()));
    });
    connect(&m_workspace.guard(), &RouteGuard::refused, this, [this](const QString &route) {
        emit noted(tr("That stroke was refused: it would cut the route %1.").arg(quoted(route)));
    });
}

void Editor::onDocumentChanged(const Change &change)
{
    if (change.terrains)
        m_terrain = TerrainId(std::min<std::size_t>(m_terrain, map().terrains.size() - 1));
    if (std::exchange(m_shape, map().shape) == map().shape)
        return;
    m_hovered = noCell;
    m_pinned = noCell;
    m_preview = {};
    m_selection = {};
}

void Editor::hold()
{
    if (!m_hold.isActive())
        m_hold.start();
}

void Editor::announce(bool result)
{
    m_resultPending = m_resultPending || result;
    if (m_hold.isActive() && m_workspace.isBusy())
        return;
    m_hold.stop();
    if (std::exchange(m_resultPending, false))
        emit resultChanged();
    emit viewChanged();
}

void Editor::setTerrain(int terrain)
{
    if (terrain < 0 || terrain >= std::ssize(map().terrains))
        return;
    m_terrain = TerrainId(terrain);
    emit brushChanged();
}

void Editor::setBrushSize(int size)
{
    m_brushSize = std::clamp(size, 1, largestBrush);
    emit brushChanged();
    announce(false);
}

void Editor::setSelection(Region selection)
{
    m_selection = std::move(selection);
    emit selectionChanged();
    announce(false);
}

void Editor::setPreview(Patch patch, Terrains terrains)
{
    m_preview = std::move(patch);
    m_previewTerrains = std::move(terrains);
    announce(false);
}

void Editor::clearPreview()
{
    setPreview({}, {});
}

void Editor::setHoveredCell(CellId cell)
{
    if (std::exchange(m_hovered, cell) == cell)
        return;
    emit inspectedCellChanged();
    announce(false);
}

void Editor::setPinnedCell(CellId cell)
{
    m_pinned = cell;
    emit inspectedCellChanged();
    announce(false);
}

std::optional<Step> Editor::stepOfInspectedCell() const
{
    const auto &search = m_workspace.session(m_workspace.activeSide()).search();
    if (!search || inspectedCell() == noCell)
        return std::nullopt;
    const Stamp closed = search->trace().stamps()[inspectedCell()].closed;
    return closed.isSet() ? std::optional(closed.step()) : std::nullopt;
}

void Editor::runToInspectedCell()
{
    if (const std::optional<Step> step = stepOfInspectedCell())
        m_workspace.player().runTo(*step);
    else
        emit noted(tr("The search never explores this cell."));
}

void Editor::setInspectedPath(Polyline path)
{
    if (path == m_inspectedPath)
        return;
    m_inspectedPath = std::move(path);
    announce(false);
}

Scene Editor::scene(Side side) const
{
    Scene scene = m_workspace.scene(side);
    scene.backdrop = ThemeColors::of(QApplication::palette()).backdrop();
    scene.selection = m_selection.isEmpty() ? nullptr : &m_selection;
    if (hasPreview()) {
        scene.preview = &m_preview;
        scene.previewTerrains = &m_previewTerrains;
    }
    if (side == m_workspace.activeSide() && !m_inspectedPath.empty())
        scene.trails.push_back({&m_inspectedPath, QColor(ink::focus)});
    return scene;
}

bool Editor::runJob(const QString &label, const std::function<void(Progress &)> &job)
{
    const JobOutcome outcome = waitFor(m_window, label, job);
    if (!outcome.failure.isEmpty())
        emit failed(outcome.failure);
    return outcome.finished;
}

} // namespace pathsmith
