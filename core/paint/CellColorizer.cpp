#include "core/paint/CellColorizer.h"

namespace pathsmith {

namespace {

/// A quarter of the way from `color` to `tint`, or an eighth for a `shift` of 3, with no
/// multiplying.
QRgb tinted(QRgb color, QRgb tint, int shift = 2)
{
    const QRgb mask = 0x01010101U * (0xffU >> shift);
    return color - (color >> shift & mask) + (tint >> shift & mask);
}

} // namespace

CellColorizer::CellColorizer(const Scene &scene, const LevelOfDetail &detail)
    : m_scene(scene), m_detail(detail), m_lighting(scene.backdrop),
      m_gap(scene.map.shape->levels() ? findGapTerrain(scene.map.terrains) : noTerrain)
{
    if (scene.showsArt()) {
        // Never quite none, or a cell could not be told from the outside.
        m_cover = std::max(2U, unsigned(256 * scene.options.terrainShare));
        m_groundCover = std::max(2U, unsigned(256 * std::pow(scene.options.terrainShare, 3)));
    }
    std::ranges::transform(scene.pyramid->colors(), m_laid.begin(),
                           [this](QRgb color) { return laid(color); });
    m_hasDarkGround = std::ranges::any_of(scene.map.terrains, [&](const Terrain &terrain) {
        return !terrain.blocked
               && m_lighting.liftFor(qGray(m_lighting.toned(terrain.color.rgb()))) > 0;
    });
    if (scene.search && scene.search->solution.graph().movement().agentRadius > 0
        && scene.map.shape->supports(Setting::AgentRadius))
        m_open = scene.search->solution.graph().openCells().data();
    if (scene.preview) {
        CellId count = 0;
        for (const Region::Run &run : scene.preview->region.runs())
            m_previewOffsets.push_back(std::exchange(count, count + run.end - run.begin));
    }
}

void CellColorizer::shadeCells(CellId first, std::span<QRgb> out) const
{

    const TerrainId *cells = m_scene.map.cells.constData() + first;
    std::transform(cells, cells + out.size(), out.begin(),
                   [&](TerrainId terrain) { return m_laid[terrain]; });
    addLayers(m_scene.search && m_scene.search->hasCells() ? m_scene.search->stamps.level(0) + first
                                                           : nullptr,
              first, 1, out);
    if (m_scene.showsCones() && m_scene.isDimmed() && !m_scene.search->seenAt.empty()) {
        for (CellId cell = first; QRgb & color : out) {
            const Step seen = m_scene.search->seenAt[cell++];
            color = seen <= m_scene.step
                        ? mix(m_lighting.lit(color), ink::open, m_scene.glowOf(seen))
                        : m_lighting.dimmed(color);
        }
    }
    addRegions(first, first + CellId(out.size()), 0, out);
}

void CellColorizer::shadeRow(const Grid &grid, int level, QPoint first, std::span<QRgb> out) const
{

    const QPoint corner = first * (1 << level);
    if (level == 0) {
        shadeCells(grid.cellId(first.x(), first.y()), out);
        return;
    }
    const std::ptrdiff_t texel =
        std::ptrdiff_t(first.y()) * levelSize(grid, level).width() + first.x();
    const QRgb *colors = m_scene.pyramid->level(level) + texel;
    if (m_cover < 256 || m_scene.backdrop.isDark())
        std::transform(colors, colors + out.size(), out.begin(),
                       [this](QRgb color) { return laid(color); });
    else
        std::transform(colors, colors + out.size(), out.begin(),
                       [](QRgb color) { return color | 0xff000000; });
    addLayers(m_scene.search && m_scene.search->hasCells()
                  ? m_scene.search->stamps.level(level) + texel
                  : nullptr,
              grid.cellId(corner.x(), corner.y()), 1 << level, out);
    if (!m_scene.preview && !m_scene.selection)
        return;
    const int end = std::min(corner.x() + (int(out.size()) << level), grid.width());
    // A selection is a tint, and must be laid on only once.
    const int rows = m_scene.preview ? 1 << level : 1;
    for (int y = corner.y(); y < std::min(corner.y() + rows, grid.height()); ++y)
        addRegions(grid.cellId(corner.x(), y), grid.cellId(end, y), level, out);
}

void CellColorizer::addLayers(const CellStamps *stamps, CellId first, int stride,
                              std::span<QRgb> out) const
{
    if (m_scene.source && (m_scene.options.paintedCells || m_scene.showsArt()))
        addPaint(first, stride, out);
    if (m_open) {
        for (std::size_t index = 0; index < out.size(); ++index)
            out[index] =
                m_open[first + index * stride] ? out[index] : mix(out[index], ink::margin, 80);
    }
    if (const Overlay *overlay = m_scene.overlay.get(); overlay && !overlay->shades.empty()) {
        const std::uint8_t *shades = overlay->shades.data() + first;
        const bool everywhere = !overlay->isRevealedBySearch || !stamps;
        for (std::size_t index = 0; index < out.size(); ++index) {
            const std::uint8_t shade = shades[index * stride];
            if (shade != 0 && (everywhere || stamps[index].closed.happenedBy(m_scene.step)))
                out[index] = tinted(overlay->palette[shade], out[index]);
        }
    }
    if (m_scene.showsReach())
        addReach(first, stride, out);
    if (stamps && m_scene.showsFrontier()) {
        if (m_scene.isDimmed())
            addLight(stamps, out);
        addFrontier(stamps, out);
    }
    if (m_gap != noTerrain)
        clearGaps(first, stride, out);
}

void CellColorizer::clearGaps(CellId first, int stride, std::span<QRgb> out) const
{
    const TerrainId *cells = m_scene.map.cells.constData() + first;
    const QRgb nothing = outside();
    const TerrainId gap = m_gap;
    for (std::size_t index = 0; index < out.size(); ++index)
        out[index] = cells[index * stride] == gap ? nothing : out[index];
}

void CellColorizer::addPaint(CellId first, int stride, std::span<QRgb> out) const
{
    const LevelSource &source = *m_scene.source;
    if (m_scene.map.cells.constData() == source.reading.constData() && source.agreed.isEmpty())
        return;
    // Paint hides the art under it, which no longer tells what is there.
    const bool marks = m_scene.options.paintedCells;
    for (CellId cell = first; QRgb & color : out) {
        const TerrainId terrain = m_scene.map.cells[cell];
        if (terrain != source.reading[cell] || (marks && source.agreed.contains(cell))) {
            const QRgb own = m_lighting.toned(m_scene.pyramid->colors()[terrain] | 0xff000000);
            color =
                marks ? mix(own, ink::painted, 150) : mix(color, own, std::min(2 * m_cover, 200U));
        }
        cell += CellId(stride);
    }
}

void CellColorizer::addReach(CellId first, int stride, std::span<QRgb> out) const
{
    using CellReach = DrawableReach::CellReach;
    const CellReach *grounds = m_scene.reach->ground.data() + first;
    // A search that is on show has dimmed all of that ground already.
    const bool dims = !m_scene.isDimmed();
    const bool isOverArt = m_scene.showsArt();
    for (std::size_t index = 0; index < out.size(); ++index) {
        const CellReach ground = grounds[index * stride];
        if (ground == CellReach::Unreached && dims)
            out[index] = isOverArt ? Lighting::veiled(out[index]) : m_lighting.dimmed(out[index]);
        else if (ground >= CellReach::Stranded)
            out[index] = DrawableReach::tinted(out[index], ground);
    }
}

void CellColorizer::addLight(const CellStamps *stamps, std::span<QRgb> out) const
{
    // Local copies, which the compiler knows that writing a pixel cannot change.
    const Step step = m_scene.step;
    const Lighting lighting = m_lighting;
    const auto lightWith = [&](const auto &lit, const auto &dimmed) {
        for (std::size_t index = 0; index < out.size(); ++index) {
            const QRgb isExplored = stamps[index].closed.happenedBy(step) ? ~0U : 0;
            out[index] = (lit(out[index]) & isExplored) | (dimmed(out[index]) & ~isExplored);
        }
    };
    const auto dimmed = [lighting](QRgb color) { return lighting.dimmed(color); };
    if (m_scene.showsArt())
        lightWith([lift = lighting.liftFor(m_scene.art.current->grey()) * 3
                          / 4](QRgb color) { return mix(color, ink::paper, lift); },
                  Lighting::veiled);
    else if (m_hasDarkGround)
        lightWith([lighting](QRgb color) { return lighting.lit(color); }, dimmed);
    else
        lightWith(std::identity(), dimmed);
    if (!m_scene.search->trace().isTwoWay() || m_scene.overlay)
        return;
    for (std::size_t index = 0; index < out.size(); ++index) {
        const StepStamp closed = stamps[index].closed;
        out[index] = closed.happenedBy(step) && closed.direction() == Direction::Backward
                         ? tinted(out[index], ink::litBackward)
                         : out[index];
    }
}

void CellColorizer::addFrontier(const CellStamps *stamps, std::span<QRgb> out) const
{
    const Step step = m_scene.step;
    const Step glowSteps = m_scene.overlay ? 0 : m_scene.glowSteps();
    const QRgb fillsOpen = m_detail.marks() ? 0 : ~0U;
    const auto amberOf = [](StepStamp stamp) {
        return ink::open ^ ((ink::open ^ ink::openBackward) & (0U - (stamp.bits & 1)));
    };
    QRgb glows = 0;
    for (std::size_t index = 0; index < out.size(); ++index) {
        const auto [found, closed] = stamps[index];
        const QRgb isExplored = closed.happenedBy(step) ? ~0U : 0;
        const QRgb isOpen = found.happenedBy(step) ? ~isExplored & fillsOpen : 0;
        out[index] = (amberOf(found) & isOpen) | (out[index] & ~isOpen);
        glows |= step - closed.step() < glowSteps ? isExplored : 0;
    }
    for (std::size_t index = 0; glows != 0 && index < out.size(); ++index) {
        if (const StepStamp closed = stamps[index].closed; step - closed.step() < glowSteps)
            out[index] = mix(out[index], amberOf(closed), m_scene.glowOf(closed.step()));
    }
}

void CellColorizer::addRegions(CellId begin, CellId end, int level, std::span<QRgb> out) const
{
    const auto forEachItem = [&](const Region::Run &run, const auto &visit) {
        const CellId first = std::max(run.begin, begin) - begin;
        const CellId last = std::min(run.end, end) - 1 - begin;
        for (CellId item = first >> level; item <= last >> level; ++item)
            visit(out[item], begin + std::max(item << level, first));
    };
    if (const CellPatch *preview = m_scene.preview) {
        for (const Region::Run &run : preview->region.runsWithin(begin, end)) {
            const CellId offset =
                m_previewOffsets[std::size_t(&run - preview->region.runs().data())];
            forEachItem(run, [&](QRgb &color, CellId cell) {
                const TerrainId terrain =
                    preview->terrains.empty() ? 0 : preview->terrains[offset + cell - run.begin];
                const QColor &shown = (*m_scene.previewTerrains)[terrain].color;
                color = mix(color, mix(m_lighting.toned(shown.rgb()), ink::focus, 28),
                            unsigned(shown.alpha()) + 1);
            });
        }
    } else if (m_scene.selection) {
        for (const Region::Run &run : m_scene.selection->runsWithin(begin, end))
            forEachItem(run,
                        [](QRgb &color, CellId /*cell*/) { color = tinted(color, ink::focus); });
    }
}

} // namespace pathsmith
