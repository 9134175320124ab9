#include "core/formats/mesh/MeshMaterials.h"

#include "core/geometry/GridMesh.h"
#include "core/map/Mesh.h"
#include "core/map/TerrainEdits.h"

namespace pathsmith {

TerrainId MeshMaterials::ofMaterial(const Terrain &material)
{
    if (const auto known = m_materials.constFind(material.name); known != m_materials.constEnd())
        return *known;
    return addMaterial(material);
}

TerrainId MeshMaterials::addMaterial(Terrain material)
{
    const QString name = material.name;
    for (int number = 2; m_materials.contains(material.name); ++number)
        material.name = name + u' ' + QString::number(number);
    if (!material.color.isValid())
        material.color =
            m_terrains.empty() ? colorForCost(1) : distinctColor(int(m_terrains.size()));
    return *m_materials.insert(material.name, addTerrain(m_terrains, material));
}

TerrainId MeshMaterials::ofGroup(const QString &name)
{
    constexpr qsizetype mostGroups = 32;
    if (m_groups.contains(name))
        return m_groups.value(name);
    if (m_groups.size() == mostGroups) {
        m_hasTooManyGroups = true;
        return *m_groups.constBegin();
    }
    return *m_groups.insert(
        name, addTerrain(m_terrains, Terrain::open(U'.', name.isEmpty() ? tr("Ground") : name, 1,
                                                   m_terrains.empty()
                                                       ? QColor()
                                                       : distinctColor(int(m_terrains.size())))));
}

void MeshMaterials::settle(Import &import) const
{
    QList<TerrainId> groups = m_groups.values();
    std::ranges::sort(groups);
    if (m_hasTooManyGroups) {
        import.notes << tr("There are too many groups for them to be kinds of ground, so they are "
                           "all one terrain.");
        while (groups.size() > 1)
            removeTerrain(import.project, groups.takeLast(), groups[0]);
    }
    // A flag names a terrain by its symbol first, so no symbol may be another terrain's name.
    Terrains &terrains = import.project.map.terrains;
    for (Terrain &terrain : terrains) {
        if (const auto holder = std::ranges::find(terrains, terrain.name, &Terrain::symbolText);
            holder != terrains.end())
            std::swap(holder->symbol, terrain.symbol);
    }
    for (const TerrainId group : std::as_const(groups)) {
        QString &name = import.project.map.terrains[group].name;
        import.tokens.insert(groups.size() == 1 ? std::exchange(name, tr("Ground")) : tr("Ground"),
                             group);
    }
}

Map asMesh(const Project &project, Progress &progress)
{
    return project.map.shape->editableMesh() ? project.map : triangulated(project.map, progress);
}

QStringList meshLosses(const Project &project)
{
    QStringList losses;
    const Mesh *mesh = project.map.shape->editableMesh();
    if (!mesh)
        losses << tr("This format cannot hold the shape (%1): the cells are cut into the triangles "
                     "of a mesh.")
                      .arg(project.map.shape->key());
    else if (!mesh->data().closedEdges.empty())
        losses << tr("Edges that cannot be crossed are written as ordinary ones.");
    if (!project.routes.empty() || project.settings != Settings())
        losses << tr("The routes and the search settings are not written.");
    return losses + fenceAndLinkLosses(project);
}

} // namespace pathsmith
