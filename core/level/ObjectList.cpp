#include "core/level/ObjectList.h"

#include "core/level/Coverage.h"
#include "core/level/world/RulesByLevel.h"

namespace pathsmith {

ObjectList::ObjectList(const TargetSource &source)
    : m_source(source), m_parts(source.level ? partsOf(*source.level) : std::vector<LevelPart>())
{
    for (const LevelPart &part : m_parts) {
        for (const LevelLayer &layer : part.level->layers) {
            if (layer.kind == LevelLayer::Kind::Picture)
                continue;
            for (const LevelObject &object : layer.objects)
                m_objects.push_back({&part, &layer, &object});
        }
    }
}

bool ObjectList::Item::isSelectedBy(const Selector &selector) const
{
    const LevelTile &tile = part->level->tiles[indexOf(object->tile)];
    const bool isSelected = selector.kind == Selector::Kind::Shapes
                                ? !tile.shapes.empty()
                                : selector.selects(*layer) || selector.selects(*object, tile);
    return isSelected && selector.reaches(*layer) && !selector.spares(*layer, *object, tile);
}

std::vector<std::size_t> ObjectList::called(const QString &name)
{
    for (std::size_t index = m_byName.isEmpty() ? 0 : m_objects.size(); index < m_objects.size();
         ++index) {
        const LevelObject &object = *m_objects[index].object;
        const QString own = object.name.trimmed().toCaseFolded();
        const QString id = u'#' + object.id.toCaseFolded();
        m_byName.insert(id, index);
        if (!own.isEmpty()) {
            m_byName.insert(own, index);
            m_byName.insert(own + id, index);
        }
    }
    std::vector<std::size_t> indices;
    if (m_objects.empty())
        return indices;
    const auto [own, parts] = splitAtLevel(*m_source.level, name);
    for (const QList<std::size_t> all = m_byName.values(own.toCaseFolded());
         const std::size_t index : all) {
        if (parts.size() > 1 || m_objects[index].part->level == parts.front().level)
            indices.push_back(index);
    }
    std::ranges::sort(indices);
    return indices;
}

std::vector<std::size_t> ObjectList::selectedBy(const QString &selector) const
{
    const Selector parsed = Selector::parse(selector);
    const LevelScope scope = LevelScope::of(selector);
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < m_objects.size(); ++index) {
        if (m_objects[index].isSelectedBy(parsed) && scope.covers(m_objects[index].part->name))
            indices.push_back(index);
    }
    return indices;
}

std::vector<std::size_t> ObjectList::otherThanWalls(std::size_t most) const
{
    const RulesByLevel byLevel(m_source.rules);
    std::vector<std::pair<Selector, bool>> rules; // Of the level in hand, and whether they block.
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < m_objects.size() && indices.size() < most; ++index) {
        const Item &item = m_objects[index];
        if (index == 0 || item.part != m_objects[index - 1].part) {
            rules.clear();
            for (const RulesByLevel::Own own = byLevel.of(*item.part); const Rule &rule : own.rules)
                rules.emplace_back(Selector::parse(rule.selector),
                                   m_source.terrains[rule.terrain].blocked);
        }
        const auto last = std::find_if(rules.rbegin(), rules.rend(), [&](const auto &rule) {
            return item.isSelectedBy(rule.first);
        });
        if (last == rules.rend() || !last->second)
            indices.push_back(index);
    }
    return indices;
}

Target ObjectList::targetOf(std::size_t index) const
{
    const LevelPart &part = *m_objects[index].part;
    const LevelObject &object = *m_objects[index].object;
    const QString objectClass = object.traits.classes.value(0);
    const QString name = object.name.trimmed();
    return {name.isEmpty() ? (objectClass.isEmpty() ? tr("Object") : objectClass)
                                 + QStringLiteral(" #") + object.id
                           : name,
            part.cellsOn(m_source.level->grid(), cellsOfObject(*part.level, object)),
            std::nullopt,
            object.id,
            objectClass,
            m_source.level->world ? part.name : QString()};
}

} // namespace pathsmith
