#include "widgets/dialogs/RouteDialog.h"

#include "core/level/Ties.h"
#include "widgets/look/Controls.h"

#include <QFormLayout>
#include <QLineEdit>

namespace pathsmith {

namespace {

QString costText(std::optional<double> cost)
{
    return cost ? exactNumber(*cost).replace(u'.', QLocale().decimalPoint()) : QString();
}

std::optional<double> costIn(const QLineEdit &field)
{
    if (!field.isEnabled() || field.text().trimmed().isEmpty())
        return std::nullopt;
    const std::optional<double> cost = parseTypedNumber(field.text());
    if (!cost || *cost < 0)
        throw Error(tr("%1 is not a cost.").arg(quoted(field.text())));
    return cost;
}

} // namespace

RouteDialog::RouteDialog(Route route, std::size_t index, const Project &project, QWidget *parent)
    : FormDialog(tr("Route"), tr("OK"), parent), m_route(std::move(route)), m_project(project),
      m_reachable(choiceBox({}, tr("Expectation")))
{
    QStringList stops;
    for (const Place &stop : m_route.stops)
        stops << (stop.tiedTo.isEmpty() ? placeText(stop) : stop.tiedTo);
    const QString example = project.link ? tr("x,y, or an object's name") : tr("x,y");
    m_name = addField("name", tr("&Name"), m_route.name, Route().title(index));
    m_start = addField("start", tr("&Start"), stops.takeFirst(), example);
    const QString goal = stops.takeLast();
    m_via = addField("via", tr("&Via"), stops.join(u"; "), tr("none, or x,y; x,y"));
    m_goal = addField("goal", tr("&Goal"), goal, example);
    m_reachable->setObjectName("reachable");
    m_reachable->addItems({tr("Anything"), tr("Reachable"), tr("Unreachable")});
    if (m_route.expect.reachable)
        m_reachable->setCurrentIndex(*m_route.expect.reachable ? 1 : 2);
    form().addRow(tr("&Must be"), m_reachable);
    m_least =
        addField("least", tr("&Least cost"), costText(m_route.expect.minCost), tr("no limit"));
    m_greatest = addField("greatest", tr("G&reatest cost"), costText(m_route.expect.maxCost),
                          tr("no limit"));
    connect(m_reachable, &QComboBox::currentIndexChanged, this, &RouteDialog::read);
    read();
}

QLineEdit *RouteDialog::addField(const char *name, const QString &label, const QString &text,
                                 const QString &placeholder)
{
    auto *field = new QLineEdit(text);
    field->setObjectName(name);
    field->setAccessibleName(QString(label).remove(u'&'));
    field->setPlaceholderText(placeholder);
    form().addRow(label, field);
    connect(field, &QLineEdit::textEdited, this, &RouteDialog::read);
    return field;
}

std::vector<Place> RouteDialog::placesIn(const QLineEdit &field) const
{
    return withPlace(field.accessibleName(), [&] {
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

void RouteDialog::read()
{
    const int reachable = m_reachable->currentIndex();
    m_least->setEnabled(reachable != 2);
    m_greatest->setEnabled(reachable != 2);
    try {
        Route route = m_route;
        route.name = m_name->text();
        route.stops.clear();
        for (const QLineEdit *field : {m_start, m_via, m_goal})
            std::ranges::copy(placesIn(*field), std::back_inserter(route.stops));
        route.expect.reachable = reachable == 0 ? std::nullopt : std::optional(reachable == 1);
        route.expect.minCost = costIn(*m_least);
        route.expect.maxCost = costIn(*m_greatest);
        if (route.expect.minCost && route.expect.maxCost
            && route.expect.minCost > route.expect.maxCost)
            throw Error(tr("The least cost is above the greatest."));
        m_route = route;
        setRemark(tr("Expectations are tested after every edit, and by “pathsmith check”."));
    } catch (const Error &error) {
        setProblem(error.message());
    }
}

} // namespace pathsmith
