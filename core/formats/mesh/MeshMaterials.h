#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

/// The terrains of a mesh file: its materials and, for faces that have none, its groups.
class MeshMaterials {
public:
    /// A material's terrain. Those of one name are one.
    TerrainId ofMaterial(const Terrain &material);
    /// A new terrain for a material. It gets a number after its name if that name is taken.
    TerrainId addMaterial(Terrain material);
    TerrainId ofGroup(const QString &name);
    const Terrains &terrains() const { return m_terrains; }
    /// Makes plain ground of a lone group, and of groups so many that they must be tiles.
    void settle(Import &import) const;

private:
    Terrains m_terrains;
    QHash<QString, TerrainId> m_materials;
    QHash<QString, TerrainId> m_groups;
    bool m_hasTooManyGroups = false;
};

/// A project's map as a mesh: a grid's cells are cut into triangles.
Map asMesh(const Project &project, Progress &progress);
/// What every format of meshes loses.
QStringList meshLosses(const Project &project);

} // namespace pathsmith
