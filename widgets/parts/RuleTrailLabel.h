#pragma once

#include "core/base/Worker.h"
#include "core/document/Document.h"

#include <QLabel>

namespace pathsmith {

class RuleTrail;

/// Two lines on the cell that is pointed at: the rule that decides it, and those that it overrides.
class RuleTrailLabel : public QLabel {
    Q_OBJECT

public:
    explicit RuleTrailLabel(const Document &document);

    /// Takes noCell too.
    void setCell(CellId cell);

private:
    void showTrail(const std::vector<std::size_t> &trail);
    void showLines(const QString &first, const QString &second);

    const Document &m_document;
    CellId m_cell = noCell;
    std::shared_ptr<RuleTrail> m_trail; ///< Only the worker's jobs use it, one after another.
    Worker m_worker{[this](const QString &message) { showLines(message, {}); }};
};

} // namespace pathsmith
