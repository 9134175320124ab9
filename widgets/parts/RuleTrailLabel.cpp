#include "widgets/parts/RuleTrailLabel.h"

#include "core/level/RuleTrail.h"
#include "widgets/controls/Controls.h"

namespace pathsmith {

RuleTrailLabel::RuleTrailLabel(const Document &document) : m_document(document)
{
    setObjectName("ruleTrail");
    setTextFormat(Qt::PlainText);
    setRole(this, "muted");
    setIndent(8);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.source || change.terrains) {
            m_worker.cancel();
            m_trail.reset();
        }
        if (change.source || change.touchesCells())
            setCell(m_cell);
    });
    setCell(noCell);
}

void RuleTrailLabel::setCell(CellId cell)
{
    const Project &project = m_document.project();
    m_cell = project.source && project.source->level && cell < m_document.shape().cellCount()
                 ? cell
                 : noCell;
    if (m_cell == noCell) {
        setText(tr("Point at a cell to see\nwhich rule decides it."));
        return;
    }
    // A job that is under way is left to end, since the next one needs what it works out.
    if (m_worker.isBusy())
        return;
    if (!m_trail)
        m_trail = std::make_shared<RuleTrail>(project);
    m_worker.run([trail = m_trail,
                  cell](const Progress &progress) { return trail->rulesAt(cell, progress); },
                 [this, cell](const std::vector<std::size_t> &trail) {
                     if (cell == m_cell)
                         showTrail(trail);
                     else
                         setCell(m_cell);
                 });
}

void RuleTrailLabel::showTrail(const std::vector<std::size_t> &trail)
{
    const LevelSource &source = *m_document.project().source;
    QStringList names;
    if (source.reading[m_cell] != m_document.map().cells[m_cell] || source.agreed.contains(m_cell))
        names << tr("your painting");
    for (const std::size_t rule : trail)
        names << withoutExceptions(source.rules[rule].selector).simplified();
    const QString overrides =
        names.size() > 2 ? tr("Overrides the rules %1") : tr("Overrides the rule %1");
    if (names.isEmpty())
        showLines(tr("No rule selects this cell."), {});
    else
        showLines(
            (names.constFirst() == u"all" ? tr("Decided by the rule %1") : tr("Decided by %1"))
                .arg(names.constFirst()),
            names.size() > 1 ? overrides.arg(names.mid(1).join(u", ")) : QString());
}

void RuleTrailLabel::showLines(const QString &first, const QString &second)
{
    const int room = width() - 2 * indent();
    setText(fontMetrics().elidedText(first, Qt::ElideMiddle, room) + u'\n'
            + fontMetrics().elidedText(second, Qt::ElideRight, room));
}

} // namespace pathsmith
