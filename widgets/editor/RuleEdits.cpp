#include "widgets/editor/RuleEdits.h"

#include "core/document/Edit.h"
#include "core/document/ProjectIo.h"
#include "core/level/LevelUpdate.h"
#include "core/level/Proposer.h"
#include "core/level/RuleEngine.h"
#include "core/level/Rules.h"
#include "core/level/world/Doors.h"
#include "core/paint/Colors.h"

namespace pathsmith {
namespace {

TerrainId chosenOrNew(Project &project, const QString &selector, std::optional<TerrainId> terrain)
{
    if (Selector::parse(selector).makesLinks())
        return 0;
    if (terrain == noTerrain)
        return addTerrain(project.map.terrains, proposedWall());
    if (terrain && *terrain < project.map.terrains.size())
        return *terrain;
    QList<QColor> used;
    for (const Terrain &each : project.map.terrains)
        used << each.color;
    return addTerrain(project.map.terrains,
                      Terrain::open(0, titleOfSelector(selector), 2, colorFarFrom(used)));
}

/// "near:" goes by the walls before it, so a new wall goes before any such rules that end the list.
void putNewWallBeforeNear(Project &project)
{
    const auto isNear = [](const Rule &rule) {
        return Selector::parse(rule.selector).kind == Selector::Kind::Near;
    };
    std::vector<Rule> &rules = project.source->rules;
    if (rules.empty() || rules.back().linkCost || isNear(rules.back())
        || !project.map.terrains[rules.back().terrain].blocked)
        return;
    for (std::size_t at = rules.size() - 1; at > 0 && isNear(rules[at - 1]); --at)
        std::swap(rules[at - 1], rules[at]);
}

} // namespace

const Level *RuleEdits::level() const
{
    const std::optional<LevelSource> &source = m_document.project().source;
    return source ? source->level.get() : nullptr;
}

void RuleEdits::change(const QString &text,
                       const std::function<void(Project &, const Progress &)> &alter)
{
    lightUp({});
    m_jobs.edit(text, [alter](Project project, const Progress &progress) {
        if (!project.source || !project.source->level)
            throw Error(tr("The rules cannot change, since the level has not been read."));
        const QStringList doors = doorPropertiesOf(project.source->rules);
        alter(project, progress);
        applyRules(project, progress);
        // Other doors may lead to other levels.
        if (Progress reading = progress.part(); doorPropertiesOf(project.source->rules) != doors)
            updateToLevel(project, readLevelOf(project, reading), EndsOffMap::MoveInside, progress);
        return EditResult{std::move(project)};
    });
}

void RuleEdits::changeRule(const QString &text, std::size_t row, const RuleChange &alter)
{
    // Edits that are ahead in the queue may give the rule another row.
    const QString selector = m_document.project().source->rules.at(row).selector;
    change(text, [=](Project &project, const Progress &progress) {
        const std::vector<Rule> &rules = project.source->rules;
        const auto rule = row < rules.size() && rules[row].selector == selector
                              ? rules.begin() + std::ptrdiff_t(row)
                              : std::ranges::find(rules, selector, &Rule::selector);
        if (rule == rules.end())
            throw Error(tr("The rule %1 is no longer there.").arg(selector));
        alter(project, std::size_t(rule - rules.begin()), progress);
    });
}

void RuleEdits::add(const QString &selector, std::optional<TerrainId> terrain)
{
    change(tr("Add rule"), [=](Project &project, const Progress &progress) {
        addRule(project, selector, chosenOrNew(project, selector, terrain), progress);
        putNewWallBeforeNear(project);
    });
}

void RuleEdits::block(const QString &selector)
{
    change(tr("Add rule"), [=](Project &project, const Progress &progress) {
        addPricedRule(project, selector, std::nullopt, progress);
        putNewWallBeforeNear(project);
    });
}

void RuleEdits::dismiss(const QString &selector)
{
    change(tr("Dismiss"), [=](Project &project, const Progress & /*progress*/) {
        // A rule that only proposes to leave it open is declined with it, but stays as the user's.
        const std::vector<Rule> &rules = project.source->rules;
        if (const auto rule = std::ranges::find(rules, selector, &Rule::selector);
            rule != rules.end())
            ownRule(*project.source, std::size_t(rule - rules.begin()));
        else
            project.source->declined << selector;
    });
}

void RuleEdits::setSelector(std::size_t row, const QString &selector)
{
    changeRule(
        tr("Change rule"), row, [=](Project &project, std::size_t rule, const Progress &progress) {
            requireSelection(project, selector, progress);
            ownRule(*project.source, rule);
            project.source->rules[rule] = ruleOf(selector, project.source->rules[rule].terrain);
        });
}

void RuleEdits::setTerrain(std::size_t row, std::optional<TerrainId> terrain)
{
    changeRule(tr("Change rule"), row,
               [=](Project &project, std::size_t rule, const Progress & /*progress*/) {
                   Rule &changed = project.source->rules[rule];
                   changed.terrain = chosenOrNew(project, changed.selector, terrain);
                   ownRule(*project.source, rule);
               });
}

void RuleEdits::remove(std::size_t row)
{
    changeRule(tr("Remove rule"), row,
               [](Project &project, std::size_t rule, const Progress & /*progress*/) {
                   removeRule(*project.source, rule);
               });
}

void RuleEdits::move(std::size_t from, std::size_t to)
{
    changeRule(tr("Reorder rules"), from,
               [=](Project &project, std::size_t rule, const Progress & /*progress*/) {
                   moveRule(*project.source, rule, std::min(to, project.source->rules.size() - 1));
               });
}

void RuleEdits::restoreProposals()
{
    change(tr("Restore proposed rules"), [](Project &project, const Progress & /*progress*/) {
        pathsmith::restoreProposals(project);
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
        [project = m_document.project(), selector](const Progress &progress) {
            return CellPatch{litCells(project, selector, progress), {}};
        },
        {light});
}

} // namespace pathsmith
