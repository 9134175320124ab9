#include "widgets/panels/RulePanel.h"

#include "widgets/controls/Controls.h"
#include "widgets/parts/RuleTrailLabel.h"
#include "widgets/parts/UnusedList.h"

#include <QBoxLayout>
#include <QDir>
#include <QPushButton>
#include <QSlider>

namespace pathsmith {

RulePanel::RulePanel(RuleEdits &edits, ViewSettings &viewSettings, const LevelWatcher &watcher,
                     QAction *find)
    : SidebarPanel("rulePanel", tr("Rules")), m_edits(edits), m_viewSettings(viewSettings),
      m_watcher(watcher), m_name(plainLabel({}, "muted")), m_problem(wrappingLabel({}, "bad")),
      m_find(new QPushButton(tr("Find the Level…"))), m_list(new RuleList(edits)),
      m_share(new QSlider(Qt::Horizontal)), m_trail(new RuleTrailLabel(edits.document()))
{
    for (QAction *action : m_list->buttons())
        heading()->addWidget(actionButton(action));
    m_name->setObjectName("levelName");
    m_problem->setObjectName("levelProblem");
    m_find->setObjectName("findLevelButton");
    m_share->setObjectName("artShare");
    m_share->setAccessibleName(tr("Between art and terrain"));
    m_share->setToolTip(tr("How much the terrain covers the level's art"));
    m_share->setRange(0, 100);
    for (QWidget *widget : std::initializer_list<QWidget *>{m_find, m_list, m_share})
        widget->setFocusPolicy(Qt::TabFocus);
    for (QLabel *label : {m_name, m_problem})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto *slider = new QHBoxLayout;
    slider->addWidget(plainLabel(tr("Art"), "muted"));
    slider->addWidget(m_share, 1);
    slider->addWidget(plainLabel(tr("Terrain"), "muted"));
    auto *above = new QVBoxLayout;
    above->setContentsMargins(8, 0, 8, 4);
    above->addWidget(m_name);
    above->addWidget(m_problem);
    above->addWidget(m_find, 0, Qt::AlignLeft);
    above->addLayout(slider);
    body()->setContentsMargins({});
    body()->addLayout(above);
    body()->addWidget(m_list, 1);
    body()->addWidget(m_trail);
    body()->addWidget((new UnusedList(edits))->withHeading());

    connect(m_find, &QPushButton::clicked, find, &QAction::trigger);
    connect(m_share, &QSlider::valueChanged, this, [this](int percent) {
        m_viewSettings.change(
            [&](ViewOptions &options) { options.terrainShare = percent / 100.0; });
    });
    connect(&viewSettings, &ViewSettings::changed, this, &RulePanel::refresh);
    connect(&watcher, &LevelWatcher::problemChanged, this, &RulePanel::refresh);
    connect(&edits.document(), &Document::changed, this, [this](const Change &change) {
        // Later, once the watcher has heard of it too.
        if (change.source)
            QMetaObject::invokeMethod(this, &RulePanel::refresh, Qt::QueuedConnection);
    });
    refresh();
}

void RulePanel::followPointer(const InspectedCell &inspection)
{
    connect(&inspection, &InspectedCell::cellChanged, this,
            [this, &inspection] { m_trail->setCell(isVisible() ? inspection.cell() : noCell); });
}

void RulePanel::watchCostLayer(const CostLayerWatcher &costs, QAction *write, QAction *writeOnSave)
{
    auto *box = new QWidget;
    box->setObjectName("staleCosts");
    QLabel *label = plainLabel(tr("The cost layer is out of date."), "bad");
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto *layout = new QGridLayout(box);
    layout->setContentsMargins(8, 0, 8, 4);
    layout->addWidget(label, 0, 0, 1, 2);
    const auto addButton = [&](const QString &text, QAction *action, int column) {
        auto *button = new QPushButton(text);
        button->setObjectName(action->objectName() + QStringLiteral("Button"));
        button->setToolTip(action->toolTip());
        button->setFocusPolicy(Qt::TabFocus);
        layout->addWidget(button, 1, column);
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        return button;
    };
    addButton(tr("Write Now"), write, 0);
    QPushButton *always = addButton(tr("At Each Save"), writeOnSave, 1);
    body()->insertWidget(1, box);

    const auto update = [=, &costs] {
        box->setVisible(!costs.staleNote().isEmpty() && write->isEnabled());
        always->setVisible(!writeOnSave->isChecked());
        label->setToolTip(plainToolTip(costs.staleNote()));
    };
    connect(&costs, &CostLayerWatcher::changed, box, update);
    connect(writeOnSave, &QAction::changed, box, update);
    update();
}

void RulePanel::refresh()
{
    const std::optional<LevelSource> &source = m_edits.document().project().source;
    if (!source)
        return;
    const QString file = QFileInfo(source->file).fileName();
    const bool isLost = !m_watcher.problem().isEmpty();
    const auto fitted = [this](const QString &text) {
        return fontMetrics().elidedText(text.simplified(), Qt::ElideMiddle, 230);
    };
    m_name->setText((fitted(file) + u'\n' + fitted(source->levelName)).trimmed());
    m_name->setToolTip(plainToolTip(QDir::toNativeSeparators(source->file)));
    m_problem->setText(QFileInfo::exists(source->file)
                           ? tr("The level cannot be read. This is its last reading.")
                           : tr("The level is missing. This is its last reading."));
    m_problem->setToolTip(plainToolTip(m_watcher.problem()));
    if (!isLost)
        m_problem->setText(
            tr("This is an older reading of the level. Map > Level > Reload reads it again."));
    m_problem->setVisible(isLost || m_watcher.isBehind());
    m_find->setVisible(isLost);
    m_share->setEnabled(source->level && LevelArt::isInLevel(*source->level));
    const QSignalBlocker quiet(m_share);
    m_share->setValue(qRound(m_viewSettings.options().terrainShare * 100));
}

} // namespace pathsmith
