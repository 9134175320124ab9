#include "widgets/dialogs/RouteDialog.h"

#include "core/level/TiedEnds.h"
#include "widgets/controls/Controls.h"
#include "widgets/parts/ResultText.h"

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
        for (const NamedObject &object : project.source->level->namedObjects)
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

} // namespace

RouteDialog::RouteDialog(Route route, std::size_t index, const Project &project, QWidget *parent)
    : FormDialog(tr("Route"), tr("OK"), parent), m_route(std::move(route)), m_project(project),
      m_reachable(choiceBox({}, tr("Expectation"))), m_unit(choiceBox({}, tr("Unit")))
{
    QStringList stops;
    for (const Place &stop : m_route.stops)
        stops << (stop.tiedTo.isEmpty() ? placeText(stop) : stop.tiedTo);
    const QString example = project.source ? tr("x,y, or an object's name") : tr("x,y");
    m_name = addField("name", tr("&Name"), m_route.name, Route().title(index));
    m_start = addField("start", tr("&Start"), stops.takeFirst(), example);
    const QString goal = stops.takeLast();
    m_via = addField("via", tr("&Via"), stops.join(u"; "), tr("none, or x,y; x,y"));
    m_goal = addField("goal", tr("&Goal"), goal, example);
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
    for (const QComboBox *box : {m_reachable, m_unit})
        connect(box, &QComboBox::currentIndexChanged, this, &FormDialog::revalidate);
    validate([this] { return read(); });
}

std::vector<Place> RouteDialog::placesIn(const QLineEdit &field) const
{
    return withErrorContext(field.accessibleName(), [&] {
        const QStringList texts = &field == m_via
                                      ? field.text().trimmed().split(u';', Qt::SkipEmptyParts)
                                      : QStringList(field.text());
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
    for (const QLineEdit *field : {m_start, m_via, m_goal})
        std::ranges::copy(placesIn(*field), std::back_inserter(route.stops));
    route.expect.reachable = reachable == 0 ? std::nullopt : std::optional(reachable == 1);
    route.expect.minCost = costIn(*m_least);
    route.expect.maxCost = costIn(*m_greatest);
    if (route.expect.minCost && route.expect.maxCost && route.expect.minCost > route.expect.maxCost)
        throw Error(tr("The least cost is above the greatest."));
    m_route = route;
    return tr("Expectations are tested after every edit, and by “pathsmith check”.");
}

} // namespace pathsmith
