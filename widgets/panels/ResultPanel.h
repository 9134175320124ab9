#pragma once

#include "core/live/LiveSearch.h"
#include "widgets/panels/SidebarPanel.h"

class QCheckBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QScrollArea;
class QToolButton;

namespace pathsmith {

class CostBreakdown;

/// The active side's outcome, its guarantee and where its cost comes from; or its progress.
class ResultPanel : public SidebarPanel {
    Q_OBJECT

public:
    explicit ResultPanel(const SearchSetup &setup, LiveSearch &live, ViewSettings &viewSettings);

    /// Keeps the outcome back, while a lesson's question is open.
    void setWithheld(bool withheld);

private:
    void refresh();
    void showHeadline(const SearchSession &session);
    void showDetails(const SearchSession &session);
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
    QLabel *m_avoided;
    CostBreakdown *m_breakdown;
    QProgressBar *m_progress;
    QPushButton *m_button;
    QScrollArea *m_details; ///< What comes and goes is in here, so that the panel keeps its height.
    bool m_isWithheld = false;
    QTimer m_poll;
    bool m_findsRanges = false; ///< The user has asked for them, and waits.
};

} // namespace pathsmith
