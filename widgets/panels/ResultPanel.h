#pragma once

#include "core/live/LiveSearch.h"
#include "widgets/panels/SidebarPanel.h"

class QCheckBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QToolButton;

namespace pathsmith {

class CostBreakdown;

/// The active side's outcome, its guarantee and where its cost comes from; or its progress.
class ResultPanel : public SidebarPanel {
    Q_OBJECT

public:
    explicit ResultPanel(const SearchSetup &setup, LiveSearch &live, ViewSettings &viewSettings);

    /// Unfolds or folds the cost by terrain.
    void showBreakdown(bool shown);

private:
    void refresh();
    void showHeadline(const SearchSession &session);
    void showProgress();
    void act();

    const SearchSetup &m_setup;
    LiveSearch &m_live;
    ViewSettings &m_viewSettings;
    QLabel *m_headline;
    QLabel *m_unit;
    QLabel *m_badge;
    QLabel *m_effort;
    QLabel *m_notes;
    QCheckBox *m_drawBetter;
    QToolButton *m_why;
    CostBreakdown *m_breakdown;
    QProgressBar *m_progress;
    QPushButton *m_button;
    QTimer m_poll;
    bool m_findsRanges = false; ///< The user has asked for them, and waits.
};

} // namespace pathsmith
