#pragma once

#include "core/live/CostLayerWatcher.h"
#include "core/live/LevelWatcher.h"
#include "core/live/ViewSettings.h"
#include "widgets/editor/InspectedCell.h"
#include "widgets/panels/SidebarPanel.h"
#include "widgets/parts/RuleList.h"

class QLabel;
class QPushButton;
class QSlider;

namespace pathsmith {

class RuleTrailLabel;

/// A linked level: its name and its state, its rules, what they leave unused, and how much of its
/// art shows.
class RulePanel : public SidebarPanel {
    Q_OBJECT

public:
    /// `find` is the command that looks for a level that has moved.
    RulePanel(RuleEdits &edits, ViewSettings &viewSettings, const LevelWatcher &watcher,
              QAction *find);

    /// Names the rules of the cell that is pointed at.
    void followPointer(const InspectedCell &inspection);
    /// Says when the level's layer of costs is out of date, and offers the commands that write it.
    void watchCostLayer(const CostLayerWatcher &costs, QAction *write, QAction *writeOnSave);

    RuleList &list() const { return *m_list; }
    bool isOfUse() const override { return m_edits.document().project().source.has_value(); }

private:
    void refresh();

    RuleEdits &m_edits;
    ViewSettings &m_viewSettings;
    const LevelWatcher &m_watcher;
    QLabel *m_name;
    QLabel *m_problem;
    QPushButton *m_find;
    RuleList *m_list;
    QSlider *m_share;
    RuleTrailLabel *m_trail;
};

} // namespace pathsmith
