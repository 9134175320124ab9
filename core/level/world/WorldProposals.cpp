#include "core/level/world/WorldProposals.h"

#include "core/base/Parallel.h"
#include "core/level/LevelFencesAndLinks.h"
#include "core/level/Proposer.h"
#include "core/map/Comparison.h"

namespace pathsmith {

namespace {

struct SharedProposal {
    ProposedRule rule;
    std::vector<std::size_t> proposers = {};
};

/// "top:" gives each of a small level's tiles a terrain to try costs on, which a world has no room
/// for. Its ground is the same in every level.
std::vector<ProposedRule> proposalsForWorld(const Level &level)
{
    std::vector<ProposedRule> own;
    for (const ProposedRule &proposal : level.proposals) {
        const bool isGround = proposal.selector == u"all" && !proposal.terrain.blocked;
        if (!proposal.selector.startsWith(u"top:") && !isGround)
            own.push_back(proposal);
    }
    return own;
}

/// A list that holds each level's proposals in their own order. Among its last walls, that order
/// makes no difference.
std::vector<SharedProposal> inOneOrder(const std::vector<LevelPart> &parts)
{
    std::vector<SharedProposal> merged;
    for (std::size_t part = 0; part < parts.size(); ++part) {
        const std::vector<ProposedRule> own = proposalsForWorld(*parts[part].level);
        std::ptrdiff_t next = 0;
        for (auto rule = own.begin(); rule != own.end(); ++rule) {
            const bool isLastWall = rule->selector != u"all" && rule->selector != u"empty"
                                    && std::all_of(rule, own.end(), [](const ProposedRule &each) {
                                           return each.terrain.blocked;
                                       });
            auto same =
                std::find_if(merged.begin() + next, merged.end(), [&](const SharedProposal &each) {
                    return isSameName(each.rule.selector, rule->selector)
                           && walkAlike(each.rule.terrain, rule->terrain);
                });
            if (same == merged.end())
                same = merged.insert(isLastWall ? merged.end() : merged.begin() + next, {*rule});
            same->proposers.push_back(part);
            if (!isLastWall)
                next = same - merged.begin() + 1;
        }
    }
    return merged;
}

/// For each selector, whether it selects a cell of the level or makes a fence in it.
std::vector<bool> selectedIn(const Level &level, const QStringList &selectors,
                             const Progress &progress)
{
    std::vector<bool> selects;
    for (const QString &selector : selectors)
        selects.push_back(std::ranges::any_of(level.proposals, [&](const ProposedRule &own) {
            return isSameName(own.selector, selector);
        }));
    // One selector may hide another, so those that are left are tried until none selects anything.
    for (bool isDone = false; !isDone;) {
        QStringList left;
        std::vector<std::size_t> indices;
        for (std::size_t index = 0; index < selects.size(); ++index) {
            if (!selects[index]) {
                left << selectors[qsizetype(index)];
                indices.push_back(index);
            }
        }
        const std::vector<bool> before = selects;
        for (const RuleNumber rule : lastSelecting(level, left, progress)) {
            if (rule > 0)
                selects[indices[rule - 1]] = true;
        }
        for (std::size_t index = 0; const Fences &fences : fencesSelected(level, left, progress)) {
            if (!fences.isEmpty())
                selects[indices[index]] = true;
            ++index;
        }
        isDone = selects == before;
    }
    return selects;
}

/// The selectors that may serve levels that did not propose them. Trying one costs time in every
/// level, so only the commonest are.
QStringList selectorsToTry(const std::vector<SharedProposal> &merged)
{
    constexpr qsizetype most = 100;
    std::vector<const SharedProposal *> order;
    for (const SharedProposal &each : merged) {
        // An id means something else in each level.
        if (!each.rule.selector.contains(u":#"))
            order.push_back(&each);
    }
    std::ranges::stable_sort(order, std::greater(),
                             [](const SharedProposal *each) { return each->proposers.size(); });
    QStringList selectors;
    for (const SharedProposal *each : order)
        selectors << each->rule.selector;
    selectors.removeDuplicates();
    selectors = selectors.mid(0, most);
    selectors.sort();
    return selectors;
}

} // namespace

std::vector<ProposedRule> mergedProposals(const std::vector<LevelPart> &parts,
                                          const Progress &progress)
{
    const std::vector<SharedProposal> merged = inOneOrder(parts);
    const QStringList tried = selectorsToTry(merged);
    std::vector<std::shared_ptr<const std::vector<bool>>> selects(parts.size());
    forEachInParallel(parts.size(), [&](std::size_t part) {
        selects[part] = parts[part].memos->selected.get(
            tried, [&] { return selectedIn(*parts[part].level, tried, progress); });
    });

    std::vector<ProposedRule> all = {{QStringLiteral("all"), proposedGround()}};
    for (const auto &[rule, proposers] : merged) {
        const qsizetype index = tried.indexOf(rule.selector);
        QStringList others;
        for (std::size_t part = 0; index >= 0 && part < parts.size(); ++part) {
            if ((*selects[part])[std::size_t(index)] && parts[part].failure.isEmpty()
                && !std::ranges::binary_search(proposers, part))
                others << selectorOfLevel(parts[part].name);
        }
        if (index >= 0 && others.size() < std::ssize(proposers)) {
            all.push_back({withExceptions(rule.selector, others), rule.terrain});
            continue;
        }
        for (const std::size_t part : proposers)
            all.push_back(
                {scopedTo(rule.selector, selectorOfLevel(parts[part].name)), rule.terrain});
    }
    return all;
}

} // namespace pathsmith
