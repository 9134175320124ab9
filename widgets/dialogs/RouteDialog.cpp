#include "widgets/dialogs/RouteDialog.h"

#include "core/level/AvailableSelectors.h"
#include "core/level/Targets.h"
#include "core/level/TiedEnds.h"
#include "widgets/controls/Actions.h"
#include "widgets/controls/Controls.h"
#include "widgets/parts/ResultText.h"

#include <QCheckBox>
#include <QCompleter>
#include <QFormLayout>
#include <QLineEdit>

namespace pathsmith {

namespace {

std::optional<double> costIn(const QLineEdit &field)
{
    if (!field.isEnabled() || field.text().trimmed().isEmpty())
        return std::nullopt;
    const std::optional<double> cost = parseTypedNumber(field.text());
    if (!cost || *cost < 0)
        throw Error(tr("%1 is not a cost.").arg(quoted(field.text())));
    return cost;
}

QStringList objectNames(const Project &project)
{
    QStringList names;
    if (project.source && project.source->level) {
        for (const NamedObject &object : namedObjectsOf(*project.source->level))
            names << object.key();
    }
    names.sort(Qt::CaseInsensitive);
    return names;
}

/// Completes the last of the stops in a field, which semicolons part.
class StopCompleter : public QCompleter {
public:
    StopCompleter(const QStringList &names, QLineEdit *field)
        : QCompleter(names, field), m_field(field)
    {
        setCaseSensitivity(Qt::CaseInsensitive);
        setFilterMode(Qt::MatchContains);
    }

    QStringList splitPath(const QString &path) const override
    {
        const QString last = path.section(u';', -1).trimmed();
        // Digits are more likely to begin x,y than to be part of a name.
        return {parseNumber(last) ? last + u',' : last};
    }

    QString pathFromIndex(const QModelIndex &index) const override
    {
        const QString earlier = m_field->text().left(m_field->text().lastIndexOf(u';') + 1);
        return earlier + (earlier.isEmpty() ? "" : " ") + index.data().toString();
    }

private:
    const QLineEdit *m_field;
};

/// Whether one entry stands for more than a place or a single object.
bool selectsMany(const Project &project, const QString &text)
{
    const Level *level = project.source ? project.source->level.get() : nullptr;
    const std::size_t namesakes =
        level && !text.contains(u'#') ? objectsNamed(*level, text).size() : 0;
    return namesakes > 1
           || (namesakes == 0
               && (text.contains(u':') || text.startsWith(u'#')
                   || isSameName(text, allObjectsEntry)));
}

QString stopText(const Project &project, const Place &stop)
{
    return stop.tiedTo.isEmpty() ? placeText(*project.map.shape, stop) : stop.tiedTo;
}

QStringList itemsIn(const QLineEdit &field)
{
    QStringList items = field.text().split(u';');
    for (QString &item : items)
        item = item.trimmed();
    items.removeAll(QString());
    return items;
}

} // namespace

RouteDialog::RouteDialog(Route route, std::size_t index, const Project &project, QWidget *parent)
    : FormDialog(tr("Route"), tr("OK"), parent), m_route(std::move(route)), m_project(project),
      m_need(choiceBox(choices<Need>(), tr("How many targets must be reached"))),
      m_beside(checkBox(tr("Standing &beside it is enough"),
                        tr("Reach a goal from the next cell, as for a sign in a wall"))),
      m_noTraps(checkBox(tr("Nobody can get stuc&k"),
                         tr("Wherever one goes from the start, some goal can still be reached"))),
      m_reachable(choiceBox({}, tr("Expectation"))), m_unit(choiceBox({}, tr("Unit")))
{
    QStringList via;
    for (const Place &stop : m_route.via())
        via << stopText(project, stop);
    QString example = project.source ? tr("x,y, or an object's name") : tr("x,y");
    if (project.map.shape->levels())
        example = tr("x,y@level, or an object's name@level");
    m_name = addField("name", tr("&Name"), m_route.name, Route().title(index));
    m_start = addField("start", tr("&Start"), stopText(m_project, m_route.stops.front()), example);
    m_via = addField("via", tr("&Via"), via.join(u"; "), tr("none, or x,y; x,y"));
    addGoalFields();
    const QStringList names = objectNames(project);
    for (QLineEdit *field : {m_start, m_via, m_goal}) {
        field->setCompleter(new StopCompleter(names, field));
        connect(field, &QLineEdit::textChanged, this, &FormDialog::revalidate);
    }
    m_unit->setObjectName("unit");
    m_unit->addItem(unitText({}), QString());
    for (const Unit &unit : project.units)
        m_unit->addItem(unitText(unit.name), unit.name);
    m_unit->setCurrentIndex(std::max(0, m_unit->findData(m_route.unit)));
    form().addRow(tr("&Unit"), m_unit);
    form().setRowVisible(m_unit, !project.units.empty());
    m_reachable->setObjectName("reachable");
    m_reachable->addItems({tr("Anything"), tr("Reachable"), tr("Unreachable")});
    if (m_route.expect.reachable)
        m_reachable->setCurrentIndex(*m_route.expect.reachable ? 1 : 2);
    form().addRow(tr("&Must be"), m_reachable);
    m_least =
        addField("least", tr("&Least cost"), typedText(m_route.expect.minCost), tr("no limit"));
    m_greatest = addField("greatest", tr("G&reatest cost"), typedText(m_route.expect.maxCost),
                          tr("no limit"));
    m_noTraps->setObjectName("noTraps");
    m_noTraps->setChecked(m_route.expect.forbidsTraps());
    form().addRow(QString(), m_noTraps);
    for (const QCheckBox *box : {m_beside, m_noTraps})
        connect(box, &QCheckBox::toggled, this, &FormDialog::revalidate);
    for (const QComboBox *box : {m_reachable, m_unit, m_need})
        connect(box, &QComboBox::currentIndexChanged, this, &FormDialog::revalidate);
    validate([this] { return read(); });
}

void RouteDialog::addGoalFields()
{
    QStringList goals;
    for (const GoalEntry &entry : m_route.goals.entries)
        goals << goalEntryText(*m_project.map.shape, entry);
    m_goal = addField("goal", tr("&Goal"),
                      m_route.hasGoalStop() ? stopText(m_project, m_route.stops.back())
                                            : goals.join(u"; "),
                      tr("x,y, or several: x,y; x,y"));
    // A route may have more goals than a field takes by default.
    m_goal->setMaxLength(std::numeric_limits<int>::max());
    if (!m_route.hasGoalStop())
        m_goal->setText(goals.join(u"; "));
    addGoalMenu();
    m_except =
        addField("except", tr("Leave &out"), m_route.goals.except.join(u"; "), tr("nothing"));
    m_need->setObjectName("need");
    m_need->setCurrentIndex(int(m_route.goals.need));
    form().addRow(tr("R&each"), m_need);
    m_beside->setObjectName("beside");
    m_beside->setChecked(m_route.goals.beside);
    form().addRow(QString(), m_beside);
}

void RouteDialog::addGoalMenu()
{
    constexpr qsizetype mostEntries = 15;
    auto *menu = new Menu({}, this);
    menu->setObjectName("goalMenu");
    const auto offer = [&](const QString &text, const QString &entry) {
        if (menu->actions().size() < mostEntries)
            menu->add({entry, plainMenuText(text), tr("Make these the goals")}, [this, entry] {
                m_goal->setText(entry);
                revalidate();
            });
    };
    if (hasObjectTargets(m_project)) {
        offer(tr("Every object"), allObjectsEntry.toString());
        for (const QStringList selectors = offeredSelectors(*m_project.source->level);
             const QString &selector : selectors) {
            if (selector.startsWith(u"class:") && menu->actions().size() <= mostEntries / 2)
                offer(tr("Class %1").arg(selector.section(u':', 1)), selector);
        }
    }
    for (const Terrain &terrain : m_project.map.terrains)
        offer(tr("Terrain %1").arg(terrain.title()), terrainEntry(terrain));
    QAction *open = m_goal->addAction(themedIcon("down"), QLineEdit::TrailingPosition);
    open->setText(tr("Choose a terrain or a class of objects"));
    connect(open, &QAction::triggered, menu,
            [this, menu] { menu->popup(m_goal->mapToGlobal(m_goal->rect().bottomLeft())); });
}

void RouteDialog::readGoals(Route &route) const
{
    const QStringList texts = itemsIn(*m_goal);
    Goals goals = {.need = Need(m_need->currentIndex()), .beside = m_beside->isChecked()};
    QStringList known;
    for (const GoalEntry &entry : m_route.goals.entries)
        known << goalEntryText(*m_project.map.shape, entry);
    const bool isMany =
        texts.size() > 1
        || (texts.size() == 1 && (texts == known || selectsMany(m_project, texts[0])));
    form().setRowVisible(m_need, isMany);
    form().setRowVisible(m_except, isMany);
    if (!isMany) {
        route.stops.push_back(placesIn(*m_goal).front());
        route.goals = {.beside = goals.beside};
        return;
    }
    withErrorContext(m_goal->accessibleName(), [&] {
        for (const QString &text : texts)
            goals.entries.push_back(parseGoalEntry(*m_project.map.shape, text));
    });
    goals.except = itemsIn(*m_except);
    route.goals = goals;
}

std::vector<Place> RouteDialog::placesIn(const QLineEdit &field) const
{
    return withErrorContext(field.accessibleName(), [&] {
        const QStringList texts = &field == m_via
                                      ? field.text().trimmed().split(u';', Qt::SkipEmptyParts)
                                      : QStringList(itemsIn(field).join(u';'));
        std::vector<Place> places;
        for (const QString &text : texts) {
            // An end stays tied to an object that the level has lost, or while the level is
            // missing.
            const auto same = std::ranges::find(m_route.stops, text.trimmed(), &Place::tiedTo);
            places.push_back(same != m_route.stops.end() && !same->tiedTo.isEmpty()
                                 ? *same
                                 : placeCalled(m_project, text));
        }
        return places;
    });
}

QString RouteDialog::read()
{
    const int reachable = m_reachable->currentIndex();
    m_least->setEnabled(reachable != 2);
    m_greatest->setEnabled(reachable != 2);
    Route route = m_route;
    route.unit = m_unit->currentData().toString();
    route.name = m_name->text();
    route.stops.clear();
    for (const QLineEdit *field : {m_start, m_via})
        std::ranges::copy(placesIn(*field), std::back_inserter(route.stops));
    readGoals(route);
    if (m_noTraps->isChecked() != route.expect.forbidsTraps())
        route.expect.traps = m_noTraps->isChecked() ? std::optional(false) : std::nullopt;
    route.expect.reachable = reachable == 0 ? std::nullopt : std::optional(reachable == 1);
    route.expect.minCost = costIn(*m_least);
    route.expect.maxCost = costIn(*m_greatest);
    if (route.expect.minCost && route.expect.maxCost && route.expect.minCost > route.expect.maxCost)
        throw Error(tr("The least cost is above the greatest."));
    m_route = route;
    return tr("Expectations are tested after every edit, and by “pathsmith check”.");
}

} // namespace pathsmith
