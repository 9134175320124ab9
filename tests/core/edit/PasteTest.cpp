#include "core/edit/ClipData.h"
#include "core/edit/Generators.h"
#include "core/edit/MeshPaste.h"
#include "core/search/Components.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

namespace pathsmith {

namespace {

Map mapAfter(PasteResult result)
{
    Map &map = result.project.map;
    std::size_t next = 0;
    result.patch.region.forEach(
        [&](CellId cell) { map.cells[cell] = result.patch.terrains[next++]; });
    return map;
}

} // namespace

class PasteTest : public QObject {
    Q_OBJECT

private slots:
    void oneWayFencesTurnWithAFlippedPaste_data() { addKindRows(gridKinds()); }
    void oneWayFencesTurnWithAFlippedPaste()
    {
        QFETCH(QString, kind);
        Random random(5);
        Progress progress;
        for (int round = 0; round < 24; ++round) {
            const Map blank = Map::blank(makeShape(kind, {40, 40}));
            const Grid &grid = *blank.shape->grid();
            const Region box =
                grid.cellsOf({18 + round % 2, 18 + round / 2 % 2, 1 + random.below(4), 3});
            std::vector<DirectedEdge> barred;
            box.forEach(
                [&](CellId cell) { barred.emplace_back(cell, random.below(grid.edgeCount())); });
            Map source = blank;
            source.fences = Fences::of(barred);
            const CellClip lifted = CellClip::lift(source, box);
            const CellClip copy = readClip(clipBytes(lifted, progress), progress);
            const CellClip clip =
                copy.flipped(round % 8 < 4 ? Qt::Horizontal : Qt::Vertical, grid)
                    .moved(grid.bounds().center() + QPointF(random.unit(), random.unit()), grid);

            const PasteResult result = pasted(Project::of(blank), clip, {}, {}, progress);
            QCOMPARE(result.loss, "");
            const Fences &fences = result.project.map.fences;
            QCOMPARE(fences.all().size(), barred.size());
            const QTransform way =
                QTransform::fromTranslate(copy.bounds().left() - lifted.bounds().left(),
                                          copy.bounds().top() - lifted.bounds().top())
                * copy.placement.inverted() * clip.placement;
            for (const DirectedEdge crossing : barred) {
                const CellId from = grid.cellAt(way.map(grid.centre(crossing.cell())));
                const CellId to = grid.cellAt(way.map(grid.centre(crossing.target(grid))));
                QVERIFY(fences.bars({from, grid.edgeBetween(from, to)}));
            }
        }
    }

    void aClipKeepsItsFormOnAMesh_data() { addKindRows(allKinds()); }
    void aClipKeepsItsFormOnAMesh()
    {
        QFETCH(QString, kind);
        Random random(6);
        for (int round = 0; round < 6; ++round) {
            Map source = Map::blank(makeShape(kind, {4, 4}));
            for (TerrainId &terrain : source.cells)
                terrain = random.below(2) == 0 ? standard::water : standard::forest;
            const Project target = round % 2 == 0
                                       ? emptyMesh({20, 16})
                                       : Project::of(Map::blank(makeShape("mesh", {10, 8})));
            const Shape &mesh = *target.map.shape;
            CellClip clip = CellClip::lift(source, source.shape->allCells())
                                .moved({random.between(-2, 14), random.between(-2, 10)}, mesh);
            if (round % 3 == 0)
                clip = clip.flipped(Qt::Horizontal, mesh);
            QVERIFY(clip.cutsInto(mesh));

            const Map map = mapAfter(pastedIntoMesh(target, clip, {}, {}, {}));
            QCOMPARE(map.shape->bounds(), mesh.bounds());
            QCOMPARE(findComponents(Graph(map, {}, {}), {}).count, 1U);
            for (int sample = 0; sample < 500; ++sample) {
                const QPointF point(random.between(0, 20), random.between(0, 16));
                const CellId own = source.shape->cellAt(clip.placement.inverted().map(point));
                QCOMPARE(map.cells[map.shape->cellAt(point)],
                         own == noCell ? standard::grass : source.cells[own]);
            }
        }
    }

    void aMovedFenceKeepsItsLineOnAMesh()
    {
        Project project = Project::of(Map::blank(makeShape("mesh", {10, 8})));
        const Shape &mesh = *project.map.shape;
        const DirectedEdge fence(mesh.cellAt({5, 5}), 0);
        project.map.fences = Fences::of({fence});
        const Region source = mesh.cellsWithin(Figure::Rectangle, {2, 2}, {8, 8});
        project.map.fill(source, standard::water);
        const CellClip lifted = CellClip::lift(project.map, source);
        const QPointF offset(9.3, 4.1);

        const Map map =
            mapAfter(pastedIntoMesh(project, lifted.moved(offset, mesh), lifted, source, {}));
        QCOMPARE(map.cells[map.shape->cellAt({5, 5})], standard::grass);
        QCOMPARE(map.cells[map.shape->cellAt(QPointF(5, 5) + offset)], standard::water);
        QPointF along;
        for (const DirectedEdge crossing : map.fences.all()) {
            const QLineF line = crossing.line(*map.shape).translated(-offset);
            QVERIFY(distanceToSegment(line.center(), fence.line(mesh).p1(), fence.line(mesh).p2())
                    < 1e-6);
            along += line.p2() - line.p1();
        }
        QVERIFY(norm(along - (fence.line(mesh).p2() - fence.line(mesh).p1())) < 1e-6);
    }
};

PATHSMITH_TEST(PasteTest)

} // namespace pathsmith

#include "PasteTest.moc"
