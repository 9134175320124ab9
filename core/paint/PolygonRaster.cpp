#include "core/paint/PolygonRaster.h"

#include "core/base/Parallel.h"
#include "core/map/Mesh.h"

#include <QImage>

namespace pathsmith {

void rasterisePolygons(QImage &image, const Scene &scene, const CellColorizer &colorizer,
                       const Viewport &view, const std::vector<CellId> &cells,
                       unsigned lineStrength)
{
    const Shape &shape = *scene.map.shape;
    // Shading all cells in one go is quicker than shading a good part of them one by one.
    std::vector<QRgb> colors(cells.size() > shape.cellCount() / 16 ? shape.cellCount() : 0);
    colorizer.shadeCells(0, colors);
    image.fill(colorizer.outside());
    ScanConverter converter(image);
    const WallHatching hatch(view);
    const bool hatches = LevelOfDetail(shape, view).hatches();

    const auto colorOf = [&](CellId cell) {
        return colors.empty() ? colorizer.colorOf(cell) : colors[cell];
    };
    if (const Mesh *mesh = shape.editableMesh()) {
        const MeshData &data = mesh->data();
        const auto pixelOf = [&](VertexId vertex) {
            return view.toScreen(data.vertices[vertex]) * view.ratio();
        };
        // Each core takes a band of rows.
        const int parts = cells.size() > 20'000 ? int(std::min<std::size_t>(coreCount(), 4)) : 1;
        inParallel(parts, [&](std::size_t part) {
            ScanConverter band = converter;
            band.keepTo(image.height() * int(part) / parts,
                        image.height() * (int(part) + 1) / parts);
            for (const CellId cell : cells) {
                const auto &[a, b, c] = data.triangles[cell];
                band.fill(pixelOf(a), pixelOf(b), pixelOf(c), colorOf(cell),
                          hatches && colorizer.isBlocked(cell) ? &hatch : nullptr, lineStrength);
            }
        });
        return;
    }
    for (const CellId cell : cells) {
        Outline outline = shape.outline(cell);
        for (QPointF &corner : outline)
            corner = view.toScreen(corner) * view.ratio();
        converter.fill(outline, colorOf(cell),
                       hatches && colorizer.isBlocked(cell) ? &hatch : nullptr);
    }
}

} // namespace pathsmith
