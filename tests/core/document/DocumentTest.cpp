#include "core/document/FileWatch.h"
#include "core/document/Recovery.h"
#include "core/edit/Reshape.h"
#include "core/edit/Strokes.h"
#include "core/formats/project/ProjectFile.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

namespace pathsmith {

namespace {

void editAtRandom(Document &document, Random &random)
{
    const Project project = document.project();
    const Shape &shape = *project.map.shape;
    const auto cell = [&] { return CellId(random.below(int(shape.cellCount()))); };
    const auto terrain = [&] { return TerrainId(random.below(int(project.map.terrains.size()))); };
    const Region line =
        lineCells(shape, shape.centre(cell()), shape.centre(cell()), 1 + random.below(3));
    Progress progress;
    const std::vector<std::function<void(Project &)>> edits = {
        [&](Project &next) { next.map.terrains[terrain()].cost = 1 + random.below(9); },
        [&](Project &next) { addTerrain(next.map.terrains, Terrain::open(U'n', "New", 2)); },
        [&](Project &next) { moveTerrain(next.map, terrain(), terrain()); },
        [&](Project &next) {
            if (next.map.terrains.size() > 2)
                removeTerrain(next.map, 1, 0);
        },
        [&](Project &next) { next.settings.movement = randomMovement(random); },
        [&](Project &next) {
            next.routes.push_back(Route::between(shape.placeOf(cell()), shape.placeOf(cell())));
        },
        [&](Project &next) { next = cropped(project, line, progress).project; },
        [&](Project &next) {
            next = resampled(project, makeShape(allKinds()[random.below(7)], {9, 7}), progress)
                       .project;
        },
        [&](Project &next) {
            next = shape.grid() ? resized(project, {12, 8}, {random.below(3), 1}, progress).project
                                : project;
        },
    };
    const int choice = random.below(3);
    if (choice == 0)
        document.modify("Edit", edits[random.below(int(edits.size()))]);
    else
        document.paint("Paint", choice == 1 ? line : floodCells(project.map, cell(), progress),
                       terrain());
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
                for (int parts = 1 + random.below(3); parts > 0; --parts)
                    editAtRandom(document, random);
                if (random.below(6) == 0)
                    document.rollBack();
                document.commit();
                if (document.undoStack().count() == states.size())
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
        document.paint("Paint", Region::of({0, 1}), standard::grass);
        for (const double weight : {2, 3, 1})
            document.modify("Weight",
                            [&](Project &project) { project.settings.search.weight = weight; });
        document.commit();
        QCOMPARE(document.undoStack().count(), 0);
        QVERIFY(!document.isModified());
    }

    void undoStepsHoldNoCopyOfTheMap()
    {
        Document document(Project::of(mapOf("square", {"..#"})));
        const TerrainId *cells = document.map().cells.constData();
        document.edit("Weight", [](Project &project) { project.settings.search.weight = 2; });
        document.paint("Paint", Region::of({0}), standard::wall);
        document.commit();
        QVERIFY(document.map().cells.constData() == cells);
    }

    void aRecoveryCopyBelongsToItsLivingOwner()
    {
        const Folder folder;
        const auto copies = [&] { return QDir(folder.path()).entryList({"*.pathsmith"}); };
        Document document(Project::of(mapOf("square", {"..."})));
        const Recovery recovery(document, folder.path());
        document.paint("Paint", Region::of({1}), standard::wall);
        document.commit();
        QTRY_COMPARE(copies().size(), 1);
        QCOMPARE(rowsOf(imported(folder.filePath(copies().constFirst())).project.map),
                 QStringList{".#."});

        Document other(document.project());
        QVERIFY(Recovery(other, folder.path()).claimOrphans().empty());
        QCOMPARE(copies().size(), 1);
        document.markSaved(folder.filePath("elsewhere"));
        QCOMPARE(copies().size(), 0);
    }

    void aReplacedFileIsStillWatched()
    {
        const Folder folder;
        FileWatch watch;
        const QSignalSpy changes(&watch, &FileWatch::changed);
        watch.watch(folder.write("map", "one"));
        folder.write("map", "second");
        QTRY_COMPARE(changes.size(), 1);
        folder.write("map", "the third");
        QTRY_COMPARE(changes.size(), 2);
    }
};

PATHSMITH_TEST(DocumentTest)

} // namespace pathsmith

#include "DocumentTest.moc"
