#pragma once

#include "core/base/Worker.h"
#include "core/document/Document.h"
#include "core/paint/Scene.h"
#include "widgets/editor/Messages.h"

namespace pathsmith {

/// The cells that a tool is about to paint. They lapse when the map takes another shape.
class PaintPreview : public QObject {
    Q_OBJECT

public:
    PaintPreview(const Document &document, Messages &messages)
        : m_document(document), m_worker(std::bind_front(&Messages::fail, &messages))
    {}

    /// The patch's ids are into `terrains`. If it has none, all its cells are `terrains[0]`.
    void show(CellPatch patch, Terrains terrains);
    /// The same, for a patch that takes a while to work out. `job` must capture values.
    void showLater(std::function<CellPatch(Progress &)> job, Terrains terrains);
    void clear() { show({}, {}); }

    bool isShown() const
    {
        return !m_patch.region.isEmpty() && m_shape.lock() == m_document.map().shape;
    }
    void addTo(Scene &scene) const;

signals:
    void changed();

private:
    const Document &m_document;
    std::weak_ptr<const Shape> m_shape;
    CellPatch m_patch;
    Terrains m_terrains;
    Worker m_worker;
};

} // namespace pathsmith
