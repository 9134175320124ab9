#pragma once

#include "core/analysis/Pseudocode.h"
#include "core/live/Workspace.h"
#include "widgets/panels/Section.h"

#include <QLabel>

namespace pathsmith {

/// The active side's algorithm as pseudocode, with the line that has just been done lit.
class CodePanel : public Section {
    Q_OBJECT

public:
    explicit CodePanel(const Workspace &workspace);

protected:
    void showEvent(QShowEvent * /*event*/) override { follow(); }

private:
    void follow();

    const Workspace &m_workspace;
    std::vector<QLabel *> m_labels;
};

} // namespace pathsmith
