#include "core/edit/MeshPaste.h"

#include "core/edit/MeshDrawing.h"
#include "core/edit/Reshape.h"

namespace pathsmith {

PasteResult pastedIntoMesh(Project project, const CellClip &clip,
                           const std::optional<CellClip> &lifted, const Region &source,
                           const Progress &progress)
{
    Map &map = project.map;
    map.fences = map.fences.without(map.fences.touching(*map.shape, source));
    map.fill(source, groundTerrain(map.terrains));
    EditResult cut = withMap(project, cutAlong(map, clip.edges()));
    PasteResult result = pasted(std::move(cut.project), clip, lifted, {}, progress);
    result.loss = QStringList{cut.loss, result.loss}.join(u' ').trimmed();
    return result;
}

} // namespace pathsmith
