#include "widgets/panels/TargetList.h"

#include "core/level/TargetMarks.h"
#include "core/map/LevelAreas.h"
#include "core/paint/ReachMarks.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Theme.h"
#include "widgets/panels/TargetModel.h"

#include <QListView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace pathsmith {

namespace {

QString countsOf(const DrawableReach &reach)
{
    const auto count = std::ssize(reach.order);
    const auto reached = count - std::ssize(reach.reach.unreached());
    return (reach.budget
                ? countText(count, tr("%2 of %1 target in range"), tr("%2 of %1 targets in range"))
                : countText(count, tr("%2 of %1 target reached"), tr("%2 of %1 targets reached")))
        .arg(countText(reached));
}

class TargetDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*index*/) const override
    {
        return {80, option.fontMetrics.height() + 8};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        const ThemeColors colors = ThemeColors::of(option.palette);
        painter->save();
        const QRect row = paintRowGround(*painter, option);
        painter->setOpacity(index.data(TargetModel::IsCurrentRole).toBool() ? 1 : 0.5);
        const auto mark = TargetMark(index.data(TargetModel::MarkRole).toInt());
        drawTargetMark(*painter, mark, {row.left() + 28.0, QRectF(row).center().y()}, 6.5);
        QRect text = row.adjusted(42, 0, -10, 0);
        const QString outcome = index.data(TargetModel::OutcomeRole).toString();
        painter->setPen(mark == TargetMark::Unreached || mark == TargetMark::Broken ? colors.bad
                                                                                    : colors.muted);
        painter->drawText(text, Qt::AlignRight | Qt::AlignVCenter, outcome);
        text.adjust(0, 0, -option.fontMetrics.horizontalAdvance(outcome) - 8, 0);
        painter->setPen(colors.text);
        painter->drawText(
            text, Qt::AlignVCenter | Qt::TextSingleLine,
            option.fontMetrics.elidedText(index.data().toString(), Qt::ElideMiddle, text.width()));
        painter->restore();
    }
};

} // namespace

TargetList::TargetList(Document &document, const SearchSetup &setup, LiveSearch &live,
                       const ViewSettings &viewSettings)
    : m_document(document), m_setup(setup), m_session(live.reachSession()),
      m_model(new TargetModel(setup, m_session, viewSettings, this)),
      m_summary(wrappingLabel({}, "small")), m_list(new QListView)
{
    setObjectName("targets");
    m_summary->setObjectName("targetSummary");
    m_summary->setContentsMargins(14, 8, 4, 0);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(m_summary);
    column->addWidget(m_list, 1);
    m_list->setObjectName("targetList");
    m_list->setAccessibleName(tr("Findings and targets"));
    m_list->setModel(m_model);
    m_list->setItemDelegate(new TargetDelegate(this));
    m_list->setUniformItemSizes(true);
    m_list->setLayoutMode(QListView::Batched);
    m_list->setBatchSize(5000);
    m_list->setFocusPolicy(Qt::TabFocus);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_list->setMinimumHeight(96);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this] { choose(m_list->selectionModel()->selectedIndexes().value(0)); });
    connect(m_list, &QListView::clicked, this,
            [this] { choose(m_list->selectionModel()->selectedIndexes().value(0)); });
    connect(&live, &LiveSearch::resultChanged, this, &TargetList::refresh);
    hide();
}

void TargetList::addActionsTo(Menu &menu)
{
    m_intended = menu.addToggle({"intendedTarget", tr("&Target Is Meant to Be out of Reach"),
                                 tr("Let the checks pass, though the chosen target cannot be "
                                    "reached, or the chosen door is broken")},
                                [this](bool on) { setIntended(on); });
    m_leaveOut = menu.add({"leaveOutTargets", tr("&Leave Out This Target"),
                           tr("Stop trying the chosen target, or all objects of its class")},
                          [this] { leaveOut(); });
    m_list->addActions({m_intended, m_leaveOut});
    refreshActions();
}

const Target *TargetList::chosenTarget() const
{
    return m_session.choice() ? &m_session.reach()->target(*m_session.choice()) : nullptr;
}

const Finding *TargetList::chosenFinding() const
{
    const std::vector<Finding> &all = m_model->findings();
    const auto found = std::ranges::find_if(
        all, [this](const Finding &each) { return m_finding == std::pair(each.kind, each.title); });
    return found == all.end() ? nullptr : &*found;
}

QString TargetList::summary() const
{
    QStringList lines;
    if (const std::optional<LevelSource> &source = m_setup.project().source;
        source && source->doors) {
        const QString found = findingsSummary(m_model->findings());
        lines << (!found.isEmpty() ? found
                                   : (source->doors->empty() ? tr("No doors were found")
                                                             : tr("No door is broken")));
    }
    if (const DrawableReach *reach = m_session.reach().get(); reach && reach->hasTargets()) {
        // The list stands under all the routes, so it says whose it is.
        const QString owner = m_summary->fontMetrics().elidedText(
            m_setup.route()->title(m_setup.routeIndex()), Qt::ElideRight, 100);
        lines << (m_setup.project().routes.size() > 1 ? owner + QStringLiteral(": ") : QString())
                     + countsOf(*reach);
    }
    return lines.join(u'\n');
}

void TargetList::refresh()
{
    const QScopedValueRollback refreshing(m_isRefreshing, true);
    m_model->refresh();
    const bool isShown = m_setup.project().map.shape->levels()
                         || (m_setup.route() && !m_setup.route()->hasGoalStop());
    if (isShown == isHidden()) {
        setVisible(isShown);
        emit visibilityChanged();
    }
    m_summary->setText(summary());
    QModelIndex chosen =
        m_session.choice() ? m_model->indexOfTarget(*m_session.choice()) : QModelIndex();
    if (const Finding *finding = chosenFinding())
        chosen = m_model->index(int(finding - m_model->findings().data()));
    // A finding that is marked goes to the end, and the list stays with those that are left.
    m_list->setAutoScroll(!chosenFinding());
    if (chosen != m_list->selectionModel()->selectedIndexes().value(0))
        m_list->selectionModel()->setCurrentIndex(chosen, QItemSelectionModel::ClearAndSelect);
    m_list->setAutoScroll(true);
    refreshActions();
}

void TargetList::refreshActions()
{
    const Target *target = chosenTarget();
    const Finding *finding = chosenFinding();
    m_intended->setText(finding ? tr("&This Is Intended")
                                : tr("&Target Is Meant to Be out of Reach"));
    m_intended->setEnabled(target || (finding && !finding->mark.isEmpty()));
    m_intended->setChecked((target && target->isIntended) || (finding && finding->isIntended));
    m_leaveOut->setEnabled(target != nullptr);
    m_leaveOut->setText(
        target && !target->objectClass.isEmpty()
            ? tr("&Leave Out the Class %1").arg(plainMenuText(quoted(target->objectClass)))
            : tr("&Leave Out This Target"));
}

void TargetList::choose(const QModelIndex &index)
{
    if (m_isRefreshing)
        return;
    // The list may be a moment behind the session.
    if (!m_model->isOf(m_session.reach().get())) {
        refresh();
        return;
    }
    const std::optional<std::uint32_t> target = m_model->targetAt(index);
    m_finding.reset();
    if (const Finding *finding = m_model->findingAt(index)) {
        m_finding = {finding->kind, finding->title};
        emit levelChosen(finding->level, finding->cell, finding->sentence);
    } else if (target && !isGap(m_session.reach()->points[*target])) {
        if (const LevelArea *level = m_document.shape().levelOf(
                m_document.shape().cellAt(m_session.reach()->points[*target])))
            emit levelChosen(level->name, noCell, {});
        emit pointChosen(m_session.reach()->points[*target]);
    }
    m_session.choose(target);
    refreshActions();
}

void TargetList::setIntended(bool isIntended)
{
    if (const Finding *chosen = chosenFinding()) {
        m_document.edit(isIntended ? tr("Mark as intended") : tr("Report again"),
                        [isIntended, finding = *chosen](Project &project) {
                            pathsmith::setIntended(project, finding, isIntended);
                        });
        return;
    }
    if (!chosenTarget())
        return;
    const Target target = *chosenTarget();
    m_document.edit(isIntended ? tr("Mark target as intended") : tr("Require target"),
                    [&](Project &project) {
                        unmarkIntended(project, target);
                        if (isIntended)
                            markIntended(project, target);
                    });
}

void TargetList::leaveOut()
{
    const Target *target = chosenTarget();
    // Targets that are out of date may be another route's.
    if (!target || !m_session.isCurrent())
        return;
    const QString entry = target->objectClass.isEmpty()
                              ? entryFor(m_document.project(), *target)
                              : QStringLiteral("class:") + target->objectClass;
    m_document.edit(tr("Leave out targets"), [&](Project &project) {
        project.routes[m_setup.routeIndex()].goals.except << entry;
    });
}

} // namespace pathsmith
