#pragma once

#include "core/explain/CellTrace.h"
#include "core/live/LiveSearch.h"
#include "widgets/panels/SidebarPanel.h"

#include <QLabel>

namespace pathsmith {

/// The active side's algorithm as pseudocode, with the line that has just been done lit.
class CodePanel : public SidebarPanel {
    Q_OBJECT

public:
    explicit CodePanel(const LiveSearch &live);

protected:
    void showEvent(QShowEvent * /*event*/) override { refresh(); }

private:
    void refresh();

    const LiveSearch &m_live;
    std::vector<QLabel *> m_labels;
};

} // namespace pathsmith
