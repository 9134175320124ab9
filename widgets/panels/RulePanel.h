#pragma once

#include "core/live/LevelFollower.h"
#include "core/live/Workspace.h"
#include "widgets/panels/Section.h"
#include "widgets/parts/RuleList.h"

class QLabel;
class QPushButton;
class QSlider;

namespace pathsmith {

/// A linked level: its name and its state, its rules, and how much of its art shows.
class RulePanel : public Section {
    Q_OBJECT

public:
    /// `find` is the command that looks for a level that has moved.
    RulePanel(RuleEdits &edits, Workspace &workspace, const LevelFollower &follower, QAction *find);

    RuleList &list() const { return *m_list; }
    bool isOfUse() const override { return m_edits.document().project().link.has_value(); }

private:
    void follow();

    RuleEdits &m_edits;
    Workspace &m_workspace;
    const LevelFollower &m_follower;
    QLabel *m_name;
    QLabel *m_problem;
    QPushButton *m_find;
    RuleList *m_list;
    QSlider *m_share;
};

} // namespace pathsmith
