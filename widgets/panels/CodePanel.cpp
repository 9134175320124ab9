#include "widgets/panels/CodePanel.h"

#include "widgets/look/Controls.h"

namespace pathsmith {

CodePanel::CodePanel(const Workspace &workspace)
    : Section("codePanel", tr("Pseudocode")), m_workspace(workspace)
{
    body()->setContentsMargins(2, 0, 0, 0);
    body()->setSpacing(0);
    connect(&workspace, &Workspace::viewChanged, this, &CodePanel::follow);
}

void CodePanel::follow()
{
    const auto &search = m_workspace.session().search();
    if (!search) {
        for (QLabel *label : m_labels)
            setRole(label, "code");
    }
    if (!isVisible() || !search)
        return;
    const std::vector<CodeLine> lines = pseudocodeOf(search->solution);
    const CodeLine::Part lit =
        codePartAt(search->solution, m_workspace.moment(m_workspace.activeSide()));
    while (m_labels.size() < lines.size())
        body()->addWidget(m_labels.emplace_back(plainLabel({}, "code", true)));
    for (std::size_t index = 0; index < m_labels.size(); ++index) {
        QLabel *label = m_labels[index];
        label->setVisible(index < lines.size());
        if (index >= lines.size())
            continue;
        label->setText(lines[index].text);
        label->setIndent(6 + 11 * lines[index].depth);
        setRole(label, lines[index].part == lit ? "litCode" : "code");
    }
}

} // namespace pathsmith
