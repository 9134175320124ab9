#include "widgets/panels/CellInspector.h"

#include "core/level/AvailableSelectors.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Theme.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pathsmith {

CellInspector::CellInspector(const SearchSetup &setup, const LiveSearch &live,
                             const ViewSettings &viewSettings, Player &player,
                             InspectedCell &inspection)
    : m_setup(setup), m_live(live), m_viewSettings(viewSettings), m_inspection(inspection),
      m_cards(new QWidget), m_terrain(wrappingLabel({})), m_history(new QLabel),
      m_runTo(new QPushButton(tr("Run to This Cell")))
{
    auto *cards = new QHBoxLayout(m_cards);
    cards->setContentsMargins({});
    cards->addWidget(makeCard(0, tr("g so far")));
    cards->addWidget(makeCard(1, tr("h to go")));
    cards->addWidget(makeCard(2, tr("f total")));
    m_terrain->setObjectName("cellTerrain");
    m_history->setObjectName("cellHistory");
    m_history->setTextFormat(Qt::RichText);
    m_history->setWordWrap(true);
    m_history->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    m_history->setFocusPolicy(Qt::TabFocus);
    m_runTo->setToolTip(tr("Play the search until it explores this cell"));
    m_runTo->setFocusPolicy(Qt::TabFocus);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    layout->addWidget(m_cards);
    layout->addWidget(m_terrain);
    layout->addWidget(m_history);
    layout->addWidget(m_runTo, 0, Qt::AlignLeft);
    layout->addStretch();

    connect(m_history, &QLabel::linkActivated, this,
            [&player](const QString &step) { player.seek(step.toLongLong()); });
    connect(m_runTo, &QPushButton::clicked, &inspection, &InspectedCell::runToCell);
    connect(&live, &LiveSearch::viewChanged, this, &CellInspector::refreshIfMoved);
    connect(&live, &LiveSearch::resultChanged, this, &CellInspector::refresh);
    connect(&inspection, &InspectedCell::cellChanged, this, &CellInspector::refresh);
    refresh();
}

QWidget *CellInspector::makeCard(std::size_t index, const QString &caption)
{
    auto *card = new QFrame;
    card->setProperty("role", "card");
    m_values[index] = plainLabel({}, "value");
    m_values[index]->setObjectName(caption.left(1) + QStringLiteral("Value"));
    auto *layout = new QVBoxLayout(card);
    layout->setContentsMargins(2, 6, 2, 6);
    layout->setSpacing(0);
    for (QLabel *label : {plainLabel(caption, "small"), m_values[index]}) {
        label->setAlignment(Qt::AlignCenter);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        layout->addWidget(label);
    }
    return card;
}

void CellInspector::refresh()
{
    m_shown.reset();
    refreshIfMoved();
}

void CellInspector::refreshIfMoved()
{
    const std::shared_ptr<const DrawableSearch> &search = m_live.session().search();
    const CellId cell = m_inspection.cell();
    Step step = cell == noCell ? 0 : m_live.step();
    // Within a step, a cell that has had its turn is already as the step leaves it.
    if (const int part = m_live.position().part; part > 0 && cell != noCell) {
        const std::vector<NeighbourCheck> checks = search->trace().checksAt(step + 1);
        if (search->trace().cellAt(step + 1) == cell
            || std::ranges::count(std::span(checks).first(part - 1), cell, &NeighbourCheck::cell)
                   > 0)
            ++step;
    }
    if (m_shown && cell == m_shown->cell && step == m_shown->step
        && search == m_shown->search.lock())
        return;
    m_shown = Subject{search, cell, step};
    const DrawableSearch *cells = search && search->hasCells() ? search.get() : nullptr;
    m_cards->setVisible(!search || !search->solution.graph().isAnyAngle());
    showNumbers(cells, cell, step);
    showHistory(cells, cell, step);
    m_runTo->setVisible(m_inspection.pinned() != noCell && m_inspection.stepOfCell());
}

void CellInspector::showNumbers(const DrawableSearch *search, CellId cell, Step step)
{
    for (QLabel *value : m_values)
        value->setText(QStringLiteral("–"));
    setRole(m_terrain, cell == noCell ? "muted" : "plain");
    if (cell == noCell) {
        m_terrain->setText(tr("Point at a cell to see its numbers. Ctrl+click keeps it here."));
        return;
    }
    const Project &project = m_setup.project();
    const Terrain terrain = seenBy(findUnit(project.units, m_setup.unit(m_setup.activeSide())),
                                   project.map.terrainAt(cell));
    QString text = terrain.blocked
                       ? tr("%1, blocked").arg(terrain.title())
                       : tr("%1, cost %2").arg(terrain.title(), shortNumber(terrain.cost));
    if (const std::optional<CellEvent> state =
            search ? search->trace().stateAt(cell, step) : std::nullopt) {
        const NumberStyle number = m_viewSettings.options().numbers;
        const std::array terms =
            number.on(search->solution.graph())
                .terms(state->g, search->trace().h(cell, state->search), search->trace().f(*state));
        for (std::size_t card = 0; card < terms.size(); ++card)
            m_values[card]->setText(terms[card]);
        text += state->isOpen() ? tr(" · open") : tr(" · explored");
        if (search->trace().isTwoWay())
            text += search->trace().directionOf(state->search) == Direction::Forward
                        ? tr(" from the start")
                        : tr(" from the goal");
        if (const QString factors = describeEstimate(search->trace(), *state, number);
            !factors.isEmpty())
            text += u'\n' + factors;
    } else if (search && !terrain.blocked) {
        text +=
            search->solution.graph().isOpen(cell) ? tr(" · not reached") : tr(" · too near a wall");
    }
    if (const QString place = editorPlace(m_setup.project(), cell); !place.isEmpty())
        text += u'\n' + place;
    m_terrain->setText(text);
}

/// Events that are still to come are listed too, but greyed.
void CellInspector::showHistory(const DrawableSearch *search, CellId cell, Step step)
{
    constexpr qsizetype mostLines = 12;
    CellHistory history = search && cell != noCell ? search->trace().history(cell) : CellHistory();
    const ThemeColors colors = ThemeColors::of(palette());
    const qsizetype past =
        std::ranges::upper_bound(history, step, {}, &CellEvent::step) - history.begin();
    if (m_inspection.hidesFuture())
        history.resize(past);
    const qsizetype first =
        std::max<qsizetype>(0, std::min(past - mostLines / 2, history.size() - mostLines));
    QString rows;
    for (qsizetype index = first; index < std::min(first + mostLines, history.size()); ++index) {
        const CellEvent &event = history[index];
        rows += QStringLiteral("<tr><td style='white-space:nowrap;padding:0 10px 4px 0'><a "
                               "href='%1' style='text-decoration:none;color:%2'>%3</a></td><td "
                               "style='color:%4'>%5</td></tr>")
                    .arg(QString::number(event.step), colors.accent.name(),
                         tr("Step %1").arg(countText(event.step)),
                         (index < past ? colors.text : colors.muted).name(),
                         describeEvent(search->trace(), event, m_viewSettings.options().numbers)
                             .toHtmlEscaped());
    }
    m_history->setText(QStringLiteral("<table cellspacing='0'>%1</table>").arg(rows));
    m_history->setVisible(!history.isEmpty());
}

} // namespace pathsmith
