#include "widgets/panels/SearchPanel.h"

#include "core/map/Metres.h"
#include "widgets/controls/Actions.h"
#include "widgets/controls/Controls.h"
#include "widgets/parts/ResultText.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QStandardItemModel>
#include <QTabBar>

namespace pathsmith {

namespace {

constexpr std::array mainSettings = {Setting::Algorithm, Setting::Heuristic, Setting::Diagonal,
                                     Setting::Travel};
constexpr std::array moreSettings = {Setting::Weight,     Setting::DiagonalCost, Setting::StepCost,
                                     Setting::TieBreak,   Setting::Reopen,       Setting::Stop,
                                     Setting::AgentRadius};

const SettingInfo &infoOf(Setting setting)
{
    return settingInfos()[std::size_t(setting)];
}

bool hasFreeDiagonals(const Settings &settings, const Shape &shape)
{
    return shape.supports(Setting::DiagonalCost) && settings.movement.diagonalCost == 1
           && shape.diagonalRule(settings.movement) != Diagonal::Never;
}

bool hasEffect(Setting setting, const Settings &settings, const Shape &shape)
{
    switch (setting) {
    case Setting::Heuristic:
    case Setting::Reopen:
        return settings.search.usesHeuristic();
    case Setting::Weight:
        return settings.search.usesWeight();
    case Setting::TieBreak:
        return !settings.search.countsMoves();
    case Setting::DiagonalCost:
        return shape.diagonalRule(settings.movement) != Diagonal::Never;
    default:
        return true;
    }
}

} // namespace

SearchPanel::SearchPanel(const Document &document, SearchSetup &setup)
    : SidebarPanel("searchPanel", tr("Search")), m_document(document), m_setup(setup),
      m_form(new QGridLayout), m_sides(new QTabBar),
      m_more(foldButton(tr("More"), tr("Show or hide the less common settings"))),
      m_explanation(wrappingLabel({}, "small")),
      m_smooth(checkBox(tr("Smooth the path"),
                        tr("Straighten the path into a line that costs no more"))),
      m_nearest(checkBox(tr("Go as near as possible"),
                         tr("If the goal cannot be reached, go to the cell nearest to it")))
{
    m_sides->setObjectName("sides");
    m_sides->setAccessibleName(tr("Side of the comparison"));
    m_sides->addTab(tr("A"));
    m_sides->addTab(tr("B"));
    m_sides->setDrawBase(false);
    heading()->addWidget(m_sides);
    connect(m_sides, &QTabBar::currentChanged, this,
            [this](int side) { m_setup.setActiveSide(Side(side)); });

    m_form->setHorizontalSpacing(12);
    m_form->setVerticalSpacing(6);
    m_form->setColumnStretch(1, 1);
    addUnitBox();
    for (const Setting setting : mainSettings)
        addSetting(setting);
    m_more->setObjectName("moreRules");

    connect(m_more, &QToolButton::toggled, this, &SearchPanel::refresh);
    heading()->addWidget(m_more);
    for (const Setting setting : moreSettings)
        addSetting(setting);
    m_smooth->setObjectName("smoothBox");
    m_nearest->setObjectName("nearestBox");
    addOption(m_smooth, &SearchOptions::smooth);
    addOption(m_nearest, &SearchOptions::nearest);
    addWideRow(m_explanation);
    body()->addLayout(m_form);

    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.replaced)
            m_explained = Setting::Algorithm;
        if (change.settings)
            refresh();
    });
    connect(&setup, &SearchSetup::changed, this, &SearchPanel::refresh);
    refresh();
}

void SearchPanel::setBrief(bool brief)
{
    m_isBrief = brief;
    refresh();
}

bool SearchPanel::isUnfolded(Setting setting) const
{
    if (m_more->isChecked() || setting == Setting::Diagonal || setting == Setting::Travel)
        return true;
    const bool compares = m_setup.options().compare;
    // A weight that is in force is never out of sight.
    if (setting == Setting::Weight)
        return compares || m_setup.settings(Side::A).search.weight != 1;
    return (!m_isBrief || compares) && std::ranges::count(mainSettings, setting) > 0;
}

void SearchPanel::addWideRow(QWidget *widget)
{
    m_form->addWidget(widget, m_form->rowCount(), 0, 1, 2);
}

void SearchPanel::addSetting(Setting setting)
{
    const SettingInfo &info = infoOf(setting);
    const QString name = pathsmith::tr(info.label);
    QWidget *field = nullptr;
    if (info.choices.empty()) {
        auto *box = new NumberBox(info.minimum, info.maximum,
                                  setting == Setting::AgentRadius ? 0.5 : 0.1, name);
        connect(box, &NumberBox::valueChanged, this,
                [this, setting](double value) { setNumber(setting, value); });
        field = box;
    } else {
        QComboBox *box = choiceBox(info.choices, name);
        connect(box, &QComboBox::currentIndexChanged, this,
                [this, setting, box] { assign(setting, box->currentData().toString()); });
        field = box;
    }
    field->setObjectName(info.key);
    field->setToolTip(pathsmith::tr(info.explanation));
    m_labels[setting] = addRow(name, field);
    m_fields[setting] = field;
}

QLabel *SearchPanel::addRow(const QString &name, QWidget *field)
{
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QLabel *label = plainLabel(name, "muted");
    const int row = m_form->rowCount();
    m_form->addWidget(label, row, 0);
    m_form->addWidget(field, row, 1);
    return label;
}

void SearchPanel::addUnitBox()
{
    QComboBox *box = choiceBox({}, tr("Unit"));
    box->setObjectName("unitBox");
    box->setToolTip(tr("See the map and the route as this unit does"));
    QLabel *label = addRow(tr("Unit"), box);
    connect(box, &QComboBox::activated, this, [this, box] {
        m_setup.chooseUnit(m_setup.activeSide(), box->currentData().toString());
    });
    connect(&m_setup, &SearchSetup::changed, this, [this, box, label] {
        box->clear();
        box->addItem(unitText({}), QString());
        for (const Unit &unit : m_document.project().units)
            box->addItem(unitText(unit.name), unit.name);
        box->setCurrentIndex(std::max(0, box->findData(m_setup.unit(m_setup.activeSide()))));
        box->setVisible(box->count() > 1);
        label->setVisible(box->count() > 1);
    });
}

void SearchPanel::addOption(QCheckBox *box, bool SearchOptions::*option)
{
    connect(box, &QCheckBox::clicked, this, [this, option](bool on) {
        m_setup.change([&](SearchOptions &options) { options.*option = on; });
    });
    addWideRow(box);
}

void SearchPanel::assign(Setting setting, const QString &text)
{
    Settings settings = m_setup.settings(m_setup.activeSide());
    const bool wereFree = hasFreeDiagonals(settings, m_document.shape());
    assignSetting(settings, setting, text);
    // Free diagonals make a wandering path as cheap as a straight one, which looks like a fault.
    if (!wereFree && hasFreeDiagonals(settings, m_document.shape())
        && settings.search.tieBreak == Strategy().tieBreak)
        settings.search.tieBreak = TieBreak::Straight;
    m_explained = setting;
    m_setup.setSettings(m_setup.activeSide(), settings,
                        tr("Change %1").arg(pathsmith::tr(infoOf(setting).label).toLower()));
}

void SearchPanel::setNumber(Setting setting, double shown)
{
    const std::optional<RobotFrame> &frame = m_document.project().frame;
    assign(setting,
           exactNumber(setting == Setting::AgentRadius && frame
                           ? std::min(cellsOfMetres(*frame, shown), infoOf(setting).maximum)
                           : shown));
}

/// On a robot's map it is in metres.
void SearchPanel::showRadius(double cells)
{
    const SettingInfo &info = infoOf(Setting::AgentRadius);
    const std::optional<RobotFrame> &frame = m_document.project().frame;
    const double unit = frame ? frame->resolution : 1;
    auto *box = static_cast<NumberBox *>(m_fields[info.setting]);
    box->setMaximum(info.maximum * unit);
    box->setSingleStep(frame ? unit : 0.5);
    box->setValue(cells * unit);
    m_labels[info.setting]->setText(frame ? tr("Radius, m") : pathsmith::tr(info.label));
}

void SearchPanel::showSetting(Setting setting, const Settings &settings)
{
    const SettingInfo &info = infoOf(setting);
    QWidget *field = m_fields[setting];
    const QSignalBlocker blocker(field);
    QString explanation = pathsmith::tr(info.explanation);
    if (auto *box = qobject_cast<QComboBox *>(field)) {
        box->setCurrentIndex(box->findData(settingValue(settings, setting)));
        explanation = box->currentData(Qt::ToolTipRole).toString();
    } else if (setting == Setting::AgentRadius) {
        showRadius(settings.movement.agentRadius);
    } else {
        static_cast<NumberBox *>(field)->setValue(settingValue(settings, setting).toDouble());
    }
    if (setting == m_explained)
        m_explanation->setText(explanation);
    for (QWidget *widget : {field, static_cast<QWidget *>(m_labels[setting])})
        widget->setVisible(isUnfolded(setting)
                           && m_document.shape().heeds(setting, settings.movement));
    field->setEnabled(hasEffect(setting, settings, m_document.shape()));
}

void SearchPanel::refresh()
{
    const auto &shape = m_document.shape();
    Settings settings = m_setup.settings(m_setup.activeSide());
    settings.movement.diagonal = shape.diagonalRule(settings.movement);
    if (!shape.heeds(m_explained, settings.movement) || !hasEffect(m_explained, settings, shape)
        || !isUnfolded(m_explained))
        m_explained = Setting::Algorithm;

    auto *moves = static_cast<QComboBox *>(m_fields[Setting::Diagonal]);
    for (int rule = 0; rule < moves->count(); ++rule)
        moves->setItemText(rule, tr("%1, %2")
                                     .arg(shape.movesUnder(Diagonal(rule)))
                                     .arg(labelOf(Diagonal(rule)).toLower()));
    // Any-angle travel has only the first two.
    const auto *algorithms = static_cast<QStandardItemModel *>(
        static_cast<QComboBox *>(m_fields[Setting::Algorithm])->model());
    for (int row = int(Algorithm::Greedy); row < algorithms->rowCount(); ++row)
        algorithms->item(row)->setEnabled(!shape.isAnyAngle(settings.movement));
    for (const auto &[setting, field] : m_fields)
        showSetting(setting, settings);

    m_smooth->setVisible(m_more->isChecked() && !shape.placesArePoints());
    m_nearest->setVisible(m_more->isChecked());
    m_explanation->setVisible(m_more->isChecked());
    m_smooth->setChecked(m_setup.options().smooth);
    m_nearest->setChecked(m_setup.options().nearest);

    m_sides->setVisible(m_setup.options().compare);
    m_sides->setCurrentIndex(int(m_setup.activeSide()));
}

} // namespace pathsmith
