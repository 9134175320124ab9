#include "widgets/panels/RulePanel.h"

#include "widgets/look/Controls.h"

#include <QBoxLayout>
#include <QDir>
#include <QPushButton>
#include <QSlider>

namespace pathsmith {

RulePanel::RulePanel(RuleEdits &edits, Workspace &workspace, const LevelFollower &follower,
                     QAction *find)
    : Section("rulePanel", tr("Rules")), m_edits(edits), m_workspace(workspace),
      m_follower(follower), m_name(plainLabel({}, "muted")), m_problem(plainLabel({}, "bad", true)),
      m_find(new QPushButton(tr("Find the Level…"))), m_list(new RuleList(edits)),
      m_share(new QSlider(Qt::Horizontal))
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

    connect(m_find, &QPushButton::clicked, find, &QAction::trigger);
    connect(m_share, &QSlider::valueChanged, this, [this](int percent) {
        m_workspace.changeOptions(
            [&](WorkspaceOptions &options) { options.view.terrainShare = percent / 100.0; });
    });
    connect(&workspace, &Workspace::optionsChanged, this, &RulePanel::follow);
    connect(&follower, &LevelFollower::problemChanged, this, &RulePanel::follow);
    connect(&edits.document(), &Document::changed, this, [this](const Change &change) {
        // Later, once the follower has heard of it too.
        if (change.link)
            QMetaObject::invokeMethod(this, &RulePanel::follow, Qt::QueuedConnection);
    });
    follow();
}

void RulePanel::follow()
{
    const std::optional<LevelLink> &link = m_edits.document().project().link;
    if (!link)
        return;
    const QString file = QFileInfo(link->file).fileName();
    const bool isLost = !m_follower.problem().isEmpty();
    const auto fitted = [this](const QString &text) {
        return fontMetrics().elidedText(text.simplified(), Qt::ElideMiddle, 230);
    };
    m_name->setText((fitted(file) + u'\n' + fitted(link->levelName)).trimmed());
    m_name->setToolTip(plainToolTip(QDir::toNativeSeparators(link->file)));
    m_problem->setText(QFileInfo::exists(link->file)
                           ? tr("The level cannot be read. This is its last reading.")
                           : tr("The level is missing. This is its last reading."));
    m_problem->setToolTip(plainToolTip(m_follower.problem()));
    if (!isLost)
        m_problem->setText(
            tr("This is an older reading of the level. Map > Level > Reload reads it again."));
    m_problem->setVisible(isLost || m_follower.isBehind());
    m_find->setVisible(isLost);
    m_share->setEnabled(link->level && Art::isInLevel(*link->level));
    const QSignalBlocker quiet(m_share);
    m_share->setValue(qRound(m_workspace.options().view.terrainShare * 100));
}

} // namespace pathsmith
