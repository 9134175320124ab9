#include "core/document/UndoDelta.h"

#include "core/base/LazyArray.h"

namespace pathsmith {

namespace {

/// The cells that `other` has in a region; nothing if `current` has the same.
std::optional<CellPatch> patchBetween(const Map &other, const Map &current, const Region &region)
{
    const TerrainId *cells = other.cells.constData();
    if (std::ranges::all_of(region.runs(), [&](const Region::Run &run) {
            return std::equal(cells + run.begin, cells + run.end,
                              current.cells.constData() + run.begin);
        }))
        return std::nullopt;
    CellPatch patch = {region, {}};
    reserveLarge(patch.terrains, region.count());
    for (const Region::Run &run : region.runs())
        patch.terrains.insert(patch.terrains.end(), cells + run.begin, cells + run.end);
    return patch;
}

} // namespace

UndoDelta::UndoDelta(const Project &other, const Project &current, const Change &change)
{
    // Past this, keeping the other cells whole is quicker than copying from them.
    const CellId manyCells = std::max<CellId>(current.map.shape->cellCount() / 2, 1 << 20);
    if (change.map || change.cells.count() > manyCells)
        m_cells = cellsDeltaOf(other.map, current.map);
    else if (std::optional<CellPatch> patch = patchBetween(other.map, current.map, change.cells))
        m_cells = std::move(*patch);
    if (differencesBesideCells(other, current).touchesProject())
        m_rest.emplace(current, other);
}

std::size_t UndoDelta::bytes() const
{
    constexpr std::size_t bytesPerTriangle = 120;
    std::size_t ground = 0;
    if (const auto *patch = std::get_if<CellPatch>(&m_cells)) {
        ground = patch->terrains.size() + std::span(patch->region.runs()).size_bytes();
    } else if (const auto *whole = std::get_if<AllCells>(&m_cells)) {
        const bool holdsMesh = whole->shape && !whole->shape->isRegular();
        ground = whole->cells.size() * (holdsMesh ? bytesPerTriangle : 1);
    } else if (const auto *mesh = std::get_if<MeshDelta>(&m_cells)) {
        ground = mesh->vertices.bytes() + mesh->heights.bytes() + mesh->triangles.bytes()
                 + mesh->closedEdges.bytes() + mesh->cells.bytes();
    }
    return sizeof(*this) + ground + (m_rest ? m_rest->bytes() : 0);
}

UndoDelta::CellsDelta UndoDelta::cellsDeltaOf(const Map &other, const Map &current)
{
    if (other.shape == current.shape) {
        // A cell by itself takes nine bytes in a patch, against one among all the cells.
        const std::optional<Region> few = other.cellsUnlike(current, other.shape->cellCount() / 16);
        if (!few)
            return AllCells{nullptr, other.cells};
        std::optional<CellPatch> patch = patchBetween(other, current, *few);
        return patch ? std::move(*patch) : CellsDelta();
    }
    if (other.shape->editableMesh() && current.shape->editableMesh()
        && other.shape->projection() == current.shape->projection()) {
        const MeshData &from = current.shape->editableMesh()->data();
        const MeshData &to = other.shape->editableMesh()->data();
        return MeshDelta{{from.vertices, to.vertices},
                         {from.heights, to.heights},
                         {from.triangles, to.triangles},
                         {from.closedEdges, to.closedEdges},
                         {current.cells, other.cells}};
    }
    return AllCells{other.shape, other.cells};
}

Change UndoDelta::swapCells(Map &map, SpareCells &spares)
{
    if (std::holds_alternative<std::monostate>(m_cells))
        return {};
    if (CellPatch *patch = std::get_if<CellPatch>(&m_cells)) {
        Change change = {patch->region};
        TerrainId *cells = spares.own(map, patch->region);
        TerrainId *other = patch->terrains.data();
        for (const Region::Run &run : patch->region.runs())
            other = std::swap_ranges(cells + run.begin, cells + run.end, other);
        return change;
    }

    spares.clear();
    Map next;
    if (const auto *whole = std::get_if<AllCells>(&m_cells)) {
        next = {whole->shape ? whole->shape : map.shape, {}, whole->cells};
    } else {
        const auto &delta = std::get<MeshDelta>(m_cells);
        const MeshData &data = map.shape->editableMesh()->data();
        next.shape = std::make_shared<Mesh>(
            MeshData{delta.vertices.appliedTo(data.vertices), delta.heights.appliedTo(data.heights),
                     delta.triangles.appliedTo(data.triangles),
                     delta.closedEdges.appliedTo(data.closedEdges), data.isYUp, data.seams});
        next.cells = delta.cells.appliedTo(map.cells);
    }
    m_cells = cellsDeltaOf(map, next);
    map.shape = std::move(next.shape);
    map.cells = std::move(next.cells);
    return {.map = true};
}

Change UndoDelta::swapInto(Project &project, SpareCells &spares)
{
    if (!m_rest)
        return swapCells(project.map, spares);
    Project next = m_rest->appliedTo(project);
    ProjectDelta back(next, project);
    Change change = differencesBesideCells(next, project);
    Change ground = swapCells(project.map, spares);
    // Nothing from here on takes memory.
    change.cells = std::move(ground.cells);
    change.map = ground.map;
    next.map.shape = std::move(project.map.shape);
    next.map.cells = std::move(project.map.cells);
    project = std::move(next);
    m_rest = std::move(back);
    return change;
}

} // namespace pathsmith
