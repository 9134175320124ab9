#include "core/document/FileWatch.h"
#include "core/document/ProjectIo.h"
#include "core/document/Recovery.h"
#include "core/edit/MeshEdits.h"
#include "core/edit/Reshape.h"
#include "core/edit/Strokes.h"
#include "core/formats/project/ProjectFile.h"
#include "core/level/LevelUpdate.h"
#include "core/live/LiveSearch.h"
#include "core/map/Mesh.h"
#include "core/map/TerrainEdits.h"
#include "tests/support/Levels.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

namespace pathsmith {

namespace {

void editAtRandom(const Document &document, Edit &edit, Random &random)
{
    const Project &project = document.project();
    const Shape &shape = *project.map.shape;
    const auto cell = [&] { return CellId(random.below(int(shape.cellCount()))); };
    const auto terrain = [&] { return TerrainId(random.below(int(project.map.terrains.size()))); };
    const Region line =
        lineCells(shape, shape.centre(cell()), shape.centre(cell()), 1 + random.below(3));
    Progress progress;
    const std::vector<std::function<void(Project &)>> edits = {
        [&](Project &next) { next.map.terrains[terrain()].cost = 1 + random.below(9); },
        [&](Project &next) { addTerrain(next.map.terrains, Terrain::open(U'n', "New", 2)); },
        [&](Project &next) { moveTerrain(next, terrain(), terrain()); },
        [&](Project &next) {
            if (next.map.terrains.size() > 2)
                removeTerrain(next, 1, 0);
        },
        [&](Project &next) { next.settings.movement = randomMovement(random); },
        [&](Project &next) {
            next.routes.push_back(Route::between(shape.placeOf(cell()), shape.placeOf(cell())));
        },
        [&](Project &next) { next = cropped(project, line, progress).project; },
        [&](Project &next) {
            next = resampled(project,
                             makeShape(allKinds()[random.below(int(allKinds().size()))], {9, 7}),
                             progress)
                       .project;
        },
        [&](Project &next) {
            next = shape.grid() ? resized(project, {12, 8}, {random.below(3), 1}, progress).project
                                : project;
        },
    };
    const int choice = random.below(3);
    if (choice == 0)
        edit.modify(edits[random.below(int(edits.size()))]);
    else
        edit.paint(choice == 1 ? line : floodCells(project.map, cell(), progress), terrain());
}

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void anyEditsUndoAndRedoToTheSameBytes_data() { addKindRows(allKinds()); }
    void anyEditsUndoAndRedoToTheSameBytes()
    {
        QFETCH(QString, kind);
        for (std::uint64_t seed = 0; seed < 12; ++seed) {
            Random random(seed);
            Document document(Project::of(randomMap(kind, random)));
            QByteArrayList states = {projectBytes(document.project())};
            for (int step = 0; step < 40; ++step) {
                Edit edit(document, "Edit");
                for (int parts = 1 + random.below(3); parts > 0; --parts)
                    editAtRandom(document, edit, random);
                if (random.below(6) == 0)
                    edit.drop();
                edit.commit();
                if (document.history().count() == states.size())
                    states << projectBytes(document.project());
                QCOMPARE(projectBytes(document.project()), states.back());
            }
            for (qsizetype state = states.size() - 2; state >= 0; --state) {
                document.undo();
                QCOMPARE(projectBytes(document.project()), states[state]);
            }
            QVERIFY(!document.isModified());
            for (const QByteArray &state : states.mid(1)) {
                document.redo();
                QCOMPARE(projectBytes(document.project()), state);
            }
        }
    }

    void whatChangesNothingIsNoStep()
    {
        Document document(Project::of(mapOf("square", {"..#"})));
        Edit edit(document, "Nothing");
        edit.paint(Region::of({0, 1}), standard::wall).paint(Region::of({0, 1}), standard::grass);
        for (const double weight : {2, 3, 1})
            edit.modify([&](Project &project) { project.settings.search.weight = weight; });
        edit.commit();
        QCOMPARE(document.history().count(), 0);
        QVERIFY(!document.isModified());
    }

    void undoStepsHoldNoCopyOfTheMap()
    {
        Document document(Project::of(mapOf("square", {"..#"})));
        const Cells before = document.map().cells;
        document.edit("Weight", [](Project &project) { project.settings.search.weight = 2; });
        Edit(document, "Paint").paint(Region::of({0}), standard::wall).commit();
        // The old cells are kept as spares, until they are changed in some other way.
        document.edit("Clear",
                      [](Project &project) { project.map.fill(Region::of({2}), standard::grass); });
        QVERIFY(before.isDetached());
        QVERIFY(document.map().cells.isDetached());
    }

    void undoStepsHoldNoCopyOfAMesh()
    {
        Document document(Project::of(Map::blank(makeShape("mesh", {6, 6}))));
        const std::vector<std::function<Map(const Map &)>> edits = {
            [](const Map &map) {
                return moveVertex(map, 8,
                                  map.shape->editableMesh()->data().vertices[8] + QPointF(0.01, 0));
            },
            [](const Map &map) { return splitTriangle(map, 20, map.shape->centre(20)); },
            [](const Map &map) { return deleteTriangle(map, 0); }};
        QByteArrayList states;
        for (const auto &edit : edits) {
            states << projectBytes(document.project());
            const std::weak_ptr<const Shape> old = document.map().shape;
            document.edit("Mesh", [&](Project &project) { project.map = edit(project.map); });
            QVERIFY(old.expired());
        }
        while (!states.isEmpty()) {
            document.undo();
            QCOMPARE(projectBytes(document.project()), states.takeLast());
        }
    }

    void theOldestStepsAreDroppedPastTheBudget()
    {
        Document document(Project::of(Map::blank(makeShape("square", {100, 100}))), 45'000);
        const auto fill = [&](int turn) {
            Edit(document, QString::number(turn))
                .paint(document.shape().allCells(), TerrainId(2 + turn % 3))
                .commit();
        };
        for (int turn = 0; turn < 10; ++turn)
            fill(turn);
        const int kept = document.history().count();
        QVERIFY(kept >= 3 && kept <= 4 && document.isHistoryCut());
        QCOMPARE(document.history().undoText(), "9");
        document.history().setIndex(0);
        QCOMPARE(document.map().cells.count(2 + (9 - kept) % 3), 10'000);
        QVERIFY(document.isModified());
        document.history().setIndex(kept);
        QCOMPARE(document.map().cells.count(2), 10'000);
    }

    /// The budget would hold only a few whole copies of the objects, or of the routes.
    void aStepHoldsOnlyTheObjectsAndRoutesThatChanged()
    {
        const Folder folder;
        Progress progress;
        const auto save = [&](int moved) {
            QByteArray objects;
            for (int id = 0; id < 1000; ++id)
                objects += QStringLiteral("<object id='%1' name='o%1' x='%2' y='8'/>")
                               .arg(id + 1)
                               .arg(id < moved ? 24 : 8)
                               .toUtf8();
            return folder.write("a.tmx",
                                tmx({2, 1}, tileset() + tileLayer("Ground", "1,1") + "<objectgroup>"
                                                + objects + "</objectgroup>"));
        };
        Project project = readWithDigest(save(0), progress).import.project;
        project.routes.assign(1000, Route::between({0, 0}, {1, 0}));
        Document document(std::move(project), 1'000'000);
        const std::weak_ptr<const Level> first = document.project().source->level;
        const std::vector<LevelObject> objects = first.lock()->layers.back().objects;
        for (int moved = 1; moved <= 20; ++moved) {
            save(moved);
            document.edit("Reload", [&](Project &next) {
                updateToLevel(next, readLevelOf(next, progress), EndsOffMap::Leave, progress);
                next.routes[moved].name = "Renamed";
            });
        }
        QCOMPARE(document.history().count(), 20);
        QVERIFY(first.expired());
        document.history().setIndex(0);
        QVERIFY(document.project().source->level->layers.back().objects == objects);
        QCOMPARE(std::ranges::count(document.project().routes, "Renamed", &Route::name), 0);
        document.history().setIndex(7);
        QCOMPARE(std::ranges::count(document.project().source->level->namedObjects,
                                    QPointF(1.5, 0.5), &NamedObject::point),
                 7);
    }

    void anEditIsTakenBackUnlessItIsCommitted()
    {
        Document document(Project::of(mapOf("square", {"..."})));
        Edit(document, "Paint").paint(Region::of({0}), standard::wall);
        QCOMPARE(rowsOf(document.map()), QStringList{"..."});

        const QSignalSpy failures(&document, &Document::failed);
        Edit(document, "Paint")
            .paint(Region::of({0}), standard::wall)
            .modify([](Project & /*project*/) { throw std::bad_alloc(); })
            .paint(Region::of({1}), standard::wall)
            .commit();
        QCOMPARE(rowsOf(document.map()), QStringList{"..."});
        VERIFY_CONTAINS(failures.value(0).value(0).toString(), "not enough memory");
        QCOMPARE(document.history().count(), 0);
    }

    /// The first listener of all already finds everything as it will stay.
    void aChangeIsCompleteWhenItIsAnnounced()
    {
        Project project = Project::of(mapOf("square", {"....", "...."}));
        project.routes = {Route::between({0, 0}, {1, 0}), Route::between({0, 0}, {3, 1})};
        Document document(project);
        std::optional<SearchSetup> setup;
        QList<Change> changes;
        connect(&document, &Document::changed, this, [&](const Change &change) {
            changes << change;
            QVERIFY(document.selection().without(document.shape().allCells()).isEmpty());
            QVERIFY(setup->routeIndex() < document.project().routes.size());
        });
        setup.emplace(document).selectRoute(1);
        document.select(Region::of({7}));
        project.map = mapOf("square", {".."});
        project.routes.pop_back();
        Edit(document, "Shrink").replace(project).commit();
        document.undo();
        changes.clear();
        document.redo();
        QCOMPARE(changes.size(), 1);
        QVERIFY(changes[0].map && changes[0].routes && changes[0].status && !changes[0].terrains);
    }

    void aRecoveryCopyBelongsToItsLivingOwner()
    {
        const Folder folder;
        const auto copies = [&] { return QDir(folder.path()).entryList({"*.pathsmith"}); };
        Document document(Project::of(mapOf("square", {"..."})));
        const Recovery recovery(document, folder.path());
        Edit(document, "Paint").paint(Region::of({1}), standard::wall).commit();
        QTRY_COMPARE(copies().size(), 1);
        QCOMPARE(rowsOf(imported(folder.filePath(copies().constFirst())).project.map),
                 QStringList{".#."});

        Document other(document.project());
        QVERIFY(Recovery(other, folder.path()).claimOrphans().empty());
        QCOMPARE(copies().size(), 1);
        document.markSaved(folder.filePath("elsewhere"), {}, document.historyId());
        QCOMPARE(copies().size(), 0);
    }

    void aReplacedFileIsStillWatched()
    {
        const Folder folder;
        FileWatch watch;
        const QSignalSpy changes(&watch, &FileWatch::changed);
        watch.watch({folder.write("map", "one")});
        folder.write("map", "second");
        QTRY_COMPARE(changes.size(), 1);
        folder.write("map", "the third");
        QTRY_COMPARE(changes.size(), 2);
    }
};

PATHSMITH_TEST(DocumentTest)

} // namespace pathsmith

#include "DocumentTest.moc"
