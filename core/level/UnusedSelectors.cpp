#include "core/level/UnusedSelectors.h"

#include "core/base/Parallel.h"
#include "core/level/AvailableSelectors.h"
#include "core/level/Coverage.h"
#include "core/level/Proposer.h"
#include "core/level/Rules.h"
#include "core/level/SideRules.h"
#include "core/level/Vocabulary.h"
#include "core/level/world/Doors.h"
#include "core/level/world/RulesByLevel.h"

#include <QSet>

#include <bit>
#include <map>

namespace pathsmith {
namespace {

struct Suspect {
    QString text;
    Selector selector;
    int likelihood = 0; ///< Of being a wall. Only its order means anything.
    CellId cells = 0;
};

int likelihoodByName(const QString &name)
{
    if (isLikelyWallName(name))
        return 4;
    return isActorOrMarkerName(name) || isFloorOrOverheadName(name) || isPassableName(name) ? -4
                                                                                            : 0;
}

class UnusedFinder {
public:
    UnusedFinder(const Project &project, const LevelPart &part, const std::vector<Rule> &rules,
                 const Progress &progress)
        : m_source(*project.source), m_level(*part.level), m_progress(progress),
          m_doorProperties(doorPropertiesOf(m_source.rules)), m_isOpen(m_level.shape->cellCount())
    {
        part.forEachRow(m_source.level->grid(), [&](CellId own, CellId onMap, CellId count) {
            for (CellId step = 0; step < count; ++step)
                m_isOpen[own + step] =
                    project.map.terrains[m_source.reading[onMap + step]].blocked ? 0 : 1;
        });
        for (const Rule &rule : rules) {
            // A bare tile or value is proposed as ground only so that it can be given a cost.
            const Terrain &terrain = project.map.terrains[rule.terrain];
            Selector selector = Selector::parse(rule.selector);
            if (!rule.proposedAs.isEmpty() && !terrain.blocked && terrain.cost == 1
                && (selector.kind == Selector::Kind::Top || selector.kind == Selector::Kind::Value))
                continue;
            m_rules.push_back(std::move(selector));
            m_seen << withoutScope(rule.selector).toLower();
        }
        for (const LevelTile &tile : m_level.tiles)
            m_isTileSettled.push_back(
                std::uint8_t(isSettled(tile.traits, [&](const Selector &rule) {
                    return !rule.scope
                           && (rule.selects(tile)
                               || (rule.kind == Selector::Kind::Shapes && !tile.shapes.empty()));
                })));
    }

    std::vector<Suspect> run()
    {
        constexpr std::size_t most = 8 * batchSize;
        collect();
        std::ranges::stable_sort(m_suspects, std::greater(), &Suspect::likelihood);
        // Counting takes time, so only the likeliest are kept. A layer always is.
        std::vector<Suspect> kept;
        for (std::size_t others = 0; Suspect & suspect : m_suspects) {
            if (suspect.selector.kind == Selector::Kind::Layer || others++ < most)
                kept.push_back(std::move(suspect));
        }
        m_suspects = std::move(kept);
        for (std::size_t first = 0; first < m_suspects.size(); first += batchSize)
            count(std::span(m_suspects)
                      .subspan(first, std::min(batchSize, m_suspects.size() - first)));
        std::erase_if(m_suspects, [](const Suspect &suspect) { return suspect.cells == 0; });

        // What lies on nearly all open cells is the floor.
        const auto open = std::ranges::count(m_isOpen, 1);
        for (Suspect &suspect : m_suspects)
            suspect.likelihood -= suspect.cells > 0.8 * double(open) ? 9 : 0;
        return std::move(m_suspects);
    }

private:
    /// One bit for each of the suspects that are counted in one pass over the level.
    using Mask = std::uint16_t;
    static constexpr std::size_t batchSize = 16;

    /// Whether a thing's walking is known, by a rule or its own word. It is then no reason to doubt
    /// its layer.
    template <class Test>
    bool isSettled(const ClassesAndProperties &traits, const Test &selects) const
    {
        m_progress.check();
        const PropertyMeaning meaning = meaningOf(traits, PropertyOwner::Object);
        return meaning.cost || !meaning.walkableSelector.isEmpty()
               || SideRules::of(traits).closesAny() || std::ranges::any_of(m_rules, selects);
    }

    bool isDoor(const LevelObject &object) const
    {
        return std::ranges::any_of(object.traits.properties, [this](const Property &property) {
            return m_doorProperties.contains(property.name, Qt::CaseInsensitive);
        });
    }

    void add(const QString &text, int likelihood)
    {
        const QString key = text.toLower();
        if (m_seen.contains(key))
            return;
        m_seen << key;
        // Some names cannot stand in a selector.
        const QString name = titleOfSelector(text);
        if (!name.isEmpty() && !name.startsWith(u'=') && withoutScope(text) == text
            && !isDeclined(m_source, text))
            m_suspects.push_back({text, Selector::parse(text), likelihood});
    }

    void addTraits(const ClassesAndProperties &traits)
    {
        constexpr int mostValues = 3;
        m_progress.check();
        for (const QString &name : traits.classes)
            add(QStringLiteral("class:") + name, 1 + likelihoodByName(name));
        for (const Property &property : traits.properties) {
            if (property.isReference || !isOffered(property)
                || m_seen.contains(selectorOf(property).toLower()) || isKnownProperty(property))
                continue;
            // A word that is switched off says little, and so does a sentence, or a property with
            // many values.
            const QString value = property.value.trimmed();
            const int byName = isSameName(value, u"false") || value.contains(u' ')
                                   ? -4
                                   : likelihoodByName(property.name + u' ' + value);
            if (++m_valueCounts[property.name.toLower()] <= mostValues || byName > 0)
                add(selectorOf(property), byName + (property.truth() == true ? 1 : -2));
        }
    }

    void collect()
    {
        for (const LevelLayer &layer : m_level.layers) {
            const bool isUsed = std::ranges::any_of(m_rules, [&](const Selector &rule) {
                return rule.reaches(layer) && rule.selects(layer);
            });
            // The values of a grid of numbers are named one by one.
            const bool hasValues = m_level.editor == Level::Editor::Ldtk && !layer.chunks.empty();
            const bool hasAreas = std::ranges::any_of(layer.objects, [](const LevelObject &object) {
                return object.contour.kind == Contour::Kind::Area;
            });
            if (!isUsed && !hasValues && layer.kind != LevelLayer::Kind::Picture)
                add(selectorOf(m_level, layer),
                    layer.kind == LevelLayer::Kind::Generated
                        ? -5
                        : likelihoodByName(layer.path()) + (hasAreas ? 1 : 0));
            addTraits(layer.traits);
            for (const LevelObject &object : layer.objects) {
                if (!isDoor(object))
                    addTraits(object.traits);
            }
        }
        for (const LevelTile &tile : m_level.tiles) {
            addTraits(tile.traits);
            if (tile.isValue)
                add(selectorOf(tile), 2 + likelihoodByName(tile.valueName));
        }
    }

    /// Sets each suspect's bit on the cells of its things in a layer.
    void mark(const LevelLayer &layer, std::span<const Suspect> batch,
              std::vector<Mask> &marks) const
    {
        const auto maskOf = [&](const auto &test) {
            Mask mask = 0;
            for (std::size_t bit = 0; bit < batch.size(); ++bit)
                mask |= test(batch[bit].selector) ? Mask(1U << bit) : Mask(0);
            return mask;
        };
        const Mask whole = maskOf([&](const Selector &each) { return each.selects(layer); });
        const Mask byName =
            maskOf([](const Selector &each) { return each.kind == Selector::Kind::Layer; });
        const auto ofLayer = [&](bool settled) { return settled ? Mask(whole & ~byName) : whole; };
        if (!layer.chunks.empty() || !layer.sprites.empty()) {
            std::vector<Mask> ofTile(m_level.tiles.size());
            for (std::size_t tile = 1; tile < ofTile.size(); ++tile)
                ofTile[tile] =
                    ofLayer(m_isTileSettled[tile] != 0) | maskOf([&](const Selector &each) {
                        return each.selects(m_level.tiles[tile]);
                    });
            if (std::ranges::max(ofTile) != 0)
                forEachTile(m_level, layer,
                            [&](CellId cell, std::size_t tile) { marks[cell] |= ofTile[tile]; });
        }
        for (const LevelObject &object : layer.objects) {
            if (isDoor(object))
                continue;
            const auto selects = [&](const Selector &each) {
                return each.reaches(layer)
                       && each.selects(object, m_level.tiles[indexOf(object.tile)]);
            };
            if (const Mask mask =
                    ofLayer((whole & byName) != 0 && isSettled(object.traits, selects))
                    | maskOf(selects))
                forEachCovered(m_level, object.contour, [&](CellId cell) { marks[cell] |= mask; });
        }
    }

    void count(std::span<Suspect> batch) const
    {
        std::vector<Mask> marks(m_level.shape->cellCount());
        for (const LevelLayer &layer : m_level.layers) {
            m_progress.check();
            mark(layer, batch, marks);
        }
        for (CellId cell = 0; cell < marks.size(); ++cell) {
            for (unsigned bits = m_isOpen[cell] != 0 ? marks[cell] : 0; bits != 0; bits &= bits - 1)
                ++batch[std::size_t(std::countr_zero(bits))].cells;
        }
    }

    const LevelSource &m_source;
    const Level &m_level;
    const Progress &m_progress;
    QStringList m_doorProperties;
    std::vector<std::uint8_t> m_isOpen; ///< For each cell.
    std::vector<Selector> m_rules;
    std::vector<std::uint8_t> m_isTileSettled;
    QSet<QString> m_seen; ///< Selectors in lower case: those of the rules, and those looked at.
    std::map<QString, int> m_valueCounts;
    std::vector<Suspect> m_suspects;
};

} // namespace

std::vector<UnusedSelector> unusedSelectors(const Project &project, const Progress &progress)
{
    const Level *level = project.source ? project.source->level.get() : nullptr;
    const bool hasLayers =
        level && (level->editor == Level::Editor::Tiled || level->editor == Level::Editor::Ldtk);
    if (!hasLayers)
        return {};
    const RulesByLevel byLevel(project.source->rules);
    const std::vector<LevelPart> parts = partsOf(*level);
    std::vector<std::vector<Suspect>> ofPart(parts.size());
    forEachInParallel(parts.size(), [&](std::size_t index) {
        // A written layer of costs speaks alone.
        if (std::ranges::count(parts[index].level->layers, costLayerName, &LevelLayer::name) == 0)
            ofPart[index] =
                UnusedFinder(project, parts[index], byLevel.of(parts[index]).rules, progress).run();
    });

    std::vector<Suspect> all;
    QHash<QString, std::size_t> indexOfText;
    for (std::vector<Suspect> &suspects : ofPart) {
        for (Suspect &suspect : suspects) {
            const auto known = indexOfText.constFind(suspect.text.toLower());
            if (known == indexOfText.cend()) {
                indexOfText.insert(suspect.text.toLower(), all.size());
                all.push_back(std::move(suspect));
                continue;
            }
            all[*known].cells += suspect.cells;
            all[*known].likelihood = std::min(all[*known].likelihood, suspect.likelihood);
        }
    }
    std::ranges::stable_sort(all, std::greater(), [](const Suspect &suspect) {
        return std::pair(suspect.likelihood, suspect.cells);
    });
    std::vector<UnusedSelector> unused;
    unused.reserve(all.size());
    for (const Suspect &suspect : all)
        unused.push_back({suspect.text, suspect.cells});
    return unused;
}

QString unusedNote(const std::vector<UnusedSelector> &unused)
{
    QStringList names;
    for (const UnusedSelector &each : unused)
        names << tr("%1 (%2)").arg(each.selector.simplified(), cellsText(each.cells));
    return names.isEmpty() ? QString()
                           : tr("Left open, since no rule uses them: %1.").arg(listText(names, 6));
}

} // namespace pathsmith
