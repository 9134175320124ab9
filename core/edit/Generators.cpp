#include "core/edit/Generators.h"

#include "core/edit/Noise.h"
#include "core/edit/Strokes.h"
#include "core/map/Grid.h"
#include "core/map/Mesh.h"
#include "core/search/Components.h"
#include "core/search/DefaultRoute.h"

#include <QSet>

namespace pathsmith {

namespace {

using namespace standard;

class Generator {
public:
    Generator(Map &map, const GeneratorSettings &settings, Progress &progress)
        : m_map(map), m_shape(*map.shape), m_bounds(m_shape.bounds()), m_settings(settings),
          m_random(settings.seed), m_progress(progress), m_unit(m_shape.meanSide())
    {}

    void run()
    {
        switch (m_settings.kind) {
        case MapKind::Empty:
            return;
        case MapKind::Walls:
            scatterWalls();
            break;
        case MapKind::Maze:
            digMaze();
            break;
        case MapKind::Caves:
            digCaves();
            break;
        case MapKind::Rooms:
            digRooms();
            break;
        case MapKind::Terrain:
            growTerrain();
            break;
        }
    }

    /// Opens a way across the map, for when chance has left none.
    void digAcross() { dig(m_shape.centre(0), m_shape.centre(m_shape.cellCount() - 1)); }

private:
    template <class Choose> void setEachCell(const Choose &choose)
    {
        TerrainId *cells = m_map.cells.data();
        for (CellId cell = 0; cell < m_shape.cellCount(); ++cell) {
            if (cell % 65536 == 0)
                m_progress.report(cell, m_shape.cellCount());
            cells[cell] = choose(m_shape.centre(cell));
        }
    }

    void dig(QPointF from, QPointF to) { m_map.fill(lineCells(m_shape, from, to, 1), grass); }

    /// `share` of the map's mean side, kept between two numbers of cells.
    double featureSize(double share, double fewest, double most) const
    {
        return std::clamp(std::sqrt(double(m_shape.cellCount())) * share, fewest, most) * m_unit;
    }

    /// Half of it.
    double thinnestWall() const { return m_unit * m_shape.wallThickness(); }

    void scatterWalls()
    {
        setEachCell([&](QPointF /*centre*/) {
            return m_random.unit() < m_settings.density ? wall : grass;
        });
    }

    /// A depth-first walk over a lattice of junctions, digging a corridor to each new one.
    void digMaze()
    {
        m_map.cells.fill(wall);
        const auto [first, steps] = m_shape.mazePlan();
        if (first == noCell)
            return;
        std::vector<bool> visited(m_shape.cellCount());
        visited[first] = true;
        std::vector<QPointF> stack = {m_shape.centre(first)};
        while (!stack.empty()) {
            m_progress.check();
            QVarLengthArray<QPointF, 6> options;
            for (const QPointF &step : steps) {
                for (const QPointF &next : {stack.back() + step, stack.back() - step}) {
                    const CellId cell = m_shape.cellAt(next);
                    if (cell != noCell && !visited[cell])
                        options.push_back(next);
                }
            }
            if (options.isEmpty()) {
                stack.pop_back();
                continue;
            }
            const QPointF next = options[m_random.below(int(options.size()))];
            visited[m_shape.cellAt(next)] = true;
            dig(stack.back(), next);
            stack.push_back(next);
        }
    }

    /// Chambers where one noise is high, and winding tunnels along a contour of another.
    void digCaves()
    {
        const double size = featureSize(0.2, 6, 18);
        const Noise chambers(m_random.next(), size);
        const Noise tunnels(m_random.next(), size * 1.8);
        const QRectF inside = grown(m_bounds, -m_unit);
        setEachCell([&](QPointF centre) {
            const bool open =
                chambers(centre) > 0.55 || std::abs(tunnels(centre) - 0.5) < 0.35 * m_unit / size;
            return open && inside.contains(centre) ? grass : wall;
        });
        for (const TerrainId terrain : {wall, grass})
            wearDownSpikes(terrain);
        closePockets();
    }

    /// Removes cells of grass or wall that touch their like along one edge at most. On triangles
    /// they would make every rim a saw.
    void wearDownSpikes(TerrainId terrain)
    {
        const Region spikes = m_shape.allCells().filtered([&](CellId cell) {
            m_progress.check();
            int alike = 0;
            m_shape.forEachBeside(cell, [&](CellId next) {
                alike += (next == noCell ? wall : m_map.cells.at(next)) == terrain ? 1 : 0;
            });
            return m_map.cells.at(cell) == terrain && alike <= 1;
        });
        m_map.fill(spikes, terrain == wall ? grass : wall);
    }

    /// Walls up all but the largest open region.
    void closePockets()
    {
        const Components components = findComponents(Graph(m_map, {}, m_progress), m_progress);
        if (components.count > 0)
            m_map.fill(m_shape.allCells().filtered([&](CellId cell) {
                return components.labels[cell] != components.labels[components.cellOfLargest];
            }),
                       wall);
    }

    /// Splits an area until it is the size of a room, and joins each two halves by a corridor.
    /// Returns a point in one of its rooms.
    QPointF digRoomsIn(const QRectF &area, double size)
    {
        m_progress.check();
        if (std::max(area.width(), area.height()) < size) {
            const auto inset = [&](double side) {
                return std::min(side / 3, thinnestWall() + m_random.between(0, side / 8));
            };
            const std::array insets = {inset(area.width()), inset(area.height()),
                                       inset(area.width()), inset(area.height())};
            const QRectF room = area.adjusted(insets[0], insets[1], -insets[2], -insets[3]);
            m_map.fill(m_shape.cellsWithin(Figure::Rectangle, room.topLeft(), room.bottomRight()),
                       grass);
            return room.center();
        }
        QRectF first = area;
        QRectF second = area;
        const double share = m_random.between(0.38, 0.62);
        if (area.width() > area.height()) {
            first.setWidth(area.width() * share);
            second.setLeft(first.right());
        } else {
            first.setHeight(area.height() * share);
            second.setTop(first.bottom());
        }
        const QPointF a = digRoomsIn(first, size);
        const QPointF b = digRoomsIn(second, size);
        dig(a, {b.x(), a.y()});
        dig({b.x(), a.y()}, b);
        return squaredNorm(a - area.center()) < squaredNorm(b - area.center()) ? a : b;
    }

    void digRooms()
    {
        m_map.cells.fill(wall);
        digRoomsIn(m_bounds, featureSize(0.35, 12, 28) + 6 * (thinnestWall() - m_unit));
        closePockets();
    }

    void growTerrain()
    {
        const double size = featureSize(0.28, 7, 56);
        const Noise height(m_random.next(), size);
        const Noise woods(m_random.next(), size * 0.6);
        const Noise roads(m_random.next(), size * 2);
        setEachCell([&](QPointF centre) {
            const double level = height(centre);
            if (level < 0.3)
                return water;
            if (std::abs(roads(centre) - 0.5) < 0.16 * m_unit / size)
                return road;
            if (level < 0.37)
                return swamp;
            if (level > 0.73)
                return wall;
            return woods(centre) > 0.56 ? forest : grass;
        });
    }

    Map &m_map;
    const Shape &m_shape;
    QRectF m_bounds;
    const GeneratorSettings &m_settings;
    Random m_random;
    Progress &m_progress;
    double m_unit; ///< The side of a square with the area of a cell.
};

/// On open ground the ends stand a little in from the sides, where a search has room to spread.
Route routeAcross(const Shape &shape)
{
    const QRectF bounds = shape.bounds();
    const Place start =
        shape.placeAt(bounds.topLeft() + QPointF(bounds.width() * 0.15, bounds.height() * 0.7));
    const Place goal =
        shape.placeAt(bounds.topLeft() + QPointF(bounds.width() * 0.85, bounds.height() * 0.3));
    return Route::between(start, goal);
}

std::optional<Route> routeAcrossGrid(const Shape &shape)
{
    Route route = routeAcross(shape);
    // A single row or column of some tilings falls apart into cells that share no edge.
    const Grid *grid = shape.grid();
    if (!grid || grid->width() < 2 || (grid->height() < 2 && grid->stagger() && grid->jumpGrid())
        || shape.cellOf(route.stops[0]) == noCell || shape.cellOf(route.stops[1]) == noCell)
        return std::nullopt;
    return route;
}

} // namespace

template <> std::span<const Choice> choices<MapKind>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"empty", "Empty", "Open grass."},
        {"walls", "Scattered walls", "Single blocked cells, at a chosen density."},
        {"maze", "Maze", "Corridors with one way between any two places."},
        {"caves", "Caves", "Chambers and winding tunnels, all connected."},
        {"rooms", "Rooms", "Rooms joined by corridors."},
        {"terrain", "Rolling terrain", "Lakes, swamps, forests, rocks and roads."},
    });
    return all;
}

Project generate(ShapePtr shape, const GeneratorSettings &settings, Progress &progress)
{
    Project project = Project::of(Map::blank(std::move(shape)));
    const Shape &cells = *project.map.shape;
    Generator generator(project.map, settings, progress);
    generator.run();

    std::optional<Route> route =
        settings.kind == MapKind::Empty ? routeAcrossGrid(cells) : std::nullopt;
    if (!route)
        route = farApartRoute(project.map, {}, progress);
    const double diagonal = norm({cells.bounds().width(), cells.bounds().height()});
    const bool cramped =
        !route
        || (settings.kind != MapKind::Maze
            && norm(cells.pointOf(route->stops[0]) - cells.pointOf(route->stops[1])) < diagonal / 4)
        || route->stops[0] == route->stops[1];
    if (cramped) {
        generator.digAcross();
        route = farApartRoute(project.map, {}, progress);
    }
    if (route)
        project.routes = {*route};
    return project;
}

Project emptyMesh(QSizeF size)
{
    MeshData data;
    data.vertices = {{0, 0}, {size.width(), 0}, {size.width(), size.height()}, {0, size.height()}};
    data.triangles = {{0, 1, 2}, {0, 2, 3}};
    Project project = Project::of(Map::blank(std::make_shared<Mesh>(std::move(data))));
    project.routes = {routeAcross(*project.map.shape)};
    return project;
}

} // namespace pathsmith
