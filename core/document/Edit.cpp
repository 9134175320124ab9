#include "core/document/Edit.h"

#include "core/document/Document.h"

namespace pathsmith {

Edit::Edit(Document &document, const QString &text, Guarding guarding)
    : m_document(&document), m_number(document.open(text, guarding))
{}

Edit::Edit(Edit &&other) noexcept
    : m_document(std::exchange(other.m_document, nullptr)), m_number(other.m_number)
{}

Edit &Edit::operator=(Edit &&other) noexcept
{
    drop();
    m_document = std::exchange(other.m_document, nullptr);
    m_number = other.m_number;
    return *this;
}

bool Edit::isOpen() const
{
    return m_document && m_document->isOpen(m_number);
}

Edit &Edit::apply(const std::function<Change(Project &)> &step)
{
    if (isOpen())
        m_document->apply(step);
    return *this;
}

Edit &Edit::paint(const Region &wanted, TerrainId terrain)
{
    return apply([&](Project &project) -> Change {
        const Shape &shape = *project.map.shape;
        // What lies between a world's levels is in no map, and stays as it is.
        const Region region =
            shape.levels()
                ? wanted.filtered([&](CellId cell) { return shape.levelOf(cell) != nullptr; })
                : wanted;
        const TerrainId *cells = project.map.cells.constData();
        if (std::ranges::all_of(region.runs(), [&](const Region::Run &run) {
                return std::all_of(cells + run.begin, cells + run.end,
                                   [&](TerrainId cell) { return cell == terrain; });
            }))
            return {};
        m_document->m_spares.own(project.map, region);
        project.map.fill(region, terrain);
        return {region};
    });
}

Edit &Edit::paint(const CellPatch &patch)
{
    return apply([&](Project &project) -> Change {
        TerrainId *cells = m_document->m_spares.own(project.map, patch.region);
        const TerrainId *next = patch.terrains.data();
        if (const Shape &shape = *project.map.shape; shape.levels()) {
            patch.region.forEach([&](CellId cell) {
                cells[cell] = shape.levelOf(cell) ? *next : cells[cell];
                ++next;
            });
            return {patch.region};
        }
        for (const Region::Run &run : patch.region.runs())
            next = std::ranges::copy_n(next, run.end - run.begin, cells + run.begin).in;
        return {patch.region};
    });
}

Edit &Edit::erase(const Region &region)
{
    if (!isOpen())
        return *this;
    if (!m_document->project().source)
        return paint(region, groundTerrain(m_document->map().terrains));
    return apply([&](Project &project) -> Change {
        LevelSource &source = *project.source;
        const Region changed = region.filtered(
            [&](CellId cell) { return project.map.cells.at(cell) != source.reading.at(cell); });
        if (!changed.isEmpty())
            changed.forEach([&, cells = m_document->m_spares.own(project.map, changed)](
                                CellId cell) { cells[cell] = source.reading.at(cell); });
        const Region agreed = std::exchange(source.agreed, source.agreed.without(region));
        return {.cells = changed, .source = agreed != source.agreed};
    });
}

Edit &Edit::modify(const std::function<void(Project &)> &change)
{
    return apply([&](Project &project) {
        Project next = project;
        change(next);
        Change difference = differences(project, next);
        if (difference.touchesProject())
            project = std::move(next);
        return difference;
    });
}

Edit &Edit::replace(Project next)
{
    return modify([&](Project &project) { project = std::move(next); });
}

Edit &Edit::select(Region selection)
{
    if (isOpen())
        m_document->selectInEdit(std::move(selection));
    return *this;
}

void Edit::commit()
{
    if (isOpen())
        m_document->commit();
}

void Edit::drop()
{
    if (isOpen())
        m_document->drop();
}

} // namespace pathsmith
