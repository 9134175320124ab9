#include "widgets/panels/RoutePanel.h"

#include "core/base/Limits.h"
#include "core/search/DefaultRoute.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Theme.h"
#include "widgets/dialogs/RouteDialog.h"
#include "widgets/panels/RouteModel.h"
#include "widgets/panels/TargetList.h"

#include <QListView>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace pathsmith {

namespace {

Route newRouteOn(const Project &project, const Progress &progress)
{
    const Place corner = project.map.shape->placeOf(0);
    return roomyRoute(project.map, project.settings.movement, progress)
        .value_or(Route::between(corner, corner));
}

class RouteDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*index*/) const override
    {
        return {80, 2 * option.fontMetrics.height() + 12};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        const ThemeColors colors = ThemeColors::of(option.palette);
        painter->save();
        const QRect row = paintRowGround(*painter, option);
        if (const auto color = index.data(Qt::DecorationRole).value<QColor>(); color.isValid()) {
            painter->setBrush(color);
            painter->drawRoundedRect(QRectF(row.right() - 8, row.top() + 9, 4, row.height() - 18),
                                     2, 2);
        }
        const std::array icons = {themedIcon("pending", colors.muted),
                                  themedIcon("route", colors.muted),
                                  themedIcon("pass", colors.good), themedIcon("fail", colors.bad)};
        icons[index.data(RouteModel::VerdictRole).toUInt()].paint(
            painter, {row.left() + 7, row.top() + 6, 16, 16});

        const QRect text = row.adjusted(30, 5, -12, -4);
        const auto draw = [&](const QString &line, const QColor &color, Qt::Alignment alignment) {
            painter->setPen(color);
            painter->drawText(
                text, int(alignment) | Qt::TextSingleLine,
                painter->fontMetrics().elidedText(line, Qt::ElideRight, text.width()));
        };
        draw(index.data().toString(), colors.text, Qt::AlignTop);
        QFont smaller = option.font;
        smaller.setPointSizeF(smaller.pointSizeF() * 0.9);
        painter->setFont(smaller);
        draw(index.data(RouteModel::SummaryRole).toString(), colors.muted, Qt::AlignBottom);
        painter->restore();
    }
};

} // namespace

RoutePanel::RoutePanel(Document &document, SearchSetup &setup, LiveSearch &live,
                       ViewSettings &viewSettings, Jobs &jobs, Messages &messages)
    : SidebarPanel("routePanel", tr("Routes")), m_document(document), m_setup(setup), m_live(live),
      m_viewSettings(viewSettings), m_jobs(jobs), m_messages(messages),
      m_model(new RouteModel(setup, live, viewSettings, this)), m_list(new QListView),
      m_tally(plainLabel({}, "bad")),
      m_targets(new TargetList(document, setup, live, viewSettings)), m_rangeRow(new QWidget),
      m_budget(new NumberBox(0, 1e12, 1, tr("The most that the unit may spend"))),
      m_menu(new Menu(tr("&Routes"), this))
{
    heading()->addWidget(m_tally);
    heading()->addSpacing(6);
    addActions();
    addReachActions();
    body()->setContentsMargins({});
    body()->setSpacing(0);
    body()->addWidget(m_list, 1);
    body()->addWidget(m_targets, 2);
    addRangeRow();
    connect(m_targets, &TargetList::pointChosen, this, &RoutePanel::pointChosen);
    connect(m_targets, &TargetList::levelChosen, this, &RoutePanel::levelChosen);
    connect(m_targets, &TargetList::visibilityChanged, this, &RoutePanel::shareRoom);
    m_list->setObjectName("routeList");
    m_list->setAccessibleName(tr("Routes"));
    m_list->setModel(m_model);
    m_list->setItemDelegate(new RouteDelegate(this));
    m_list->setUniformItemSizes(true);
    m_list->setFocusPolicy(Qt::TabFocus);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);

    connect(m_list, &QWidget::customContextMenuRequested, this,
            [this](QPoint at) { m_menu->popup(m_list->mapToGlobal(at)); });
    connect(
        m_list->verticalScrollBar(), &QScrollBar::rangeChanged, this,
        [this] { m_list->scrollTo(m_list->currentIndex()); }, Qt::QueuedConnection);
    connect(m_list, &QListView::doubleClicked, this, &RoutePanel::edit);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &current) {
                if (current.isValid() && std::size_t(current.row()) != m_setup.routeIndex())
                    m_setup.selectRoute(std::size_t(current.row()));
            });
    connect(&live, &LiveSearch::resultChanged, this, &RoutePanel::refresh);
    connect(&setup, &SearchSetup::routeSelected, this, &RoutePanel::refresh);
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.source || change.terrains || change.replaced)
            m_checkReach->setVisible(hasObjectTargets(m_document.project()));
        if (change.routes)
            refresh();
    });
    refresh();
}

void RoutePanel::addActions()
{
    QAction *add =
        m_menu->add({"addRoute", tr("&Add Route"), tr("Add a route")}, [this] { this->add(); });
    add->setIcon(themedIcon("plus"));
    QAction *remove =
        m_menu->add({"removeRoute", tr("Re&move Route"), tr("Remove this route")}, [this] {
            m_document.edit(tr("Remove route"), [&](Project &project) {
                project.routes.erase(project.routes.begin() + std::ptrdiff_t(m_setup.routeIndex()));
            });
        });
    remove->setIcon(themedIcon("minus"));
    heading()->addWidget(actionButton(add));
    heading()->addWidget(actionButton(remove));
    m_needRoute << remove;
    m_needRoute << m_menu->add({"editRoute", tr("Name and &Expectations…"),
                                tr("Name this route, and set what it must do")},
                               [this] { edit(); });
    m_needRoute << m_menu->add(
        {"duplicateRoute", tr("D&uplicate Route"), tr("Add a copy of this route")},
        [this] { duplicate(); });
    m_reverse =
        m_menu->add({"reverseRoute", tr("&Swap Start and Goal"), tr("Go the other way")}, [this] {
            changeRoute(tr("Reverse route"),
                        [](Route &route) { std::ranges::reverse(route.stops); });
        });
    m_clearVia = m_menu->add(
        {"clearVia", tr("Remove &Via Points"), tr("Go straight from the start to the goal")},
        [this] {
            changeRoute(tr("Remove via points"), [](Route &route) {
                route.stops.erase(route.stops.begin() + 1,
                                  route.stops.begin() + 1 + std::ssize(route.via()));
            });
        });
    m_menu->addSeparator();
    m_showAll = m_menu->addToggle({"allRoutes",
                                   tr("&Draw All Routes"),
                                   tr("Draw every route, not only the chosen one"),
                                   {Qt::Key_A}},
                                  [this](bool on) {
                                      m_viewSettings.change(
                                          [&](ViewOptions &options) { options.allRoutes = on; });
                                  });
    m_guard = m_menu->addToggle(
        {"guardRoutes", tr("&Refuse Edits That Cut a Route"),
         tr("Take back any edit that cuts a route that must be reachable")},
        [this](bool on) {
            m_document.edit(on ? tr("Guard routes") : tr("Stop guarding routes"),
                            [&](Project &project) { project.guardRoutes = on; });
            if (on && std::ranges::none_of(m_setup.project().routes, isGuarded))
                m_messages.note(tr("Nothing is guarded yet. Double-click a route, and say that "
                                   "it must be reachable."));
        });
}

void RoutePanel::addReachActions()
{
    m_menu->addSeparator();
    m_checkReach = m_menu->add({"checkReach", tr("&Check What Can Be Reached"),
                                tr("Add a route from the start to all of the level's objects")},
                               [this] { checkEverything(); });
    m_checkReach->setVisible(false);
    m_range = m_menu->addToggle(
        {"range", tr("Show Ran&ge"), tr("Show how far the start gets within a budget")},
        [this](bool on) {
            // About eight steps over plain ground, as a round number.
            const Map &map = m_document.map();
            const double steps =
                8 * map.shape->cellSize() * map.terrains[groundTerrain(map.terrains)].cost;
            const double unit = std::pow(10, std::floor(std::log10(steps)));
            m_budget->setSingleStep(unit);
            m_setup.change([&](SearchOptions &options) {
                options.budget = on ? std::optional(std::round(steps / unit) * unit) : std::nullopt;
            });
            if (on)
                emit wanted();
        });
    m_needRoute << m_range;
    m_targets->addActionsTo(*m_menu);
}

void RoutePanel::addRangeRow()
{
    QAction *close =
        makeAction(this, {"closeRange", tr("Hide Range"), tr("Stop showing the range")}, [this] {
            m_setup.change([](SearchOptions &options) { options.budget.reset(); });
        });
    close->setIcon(themedIcon("close"));
    auto *row = new QHBoxLayout(m_rangeRow);
    row->setContentsMargins(8, 6, 2, 0);
    row->addWidget(plainLabel(tr("Range, up to a cost of")));
    row->addWidget(m_budget, 1);
    row->addWidget(actionButton(close));
    m_budget->setObjectName("budget");
    m_budget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    body()->addWidget(m_rangeRow);
    connect(m_budget, &QDoubleSpinBox::valueChanged, this, [this](double budget) {
        m_setup.change([&](SearchOptions &options) { options.budget = budget; });
    });
}

void RoutePanel::shareRoom()
{
    constexpr int leastHeight = 46;
    const int rows = std::clamp(m_model->rowCount(), 1, 2);
    const bool isUnfolded = !m_targets->isHidden();
    const int fitting = rows * std::max(m_list->sizeHintForRow(0), 0) + 2;
    m_list->setMinimumHeight(isUnfolded ? fitting : leastHeight);
    m_list->setMaximumHeight(
        isUnfolded ? std::max(m_model->rowCount(), 1) * std::max(m_list->sizeHintForRow(0), 0) + 2
                   : QWIDGETSIZE_MAX);
}

void RoutePanel::checkEverything()
{
    const std::vector<GoalEntry> everything = {allObjectsEntry.toString()};
    const std::vector<Route> &routes = m_document.project().routes;
    const std::optional<Route> model =
        m_setup.route() ? std::optional(*m_setup.route()) : std::nullopt;
    const auto same = std::ranges::find_if(routes, [&](const Route &route) {
        return route.goals.entries == everything && route.stops.front() == model->stops.front()
               && route.unit == model->unit;
    });
    emit wanted();
    if (same != routes.end()) {
        m_setup.selectRoute(std::size_t(same - routes.begin()));
        return;
    }
    m_jobs.edit(
        tr("Check what can be reached"),
        [everything, model](Project project, Progress &progress) {
            limits::checkRoutes(std::ssize(project.routes) + 1);
            const Route from = model ? *model : newRouteOn(project, progress);
            Route &route = project.routes.emplace_back();
            route.name = tr("Every object");
            route.unit = from.unit;
            route.stops = {from.stops.front()};
            route.goals = {.entries = everything, .need = Need::All, .beside = true};
            route.expect.reachable = true;
            return EditResult{std::move(project)};
        },
        [this] { m_setup.selectRoute(m_document.project().routes.size() - 1); });
}

void RoutePanel::refresh()
{
    m_model->refresh();
    if (const QModelIndex current = m_model->index(int(m_setup.routeIndex()));
        current != m_list->currentIndex())
        m_list->setCurrentIndex(current);
    for (QAction *action : std::as_const(m_needRoute))
        action->setEnabled(m_setup.route() != nullptr);
    m_reverse->setEnabled(m_setup.route() && m_setup.route()->hasGoalStop());
    m_clearVia->setEnabled(m_setup.route() && !m_setup.route()->via().empty());
    const std::optional<double> budget = m_setup.options().budget;
    m_range->setChecked(budget.has_value());
    m_rangeRow->setVisible(budget.has_value());
    if (budget && *budget != m_budget->value()) {
        const QSignalBlocker blocker(m_budget);
        m_budget->setValue(*budget);
    }
    shareRoom();
    m_showAll->setChecked(m_viewSettings.options().allRoutes);
    m_guard->setChecked(m_setup.project().guardRoutes);

    int failures = 0;
    for (std::size_t route = 0; route < m_setup.project().routes.size(); ++route) {
        const RouteMonitor::Entry *entry = m_live.routeMonitor().entry(route);
        failures += entry && !entry->check.passed() ? 1 : 0;
    }
    m_tally->setText(failures > 0 ? countText(failures, tr("%1 fails"), tr("%1 fail")) : QString());
}

void RoutePanel::add()
{
    m_jobs.edit(
        tr("Add route"),
        [](Project project, Progress &progress) {
            limits::checkRoutes(std::ssize(project.routes) + 1);
            project.routes.push_back(newRouteOn(project, progress));
            return EditResult{std::move(project)};
        },
        [this] { m_setup.selectRoute(m_document.project().routes.size() - 1); });
}

void RoutePanel::duplicate()
{
    const std::size_t index = m_setup.routeIndex();
    m_jobs.edit(
        tr("Duplicate route"),
        [index](Project project, Progress & /*progress*/) {
            limits::checkRoutes(std::ssize(project.routes) + 1);
            Route copy = project.routes.at(index);
            copy.name = tr("%1 (copy)").arg(copy.title(index));
            project.routes.insert(project.routes.begin() + std::ptrdiff_t(index) + 1, copy);
            return EditResult{std::move(project)};
        },
        [this, index] { m_setup.selectRoute(index + 1); });
}

void RoutePanel::edit()
{
    RouteDialog dialog(*m_setup.route(), m_setup.routeIndex(), m_document.project(), this);
    if (dialog.exec() == QDialog::Accepted)
        changeRoute(tr("Edit route"), [&](Route &route) { route = dialog.route(); });
}

void RoutePanel::changeRoute(const QString &text, const std::function<void(Route &)> &change)
{
    m_document.edit(text, [&](Project &project) { change(project.routes[m_setup.routeIndex()]); });
}

} // namespace pathsmith
