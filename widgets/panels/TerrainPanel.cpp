#include "widgets/panels/TerrainPanel.h"

#include "core/base/Limits.h"
#include "core/edit/Reshape.h"
#include "core/map/TerrainEdits.h"
#include "core/paint/Colors.h"
#include "widgets/controls/Controls.h"
#include "widgets/dialogs/ReplacementDialog.h"
#include "widgets/parts/TerrainList.h"

#include <QHeaderView>

namespace pathsmith {

TerrainPanel::TerrainPanel(Document &document, SearchSetup &setup, Brush &brush, Jobs &jobs,
                           Messages &messages)
    : SidebarPanel("terrainPanel", tr("Terrain")), m_document(document), m_brush(brush),
      m_jobs(jobs), m_list(new TerrainList(document)), m_menu(new Menu(tr("&Terrain"), this))
{
    addActions();
    heading()->addWidget(actionButton(m_add));
    heading()->addWidget(actionButton(m_remove));
    body()->setContentsMargins({});
    body()->addWidget(m_list);
    m_list->setFocusPolicy(Qt::TabFocus);
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);

    connect(m_list, &QWidget::customContextMenuRequested, this,
            [this](QPoint at) { m_menu->popup(m_list->mapToGlobal(at)); });
    connect(m_list, &TerrainList::moveRequested, this, &TerrainPanel::move);
    connect(&m_list->terrains(), &TerrainModel::rejected, &messages, &Messages::note);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &current) { m_brush.setTerrain(current.row()); });
    connect(m_list, &QAbstractItemView::clicked, this,
            [this](const QModelIndex &index) { m_brush.chooseTerrain(index.row()); });
    connect(m_list->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
            &TerrainPanel::typingEnded, Qt::QueuedConnection);
    connect(&brush, &Brush::changed, this, &TerrainPanel::refresh);
    connect(m_list->horizontalHeader(), &QHeaderView::sectionClicked, this,
            [this, &setup](int column) {
                const Unit *unit = m_list->terrains().unitAt(column);
                setup.chooseUnit(setup.activeSide(), unit ? unit->name : QString());
            });
    connect(m_list->horizontalHeader(), &QHeaderView::sectionDoubleClicked, this,
            &TerrainPanel::unitEditWanted);
    connect(&setup, &SearchSetup::changed, this,
            [this, &setup] { m_list->markUnit(setup.unit(setup.activeSide())); });
    connect(&m_list->terrains(), &QAbstractItemModel::headerDataChanged, this,
            &TerrainPanel::refresh);
    connect(&m_list->terrains(), &QAbstractItemModel::modelReset, this, &TerrainPanel::refresh);
    refresh();
}

void TerrainPanel::addActions()
{
    m_add = m_menu->add({"addTerrain", tr("&Add Terrain"), tr("Add a terrain")}, [this] { add(); });
    m_add->setIcon(themedIcon("plus"));
    m_remove = m_menu->add({"removeTerrain", tr("Re&move Terrain…"), tr("Remove this terrain")},
                           [this] { remove(); });
    m_remove->setIcon(themedIcon("minus"));
    m_menu->addSeparator();
    m_menu->add({"renameTerrain", tr("&Rename"), tr("Type another name for this terrain")},
                [this] { editInPlace(TerrainModel::Name); });
    m_menu->add({"recolourTerrain", tr("C&olour…"), tr("Choose this terrain's colour")},
                [this] { m_list->chooseColor(m_brush.terrain()); });
    m_menu->add({"terrainCost", tr("Set &Cost"), tr("Type this terrain's cost")},
                [this] { editInPlace(TerrainModel::Cost); });
    m_blocked =
        m_menu->addToggle({"terrainBlocked", tr("&Blocked"), tr("Nothing can cross this terrain")},
                          [this](bool blocked) {
                              m_document.edit(blocked ? tr("Block terrain") : tr("Open terrain"),
                                              [&](Project &project) {
                                                  project.map.terrains[m_brush.terrain()].blocked =
                                                      blocked;
                                              });
                          });
    m_menu->addSeparator();
    m_up = m_menu->add({"terrainUp", tr("Move &Up"), tr("Move this terrain up the list")},
                       [this] { move(m_brush.terrain(), m_brush.terrain() - 1); });
    m_down = m_menu->add({"terrainDown", tr("Move &Down"), tr("Move this terrain down the list")},
                         [this] { move(m_brush.terrain(), m_brush.terrain() + 1); });
}

void TerrainPanel::refresh()
{
    const Terrains &terrains = m_document.map().terrains;
    const int count = int(terrains.size());
    const int row = m_brush.terrain();
    const QSize size = m_list->sizeFor(std::min(count, 9));
    m_list->setFixedHeight(size.height());
    if (const int width = size.width() + 12; width != minimumWidth()) {
        setMinimumWidth(width);
        emit widthChanged();
    }
    if (m_list->currentIndex().row() != row)
        m_list->setCurrentIndex(m_list->terrains().index(row, TerrainModel::Name));
    m_add->setEnabled(count < limits::terrains);
    m_remove->setEnabled(count > 1);
    m_blocked->setChecked(terrains[row].blocked);
    m_up->setEnabled(row > 0);
    m_down->setEnabled(row + 1 < count);
}

void TerrainPanel::editInPlace(int column)
{
    emit showRequested();
    m_list->edit(m_list->terrains().index(m_brush.terrain(), column));
}

void TerrainPanel::add()
{
    const int count = int(m_document.map().terrains.size());
    m_document.edit(tr("Add terrain"), [&](Project &project) {
        QList<QColor> used;
        for (const Terrain &terrain : project.map.terrains)
            used << terrain.color;
        addTerrain(project.map.terrains,
                   Terrain::open(0, tr("Terrain %1").arg(count + 1), 2, colorFarFrom(used)));
    });
    m_brush.setTerrain(count);
    editInPlace(TerrainModel::Name);
}

void TerrainPanel::remove()
{
    const TerrainId terrain = m_brush.terrain();
    std::optional<TerrainId> replacement = TerrainId(terrain == 0 ? 1 : 0);
    const std::optional<LevelSource> &source = m_document.project().source;
    if (m_document.map().cells.contains(terrain)
        || (source && std::ranges::count(source->rules, terrain, &Rule::terrain) > 0))
        replacement = askForReplacement(this, m_document.map().terrains, terrain);
    if (replacement)
        renumber(tr("Remove terrain"), [terrain, replacement](Project &project) {
            removeTerrain(project, terrain, *replacement);
        });
}

void TerrainPanel::move(int from, int to)
{
    renumber(tr("Reorder terrains"), [from, to](Project &project) {
        moveTerrain(project, TerrainId(from), TerrainId(to));
    });
}

void TerrainPanel::renumber(const QString &text, const std::function<void(Project &)> &change)
{
    const auto symbolsOf = [](const Project &project) {
        std::u32string symbols;
        for (const Terrain &terrain : project.map.terrains)
            symbols += terrain.symbol;
        return symbols;
    };
    m_jobs.edit(text, [=, symbols = symbolsOf(m_document.project())](Project project,
                                                                     const Progress &progress) {
        if (symbolsOf(project) != symbols)
            throw Error(tr("The terrains have changed meanwhile, so that edit was not made."));
        change(project);
        progress.check();
        return EditResult{std::move(project)};
    });
}

} // namespace pathsmith
