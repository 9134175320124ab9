#include "widgets/panels/PseudocodeView.h"

#include "widgets/controls/Controls.h"

#include <QBoxLayout>

namespace pathsmith {

PseudocodeView::PseudocodeView(const LiveSearch &live) : m_live(live)
{
    setObjectName("pseudocode");
    setAccessibleName(tr("Pseudocode"));
    setLayout(new QVBoxLayout);
    layout()->setContentsMargins({});
    layout()->setSpacing(0);
    connect(&live, &LiveSearch::viewChanged, this, &PseudocodeView::refresh);
}

void PseudocodeView::refresh()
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
        layout()->addWidget(m_labels.emplace_back(wrappingLabel({}, "code")));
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
