#include "widgets/panels/ResultPanel.h"

#include "widgets/controls/Controls.h"
#include "widgets/panels/CostBreakdown.h"
#include "widgets/parts/ResultText.h"

#include <QCheckBox>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>

namespace pathsmith {

using State = SearchSession::State;

namespace {

/// The room for notes, while the table is folded away.
constexpr int foldedHeight = 17;

/// Names the open terrains that the path keeps out of, where that is for their cost.
QString avoidedText(const CostAnalysis &analysis, const Terrains &terrains)
{
    constexpr qsizetype mostNamed = 4;
    double lowest = std::numeric_limits<double>::infinity();
    for (const TerrainShare &share : analysis.shares)
        lowest = share.length > 0 ? std::min(lowest, terrains[share.terrain].cost) : lowest;
    QStringList names;
    for (const TerrainShare &share : analysis.shares) {
        if (const Terrain &terrain = terrains[share.terrain];
            share.length == 0 && terrain.cost > lowest && names.size() < mostNamed)
            names
                << tr("%1 (cost %2)").arg(terrain.title().simplified(), shortNumber(terrain.cost));
    }
    return names.isEmpty() || analysis.better
               ? QString()
               : tr("The path goes round %1, since crossing is no cheaper.")
                     .arg(QLocale(QLocale::English).createSeparatedList(names));
}

/// Names the goals that select nothing, and what is in the way of the chosen target or the route.
QString reachNote(const ReachSession &session)
{
    const DrawableReach *reach = session.reach().get();
    if (!reach || !session.isCurrent())
        return {};
    QString barrier = reach->barrier ? reach->barrier->text : QString();
    if (const ChosenTarget *chosen = session.chosen().get(); chosen && chosen->barrier)
        barrier = tr("%1 cannot be reached.").arg(titleOf(reach->target(chosen->index))) + u' '
                  + chosen->barrier->text;
    // With no target at all, the search's own outcome names the goals.
    return ((reach->hasTargets() ? reach->reach.targets->fault : QString()) + u' ' + barrier)
        .trimmed();
}

} // namespace

ResultPanel::ResultPanel(const SearchSetup &setup, LiveSearch &live, ViewSettings &viewSettings)
    : SidebarPanel("resultPanel", tr("Result")), m_setup(setup), m_live(live),
      m_viewSettings(viewSettings), m_headline(plainLabel({}, "figure")),
      m_unit(plainLabel(tr("cost"), "muted")), m_badge(plainLabel()),
      m_effort(plainLabel({}, "small")), m_notes(wrappingLabel({})),
      m_drawBetter(
          checkBox(tr("Draw the cheapest path"), tr("Draw the cheapest path beside this path"))),
      m_why(foldButton(tr("Why this way?"), tr("Show or hide the cost by terrain"))),
      m_avoided(wrappingLabel({})), m_breakdown(new CostBreakdown), m_progress(new QProgressBar),
      m_button(new QPushButton), m_details(new QScrollArea)
{
    m_headline->setObjectName("headline");
    m_badge->setObjectName("guarantee");
    m_effort->setObjectName("effort");
    m_notes->setObjectName("resultNotes");
    m_button->setObjectName("resultButton");
    m_progress->setObjectName("searchProgress");
    m_progress->setAccessibleName(tr("Progress of the search"));
    m_progress->setTextVisible(false);
    m_button->setFocusPolicy(Qt::TabFocus);
    m_headline->setFixedHeight(36);
    m_avoided->setObjectName("avoided");
    m_why->setObjectName("whyThisWay");
    m_unit->setContentsMargins(0, 10, 0, 0);
    m_effort->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto *top = new QHBoxLayout;
    top->addWidget(m_headline);
    top->addWidget(m_unit);
    top->addStretch();
    top->addWidget(m_badge, 0, Qt::AlignVCenter);
    layout()->setSpacing(0);
    heading()->addWidget(m_why);
    body()->addLayout(top);
    body()->addWidget(m_effort);
    body()->addWidget(m_progress);
    body()->addWidget(m_details, 1);
    body()->addWidget(m_button);
    auto *details = new QWidget;
    auto *column = new QVBoxLayout(details);
    column->setContentsMargins({});
    for (QWidget *widget :
         std::initializer_list<QWidget *>{m_notes, m_drawBetter, m_avoided, m_breakdown})
        column->addWidget(widget);
    column->addStretch();
    m_details->setWidget(details);
    m_details->setWidgetResizable(true);
    m_details->setFrameShape(QFrame::NoFrame);
    m_details->setFocusPolicy(Qt::NoFocus);
    m_details->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_details->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_details->setMinimumHeight(foldedHeight);
    connect(m_why, &QToolButton::toggled, this, [this] {
        m_details->setMinimumHeight(foldedHeight);
        refresh();
        // The sidebar scrolls to the table, once each of its layouts has had its turn.
        QTimer::singleShot(50, this, [this] {
            for (QWidget *above = parentWidget(); above; above = above->parentWidget()) {
                if (auto *sidebar = qobject_cast<QScrollArea *>(above))
                    sidebar->ensureWidgetVisible(this, 0, 0);
            }
        });
    });

    m_poll.setInterval(250);
    connect(&m_poll, &QTimer::timeout, this, &ResultPanel::showProgress);
    connect(m_button, &QPushButton::clicked, this, &ResultPanel::act);
    connect(m_drawBetter, &QCheckBox::clicked, this, [this](bool on) {
        m_viewSettings.change([&](ViewOptions &options) { options.betterPath = on; });
    });
    connect(&live, &LiveSearch::resultChanged, this, &ResultPanel::refresh);
    refresh();
}

void ResultPanel::setWithheld(bool withheld)
{
    if (std::exchange(m_isWithheld, withheld) != withheld)
        refresh();
}

void ResultPanel::showHeadline(const SearchSession &session)
{
    const Solution *solution =
        session.search() && !m_isWithheld ? &session.search()->solution : nullptr;
    const bool found = solution && solution->result.hasPath();
    const NumberStyle number = m_viewSettings.options().numbers;
    m_unit->setText(number.timesTen ? tr("cost × 10") : tr("cost"));
    setRole(m_headline, found ? "figure" : "verdict");
    m_unit->setVisible(found);
    m_badge->setVisible(found);
    m_effort->setText(solution ? effortText(*solution) : QStringLiteral(" "));
    if (m_isWithheld) {
        m_headline->setText(tr("Play to find out"));
        return;
    }
    if (const SearchSession::InterimPath *interim = session.interimPath()) {
        setRole(m_headline, "oldFigure");
        m_headline->setText(number.total(interim->cost));
        m_unit->setText(interim->isRough ? tr("rough cost") : tr("old cost"));
        m_unit->show();
        m_effort->setText(briefResultText(session, number));
        return;
    }
    if (!found) {
        m_headline->setText(solution ? labelOf(solution->result.status)
                                     : briefResultText(session, number));
        return;
    }
    m_headline->setText(number.total(solution->result.cost));
    const Guarantee guarantee = solution->guarantee.level;
    const bool partial = solution->result.status == Status::Partial;
    if (partial)
        m_badge->setText(labelOf(Status::Partial));
    else
        m_badge->setText(
            guarantee == Guarantee::Bounded
                ? tr("Within %1%").arg(shortNumber(100 * (solution->strategy.weight - 1)))
                : labelOf(guarantee));
    m_badge->setToolTip(plainToolTip(solution->guarantee.reason));
    constexpr std::array roles = {"goodBadge", "warningBadge", "badBadge"};
    setRole(m_badge, roles[std::size_t(partial ? Guarantee::Bounded : guarantee)]);
}

void ResultPanel::showDetails(const SearchSession &session)
{
    m_details->widget()->setVisible(!m_isWithheld);
    QStringList notes =
        resultNotes(session, m_setup.project().frame, m_viewSettings.options().numbers);
    if (const QString reach = reachNote(m_live.reachSession());
        m_setup.activeSide() == Side::A && !reach.isEmpty())
        notes = {(reach + u'\n' + notes.join(u' ')).trimmed()};
    if (const QString unit = m_setup.unit(m_setup.activeSide());
        m_setup.route() && unit != m_setup.route()->unit)
        notes.prepend(tr("This is for %1, not for the route's own unit.")
                          .arg(unit.isEmpty() ? tr("no unit") : unitText(unit)));
    m_notes->setText(notes.join(u' '));
    m_notes->setVisible(!m_notes->text().isEmpty());

    const CostAnalysis *analysis = session.analysis();
    if (analysis)
        m_avoided->setText(
            avoidedText(*analysis, session.search()->solution.graph().map().terrains));
    m_drawBetter->setVisible(analysis && analysis->better);
    m_drawBetter->setChecked(m_viewSettings.options().betterPath);
    if (analysis)
        m_breakdown->showAnalysis(*analysis, !session.search()->solution.graph().isAnyAngle(),
                                  session.search()->solution.graph().map().terrains,
                                  m_viewSettings.options().numbers);
    else
        m_breakdown->showPending();
    if (!session.isSearching()) {
        const bool hasMoves = session.search() && session.search()->solution.result.cost > 0;
        m_why->setEnabled(hasMoves);
        m_breakdown->setVisible(m_why->isChecked() && hasMoves);
        m_avoided->setVisible(m_why->isChecked() && hasMoves && !m_avoided->text().isEmpty());
    }
    m_avoided->setEnabled(analysis != nullptr);
    // Unfolded, it has room for all of it. It never shrinks, so that nothing jumps to and fro.
    if (m_why->isChecked())
        m_details->setMinimumHeight(std::max(
            m_details->minimumHeight(), m_details->widget()->heightForWidth(m_details->width())));
}

void ResultPanel::refresh()
{
    const SearchSession &session = m_live.session();
    const CostAnalysis *analysis = session.analysis();
    showHeadline(session);
    showDetails(session);

    // Progress and Cancel appear only once a search has taken long enough to want them.
    m_findsRanges = m_findsRanges && session.isAnalysing();
    if (session.isSearching() || m_findsRanges) {
        if (!m_poll.isActive())
            m_poll.start();
        return;
    }
    m_poll.stop();
    m_progress->hide();
    const bool stopped = session.state() == State::Cancelled || session.state() == State::Failed;
    m_button->setText(stopped ? tr("Search Again") : tr("Find When It Changes"));
    m_button->setVisible(stopped
                         || (analysis && !analysis->hasRanges && !session.isAnalysing()
                             && m_breakdown->isVisibleTo(this)));
}

void ResultPanel::showProgress()
{
    const SearchSession &session = m_live.session();
    const Progress *progress = m_findsRanges ? session.analysisProgress() : session.progress();
    if (!progress)
        return;
    if (m_findsRanges)
        m_effort->setText(tr("Trying other costs…"));
    else
        m_effort->setText(progress->stage() ? pathsmith::tr(progress->stage()) : tr("Preparing"));
    m_progress->setValue(int(progress->fraction() * 100));
    m_progress->show();
    if (!m_findsRanges && !session.interimPath())
        m_breakdown->hide();
    m_button->setText(tr("Cancel"));
    m_button->show();
}

void ResultPanel::act()
{
    SearchSession &session = m_live.session();
    if (session.isSearching() || m_findsRanges) {
        session.cancel();
    } else if (session.state() == State::Done) {
        m_findsRanges = true;
        session.findRanges();
        showProgress();
    } else {
        session.searchAgain();
    }
}

} // namespace pathsmith
