#pragma once

#include "core/explain/CellTrace.h"
#include "core/live/LiveSearch.h"

#include <QLabel>

namespace pathsmith {

/// The active side's algorithm as pseudocode, with the line that has just been done lit.
class PseudocodeView : public QWidget {
    Q_OBJECT

public:
    explicit PseudocodeView(const LiveSearch &live);

protected:
    void showEvent(QShowEvent * /*event*/) override { refresh(); }

private:
    void refresh();

    const LiveSearch &m_live;
    std::vector<QLabel *> m_labels;
};

} // namespace pathsmith
