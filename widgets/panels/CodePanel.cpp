#include "widgets/panels/CodePanel.h"

#include "widgets/controls/Controls.h"

namespace pathsmith {

CodePanel::CodePanel(const LiveSearch &live)
    : SidebarPanel("codePanel", tr("Pseudocode")), m_live(live)
{
    body()->setContentsMargins(2, 0, 0, 0);
    body()->setSpacing(0);
    connect(&live, &LiveSearch::viewChanged, this, &CodePanel::refresh);
}

void CodePanel::refresh()
{
    const auto &search = m_live.session().search();
    if (!search || !search->solution.trace) {
        for (QLabel *label : m_labels)
            setRole(label, "code");
    }
    if (!isVisible() || !search || !search->solution.trace)
        return;
    const std::vector<CodeLine> lines = search->solution.trace->pseudocode();
    const CodeLine::Part lit = search->solution.trace->codePartAt(m_live.position());
    while (m_labels.size() < lines.size())
        body()->addWidget(m_labels.emplace_back(wrappingLabel({}, "code")));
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
