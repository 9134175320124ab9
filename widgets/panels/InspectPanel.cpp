#include "widgets/panels/InspectPanel.h"

#include "widgets/controls/Actions.h"
#include "widgets/controls/Controls.h"
#include "widgets/panels/CellInspector.h"
#include "widgets/panels/OpenListModel.h"
#include "widgets/panels/PseudocodeView.h"

#include <QApplication>
#include <QHeaderView>
#include <QTabBar>
#include <QTableView>

namespace pathsmith {

InspectPanel::InspectPanel(const SearchSetup &setup, const LiveSearch &live,
                           const ViewSettings &viewSettings, Player &player,
                           InspectedCell &inspection, Camera &camera, Messages &messages)
    : SidebarPanel("inspectPanel", tr("Step by Step")), m_setup(setup), m_live(live),
      m_inspection(inspection), m_camera(camera), m_tabs(new QTabBar),
      m_model(new OpenListModel(live, viewSettings, this)), m_table(new QTableView),
      m_count(plainLabel({}, "small")),
      m_pages{new CellInspector(setup, live, viewSettings, player, inspection), makeOpenList()}
{
    m_tabs->setObjectName("inspectTabs");
    m_tabs->setAccessibleName(tr("Inspector"));
    m_tabs->addTab(tr("Cell"));
    m_tabs->addTab(tr("Open list"));
    m_tabs->setDrawBase(false);
    m_tabs->setUsesScrollButtons(false);
    heading()->addWidget(actionButton(
        makeAction(this, {"close", tr("Close"), tr("Close this panel; F9 opens it again")},
                   [this] { emit closeWanted(); })));
    body()->addWidget(new PseudocodeView(live));
    body()->addSpacing(4);
    body()->addWidget(m_tabs);
    for (QWidget *page : m_pages)
        body()->addWidget(page, 1);

    connect(&inspection, &InspectedCell::cellChanged, this,
            [this] { m_model->hideOrder(m_inspection.hidesFuture()); });
    connect(m_tabs, &QTabBar::currentChanged, this, &InspectPanel::showTab);
    connect(&inspection, &InspectedCell::cellChanged, this, &InspectPanel::showCell);
    connect(m_model, &OpenListModel::failed, &messages, &Messages::fail);
    connect(m_model, &QAbstractItemModel::modelReset, this, &InspectPanel::showListCount);
    connect(&viewSettings, &ViewSettings::changed, m_table->viewport(),
            qOverload<>(&QWidget::update));
    showTab();
}

void InspectPanel::setLarge(bool large)
{
    setStyleSheet(large ? "* { font-size: 14pt; }" : "");
    m_table->horizontalHeader()->setStyleSheet(
        QStringLiteral("font-size: %1pt;").arg(large ? 14 : QApplication::font().pointSizeF()));
    setMinimumWidth(large ? 420 : 0);
    m_table->verticalHeader()->setDefaultSectionSize(large ? 32 : 22);
    for (int column = 1; column < m_model->columnCount(); ++column)
        m_table->setColumnWidth(column, large ? 84 : 46);
    if (large)
        m_tabs->setCurrentIndex(1);
}

QWidget *InspectPanel::makeOpenList()
{
    m_table->setObjectName("openList");
    m_table->setAccessibleName(tr("Open list"));
    m_table->setModel(m_model);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->verticalHeader()->setDefaultSectionSize(22);
    m_table->horizontalHeader()->setDefaultSectionSize(46);
    m_table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_table->horizontalHeader()->setSectionsClickable(false);
    m_table->setShowGrid(false);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_table->setMinimumHeight(120);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection &selected) {
                if (selected.isEmpty()
                    || m_model->cellAt(selected.first().top()) == m_inspection.cell())
                    return;
                m_inspection.pin(m_model->cellAt(selected.first().top()));
                if (m_inspection.pinned() != noCell)
                    m_camera.reveal(m_setup.project().map.shape->centre(m_inspection.pinned()));
            });

    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(m_count);
    layout->addWidget(m_table, 1);
    return page;
}

void InspectPanel::showTab()
{
    for (int page = 0; page < 2; ++page)
        m_pages[page]->setVisible(page == m_tabs->currentIndex());
    m_model->setWanted(m_tabs->currentIndex() == 1);
}

void InspectPanel::showCell()
{
    const CellId cell = m_inspection.cell();
    m_tabs->setTabText(0, cell == noCell
                              ? tr("Cell")
                              : (m_inspection.pinned() == noCell ? tr("Cell %1") : tr("Pinned %1"))
                                    .arg(m_setup.project().map.shape->cellName(cell)));
    int row = 0;
    while (row < m_model->rowCount() && (cell == noCell || m_model->cellAt(row) != cell))
        ++row;
    if (row < m_model->rowCount())
        m_table->selectRow(row);
    else
        m_table->clearSelection();
}

void InspectPanel::showListCount()
{
    const std::optional<Step> step = m_model->step();
    const auto &search = m_live.session().search();
    const bool twoWay = search && search->hasCells() && search->trace().isTwoWay();
    m_count->setWordWrap(twoWay);
    QString text = twoWay ? tr("%1 open after step %2. The sides take turns, and the next to move "
                               "is first. ← is from the goal.")
                          : tr("%1 open after step %2, best at the top");
    if (m_inspection.hidesFuture())
        text = tr("%1 open after step %2, in the map's order");
    m_count->setText(step ? text.arg(countText(m_model->rowCount()), countText(*step)) : QString());
    showCell();
}

} // namespace pathsmith
