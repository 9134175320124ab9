#include "core/explain/AnyAngleTrace.h"

namespace pathsmith {

std::vector<OpenItem> AnyAngleTrace::openList(Step step, Progress & /*progress*/) const
{
    std::vector<OpenItem> items;
    for (const AnyAngleRecord::Entry &entry : m_record.entries) {
        if (entry.opened <= step && step < entry.removed)
            items.push_back(
                {noCell, Direction::Forward, entry.g, entry.f - entry.g, entry.f, entry.span});
    }
    // Among equals, the newest is taken first.
    std::ranges::reverse(items);
    std::ranges::stable_sort(items, {}, &OpenItem::f);
    return items;
}

QString AnyAngleTrace::story(PlaybackPosition position, NumberStyle number) const
{
    using Expansion = AnyAngleRecord::Expansion;
    const Step step = position.step;
    number = number.on(m_solution.graph());
    if (stepCount() == 0)
        return m_solution.outcome();
    if (step == 0)
        return tr("Only the start is open.");
    const Expansion &turn = m_record.expansions[step - 1];
    const AnyAngleRecord::Root &root = m_record.roots[turn.root];
    const QString place = u'[' + shortNumber(root.point.x()) + u',' + QChar::Nbsp
                          + shortNumber(root.point.y()) + u']';
    const std::array texts = {
        tr("Looked all round from the start %1, at f %2"),
        tr("Turned at the corner %1 for the lowest f, %2, and looked behind it"),
        tr("Took the link to %1 for the lowest f, %2, and looked all round"),
        tr("Took a cone of sight from %1 for the lowest f, %2, and looked through it"),
        tr("Reached an edge at %1 for the lowest f, %2"),
        tr("Took the goal %1 for the lowest f, %2, so the search stops")};
    QString text = texts[std::size_t(turn.kind)].arg(place, number(turn.f));
    const std::ptrdiff_t opened = std::ranges::count_if(
        m_record.intervalsAt(step),
        [&](const AnyAngleRecord::SeenInterval &interval) { return interval.taken > step; });
    if (step == m_record.stepCount() && !m_solution.result.hasPath())
        text += tr(": nothing is left open, so there is no path");
    else if (turn.kind != Expansion::Kind::Goal && m_solution.graph().isUniform())
        text += opened == 0 ? tr(": nothing new is in sight")
                            : countText(opened, tr(": %1 new cone"), tr(": %1 new cones"));
    return text + u'.';
}

std::vector<CodeLine> AnyAngleTrace::pseudocode() const
{
    using Part = CodeLine::Part;
    const QString least = m_solution.strategy.usesHeuristic() ? tr("g + h") : tr("g");
    std::vector<CodeLine> lines = {{0, tr("open the start"), Part::Start},
                                   {0, tr("while anything is open:")},
                                   {1, tr("take that of least %1").arg(least)},
                                   {1, tr("if it is the goal, stop"), Part::Stop}};
    if (m_solution.graph().isUniform()) {
        lines.push_back({1, tr("at a point, look round"), Part::Take});
        lines.push_back({1, tr("at a cone, look through"), Part::Update});
        lines.push_back({1, tr("open the corners and cones in sight")});
    } else {
        lines.push_back({1, tr("open the points on the edges round it"), Part::Take});
    }
    lines.push_back({0, tr("there is no path"), Part::Fail});
    return lines;
}

CodeLine::Part AnyAngleTrace::codePartAt(PlaybackPosition position) const
{
    using enum CodeLine::Part;
    if (position.step >= stepCount())
        return m_solution.result.hasPath() ? Stop : Fail;
    if (position.step == 0)
        return Start;
    return m_record.expansions[position.step - 1].kind == AnyAngleRecord::Expansion::Kind::Cone
               ? Update
               : Take;
}

void AnyAngleTrace::forEachEvent(const std::function<void(const TraceEvent &)> &visit,
                                 Progress &progress) const
{
    using enum TraceEvent::Kind;
    const auto tell = [&](TraceEvent::Kind kind, int index, std::optional<double> f = {},
                          std::optional<QLineF> cone = {}) {
        const AnyAngleRecord::Root &root = m_record.roots[index];
        visit({kind, index + 1, root.point, root.parent + 1, root.g, {}, f, cone});
    };
    for (Step step = 1; step <= stepCount(); ++step) {
        progress.report(step, stepCount());
        const AnyAngleRecord::Expansion &turn = m_record.expansions[step - 1];
        if (step == 1)
            tell(Source, turn.root);
        tell(Expanding, turn.root, turn.f);
        for (const AnyAngleRecord::SeenInterval &interval : m_record.intervalsAt(step))
            tell(Generating, interval.root, {}, QLineF(interval.left, interval.right));
        if (step == stepCount())
            tell(End, turn.root);
    }
}

} // namespace pathsmith
