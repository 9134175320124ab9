#pragma once

#include "core/paint/Lighting.h"
#include "core/paint/Scene.h"

namespace pathsmith {

/// Works out the colour of cells: terrain, then overlay, search, preview and selection. Each is a
/// plain pass over a row, which the compiler vectorises.
///
/// Over art, the colours are premultiplied, and the terrain lets some of the art through.
class CellColorizer {
public:
    CellColorizer(const Scene &scene, const LevelOfDetail &detail);

    QRgb colorOf(CellId cell) const
    {
        QRgb color = 0;
        shadeCells(cell, {&color, 1});
        return color;
    }
    /// Whether it is drawn as blocked.
    bool isBlocked(CellId cell) const
    {
        return m_cover > 32 && m_scene.map.cells[cell] != m_gap
               && qAlpha(m_scene.pyramid->colors()[m_scene.map.cells[cell]]) == 255;
    }
    /// The colour where there is no cell.
    QRgb outside() const { return m_scene.showsArt() ? 0 : m_scene.backdrop.fill; }
    /// The number of levels above the cells that it can shade.
    int levelCount() const { return m_scene.pyramid->levelCount(); }
    /// The colours of consecutive cells.
    void shadeCells(CellId first, std::span<QRgb> out) const;
    /// The colours of consecutive texels in a row of a grid's level; level 0 is its cells.
    void shadeRow(const Grid &grid, int level, QPoint first, std::span<QRgb> out) const;

private:
    /// A colour of the pyramid as it is laid down. Plain ground covers less of the art than the
    /// rest.
    QRgb laid(QRgb color) const
    {
        const unsigned weight = std::min<unsigned>(color >> 24, TerrainPyramid::priced);
        return mix(0, m_lighting.toned(color | 0xff000000),
                   m_groundCover + (m_cover - m_groundCover) * weight / TerrainPyramid::priced);
    }
    /// Shows nothing between the levels of a world.
    void clearGaps(CellId first, int stride, std::span<QRgb> out) const;
    void addPaint(CellId first, int stride, std::span<QRgb> out) const;
    /// `stamps` are those of the output; its item i stands for the cell `first + i * stride`.
    void addLayers(const CellStamps *stamps, CellId first, int stride, std::span<QRgb> out) const;
    void addReach(CellId first, int stride, std::span<QRgb> out) const;
    void addLight(const CellStamps *stamps, std::span<QRgb> out) const;
    /// The glow of cells that were just explored and, where they are too small for marks, the
    /// colour of those that are open.
    void addFrontier(const CellStamps *stamps, std::span<QRgb> out) const;
    /// Adds what tools show on the cells from `begin` up to `end`, 2^`level` to an item.
    void addRegions(CellId begin, CellId end, int level, std::span<QRgb> out) const;

    const Scene &m_scene;
    LevelOfDetail m_detail;
    Lighting m_lighting;
    TerrainId m_gap;
    bool m_hasDarkGround = false; ///< Some open terrain must be lifted where it is explored.
    unsigned m_cover = 256;       ///< Of the art by the terrain, out of 256.
    unsigned m_groundCover = 256;
    std::array<QRgb, 256> m_laid = {};    ///< For each terrain.
    const std::uint8_t *m_open = nullptr; ///< Only where there is a margin to shade.
    std::vector<CellId> m_previewOffsets; ///< For each run of the preview, the cells before it.
};

} // namespace pathsmith
