#pragma once

#include "core/base/Worker.h"
#include "core/document/Change.h"
#include "core/paint/Pyramids.h"

namespace pathsmith {

/// A map as one unit sees it, with its pyramid kept up to date. After a wide change to a large map,
/// the pyramid is built in the background, and frames do without it until then.
class DrawableMap : public QObject {
    Q_OBJECT

public:
    /// A map with no shape clears it.
    void update(Map map, const Change &change);
    const Map &map() const { return m_map; }
    std::shared_ptr<const TerrainPyramid> pyramid() const { return m_pyramid; }
    bool isBusy() const { return m_worker.isBusy(); }

signals:
    void pyramidBuilt();

private:
    Map m_map;
    std::shared_ptr<TerrainPyramid> m_pyramid = std::make_shared<TerrainPyramid>();
    Region m_missed; ///< Painted since the pyramid under way was begun.
    /// Without its pyramid, a map is merely drawn more slowly.
    Worker m_worker{[](const QString & /*cause*/) {}};
};

} // namespace pathsmith
