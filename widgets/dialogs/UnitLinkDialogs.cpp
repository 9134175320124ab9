#include "widgets/dialogs/UnitLinkDialogs.h"

#include "core/base/Error.h"
#include "core/base/Limits.h"
#include "core/map/Metres.h"
#include "widgets/controls/Controls.h"
#include "widgets/dialogs/FormDialog.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>

namespace pathsmith {
namespace {

QListWidget *unitList(const Units &units, const Link &link)
{
    auto *list = new QListWidget;
    list->setObjectName("units");
    list->setAccessibleName(tr("Units"));
    for (const Unit &unit : units)
        (new QListWidgetItem(unit.name.simplified(), list))
            ->setCheckState(link.admits(unit.name) ? Qt::Checked : Qt::Unchecked);
    list->setSpacing(2);
    list->setFixedHeight((list->sizeHintForRow(0) + 4) * std::min(list->count(), 6) + 12);
    return list;
}

} // namespace

std::optional<Unit> askForUnit(QWidget *parent, const Project &project, const Unit *unit)
{
    FormDialog dialog(tr("Unit"), unit ? tr("OK") : tr("Add"), parent);
    Unit result = unit ? *unit : Unit{tr("Unit %1").arg(project.units.size() + 1)};
    QLineEdit *name = dialog.addField("name", tr("&Name"), result.name);
    const std::optional<RobotFrame> frame = project.frame;
    const double perCell = frame ? frame->resolution : 1;
    QLineEdit *radius =
        dialog.addField("radius", frame ? tr("&Radius, m") : tr("&Radius"),
                        frame && result.agentRadius ? shortNumber(*result.agentRadius * perCell, 12)
                                                    : typedText(result.agentRadius),
                        tr("as in the Search panel"));
    name->selectAll();
    dialog.validate([&, units = project.units, own = unit ? unit->name : QString()] {
        result.name = name->text().trimmed();
        if (result.name.isEmpty())
            throw Error(tr("A unit needs a name."));
        if (const Unit *other = findUnit(units, result.name); other && other->name != own)
            throw Error(tr("There is a unit of that name already."));
        result.agentRadius = parseTypedNumber(radius->text());
        if (frame && result.agentRadius)
            result.agentRadius = cellsOfMetres(*frame, *result.agentRadius);
        if (!radius->text().trimmed().isEmpty()
            && (!result.agentRadius || *result.agentRadius < 0 || *result.agentRadius > 1000))
            throw Error(
                tr("The radius is a number from 0 to %1.").arg(shortNumber(1000 * perCell)));
        return tr("A unit has its own column in the Terrain panel. Type there what each terrain "
                  "costs it, or \"blocked\". The radius keeps it away from walls.");
    });
    return dialog.exec() == QDialog::Accepted ? std::optional(result) : std::nullopt;
}

std::optional<Link> askForLink(QWidget *parent, const Project &project, qsizetype index)
{
    FormDialog dialog(tr("Link"), tr("OK"), parent);
    Link link = project.map.links[index];
    const QLineEdit *name = dialog.addField("name", tr("&Name"), link.name, Link().title(index));
    const QLineEdit *cost = dialog.addField("cost", tr("&Cost"), typedText(link.cost));
    QLineEdit *from =
        dialog.addField("from", tr("&From"), placeText(*project.map.shape, link.from), tr("x,y"));
    QLineEdit *to =
        dialog.addField("to", tr("&To"), placeText(*project.map.shape, link.to), tr("x,y"));
    for (QLineEdit *end : {from, to})
        end->setEnabled(link.madeBy.isEmpty());
    QCheckBox *oneWay = checkBox(tr("&One way"), tr("It cannot be taken back"));
    oneWay->setObjectName("oneWay");
    oneWay->setChecked(link.oneWay);
    dialog.form().addRow(QString(), oneWay);
    QCheckBox *some =
        checkBox(tr("Only for these &units"), tr("A route with no unit cannot take it then"));
    some->setObjectName("someUnits");
    some->setChecked(link.units.has_value());
    QListWidget *list = unitList(project.units, link);
    list->setEnabled(some->isChecked());
    QObject::connect(some, &QCheckBox::toggled, list, &QWidget::setEnabled);
    dialog.form().addRow(QString(), some);
    dialog.form().addRow(QString(), list);
    dialog.form().setRowVisible(some, !project.units.empty() || link.units);
    dialog.form().setRowVisible(list, !project.units.empty());
    dialog.validate([&, shape = project.map.shape] {
        const std::optional<double> typed = parseTypedNumber(cost->text());
        if (!typed)
            throw Error(tr("%1 is not a cost.").arg(quoted(cost->text())));
        limits::checkLinkCost(link.cost = *typed);
        requireCell(*shape, link.from = parsePlace(*shape, from->text()));
        requireCell(*shape, link.to = parsePlace(*shape, to->text()));
        return link.madeBy.isEmpty()
                   ? tr("Taking the link is one move, for exactly this cost.")
                   : tr("A rule made this link, so its ends follow the level's objects.");
    });
    const Units units = project.units;
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    link.name = name->text().trimmed();
    link.oneWay = oneWay->isChecked();
    QStringList names;
    for (int row = 0; row < list->count(); ++row) {
        if (list->item(row)->checkState() == Qt::Checked)
            names << units[std::size_t(row)].name;
    }
    link.units = some->isChecked() ? std::optional(names) : std::nullopt;
    return link;
}

} // namespace pathsmith
