#include "widgets/editor/RuleEdits.h"

#include "core/document/Edit.h"
#include "core/level/Proposer.h"
#include "core/level/RuleEngine.h"
#include "core/level/Rules.h"
#include "core/paint/Colors.h"

namespace pathsmith {
namespace {

TerrainId chosenOrNew(Project &project, const QString &selector, std::optional<TerrainId> terrain)
{
    if (Selector::parse(selector).kind == Selector::Kind::Link)
        return 0;
    if (terrain)
        return *terrain == noTerrain ? addTerrain(project.map.terrains, proposedWall()) : *terrain;
    QList<QColor> used;
    for (const Terrain &each : project.map.terrains)
        used << each.color;
    return addTerrain(project.map.terrains,
                      Terrain::open(0, titleOfSelector(selector), 2, colorFarFrom(used)));
}

} // namespace

const Level *RuleEdits::level() const
{
    const std::optional<LevelLink> &link = m_document.project().link;
    return link ? link->level.get() : nullptr;
}

void RuleEdits::change(const QString &text,
                       const std::function<void(Project &, const Progress &)> &alter)
{
    lightUp({});
    // A row's number means nothing on rules that are about to change.
    if (!level() || m_jobs.isBusy())
        return;
    m_jobs.run(
        text + u'…',
        [alter, before = m_document.snapshot()](const Progress &progress) {
            Project project = before;
            alter(project, progress);
            applyRules(project, progress);
            return project;
        },
        [&document = m_document, text](Project project) {
            Edit(document, text).replace(std::move(project)).commit();
        });
}

void RuleEdits::add(const QString &selector, std::optional<TerrainId> terrain)
{
    change(tr("Add rule"), [=](Project &project, const Progress &progress) {
        addRule(project, selector, chosenOrNew(project, selector, terrain), progress);
    });
}

void RuleEdits::setSelector(std::size_t rule, const QString &selector)
{
    change(tr("Change rule"), [=](Project &project, const Progress &progress) {
        requireSelection(*project.link->level, selector, progress);
        ownRule(*project.link, rule);
        project.link->rules[rule] = ruleOf(selector, project.link->rules[rule].terrain);
    });
}

void RuleEdits::setTerrain(std::size_t rule, std::optional<TerrainId> terrain)
{
    change(tr("Change rule"), [=](Project &project, const Progress & /*progress*/) {
        Rule &changed = project.link->rules[rule];
        changed.terrain = chosenOrNew(project, changed.selector, terrain);
        ownRule(*project.link, rule);
    });
}

void RuleEdits::remove(std::size_t rule)
{
    change(tr("Remove rule"), [=](Project &project, const Progress & /*progress*/) {
        removeRule(*project.link, rule);
    });
}

void RuleEdits::move(std::size_t from, std::size_t to)
{
    change(tr("Reorder rules"), [=](Project &project, const Progress & /*progress*/) {
        moveRule(*project.link, from, to);
    });
}

void RuleEdits::restoreProposals()
{
    change(tr("Restore proposed rules"), [](Project &project, const Progress & /*progress*/) {
        const QStringList declined = std::exchange(project.link->declined, {});
        std::erase_if(project.link->rules,
                      [&](const Rule &rule) { return declined.contains(rule.selector); });
        adoptProposals(project);
    });
}

void RuleEdits::lightUp(const QString &selector)
{
    if (std::exchange(m_lit, selector) == selector)
        return;
    if (selector.isEmpty() || !level()) {
        m_preview.clear();
        return;
    }
    Terrain light;
    light.color = QColor(255, 70, 225, 185);
    m_preview.showLater(
        [level = m_document.project().link->level, selector](const Progress &progress) {
            return Patch{litCells(*level, selector, progress), {}};
        },
        {light});
}

} // namespace pathsmith
