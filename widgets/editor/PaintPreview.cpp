#include "widgets/editor/PaintPreview.h"

namespace pathsmith {

void PaintPreview::show(CellPatch patch, Terrains terrains)
{
    m_worker.cancel();
    m_shape = m_document.map().shape;
    m_patch = std::move(patch);
    m_terrains = std::move(terrains);
    emit changed();
}

void PaintPreview::showLater(std::function<CellPatch(Progress &)> job, Terrains terrains)
{
    m_worker.run(std::move(job), [this, terrains = std::move(terrains),
                                  shape = m_document.map().shape](CellPatch patch) {
        if (shape == m_document.map().shape)
            show(std::move(patch), terrains);
    });
}

void PaintPreview::addTo(Scene &scene) const
{
    if (isShown()) {
        scene.preview = &m_patch;
        scene.previewTerrains = &m_terrains;
    }
}

} // namespace pathsmith
