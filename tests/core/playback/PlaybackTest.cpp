#include "core/edit/Generators.h"
#include "core/live/Workspace.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

namespace pathsmith {

namespace {

Project corridor(const QStringList &rows)
{
    Project project = Project::of(mapOf("square", rows));
    project.routes = {Route::between({0, 0}, {double(rows[0].size() - 1), 0}, "Through")};
    project.routes[0].expect.reachable = true;
    return project;
}

/// A workspace with the document and the player that it needs.
struct Desk {
    explicit Desk(Project project) : document(std::move(project)) {}

    void paint(CellId cell, TerrainId terrain)
    {
        Edit(document, "Paint").paint(Region::of({cell}), terrain).commit();
    }

    Document document;
    Player player;
    Workspace workspace{document, player};
};

void walkFor(Walkers &walkers, double seconds)
{
    for (int tick = 0; tick < seconds * 20; ++tick)
        walkers.advance(0.05);
}

} // namespace

class PlaybackTest : public QObject {
    Q_OBJECT

private slots:
    void noStaleAnswerIsEverHeld()
    {
        Progress progress;
        Desk desk(generate(makeShape("triangle", {120, 80}), {MapKind::Terrain}, progress));
        Workspace &workspace = desk.workspace;
        workspace.changeOptions([](WorkspaceOptions &options) {
            options.view.overlay = OverlayKind::TrueCost;
            options.compare = options.walk = options.allRoutes = true;
        });
        int answers = 0;
        connect(&workspace, &Workspace::viewChanged, this, [&] {
            const Scene scene = workspace.scene(Side::A);
            answers += scene.search ? 1 : 0;
            QVERIFY(!scene.search || scene.search->solution.graph().map().cells == scene.map.cells);
        });
        Random random(30);
        for (int edit = 0; edit < 150; ++edit) {
            desk.paint(CellId(random.below(9600)), TerrainId(random.below(5)));
            const int wanted = answers + edit % 2;
            while (answers < wanted)
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        QTRY_VERIFY_WITH_TIMEOUT(!workspace.isBusy(), 60'000);
        QCOMPARE(workspace.session(Side::A).search()->solution.result.path,
                 solved(workspace.problem(Side::A).value()).result.path);
    }

    void cancelledIsNotNoPath()
    {
        Desk desk(corridor({"...."}));
        Workspace &workspace = desk.workspace;
        SearchSession &session = workspace.session(Side::A);
        QCOMPARE(session.state(), SearchSession::State::Searching);
        session.cancel();
        QCoreApplication::processEvents();
        QCOMPARE(session.state(), SearchSession::State::Cancelled);
        QVERIFY(!session.search());
        session.searchAgain();
        QTRY_VERIFY(session.search());
        QCOMPARE(session.search()->solution.result.cost, 3.0);
    }

    void thePlayerExploresAndThenDrawsThePath()
    {
        Player player;
        player.setStepCount(100);
        QCOMPARE(player.pathShown(), 1.0);
        player.setSpeedIndex(0);
        player.play();
        player.advance(2.5);
        QCOMPARE(player.step(), 2);
        player.setSpeedIndex(int(Player::speeds().size()) - 1);
        player.advance(1);
        QCOMPARE(player.step(), 100);
        QCOMPARE(player.pathShown(), 0.0);
        player.advance(0.3);
        QCOMPARE(player.pathShown(), 0.5);
        player.advance(0.4);
        QVERIFY(!player.isPlaying());

        player.runTo(40);
        player.advance(9);
        QCOMPARE(player.step(), 40);
        QVERIFY(!player.isPlaying());
    }

    void walkersWaitWhenCutOffAndThenGoOn()
    {
        Desk desk(corridor({"............"}));
        Workspace &workspace = desk.workspace;
        workspace.changeOptions([](WorkspaceOptions &options) { options.walk = true; });
        Walkers &walkers = workspace.walkers();
        QTRY_VERIFY(!workspace.isBusy());
        walkFor(walkers, 1.5);
        QVERIFY(walkers.marks().size() > 1);
        desk.paint(9, standard::wall);
        QTRY_VERIFY(!workspace.isBusy());
        walkFor(walkers, 10);
        QVERIFY(std::ranges::all_of(walkers.marks(), &WalkerMark::waiting));
        QCOMPARE(walkers.arrivals(), 0);
        desk.paint(9, standard::grass);
        QTRY_VERIFY(!workspace.isBusy());
        walkFor(walkers, 5);
        QVERIFY(walkers.arrivals() > 1);
    }

    void walkersAndWordsGoAsNearAsPossible()
    {
        Desk desk(corridor({".........#.."}));
        Workspace &workspace = desk.workspace;
        workspace.changeOptions(
            [](WorkspaceOptions &options) { options.walk = options.nearest = true; });
        QTRY_VERIFY(!workspace.isBusy());
        walkFor(workspace.walkers(), 10);
        QVERIFY(workspace.walkers().arrivals() > 1);
        VERIFY_CONTAINS(describeStep(workspace.session(Side::A).search()->solution,
                                     workspace.step(Side::A), {}),
                        "nearest to the goal");
    }

    void walkersTakeThePathOnShow()
    {
        Project project = corridor({"........", "........", "........", "........"});
        project.routes[0].stops[1] = {7, 3};
        Desk desk(project);
        Workspace &workspace = desk.workspace;
        workspace.changeOptions([](WorkspaceOptions &options) { options.walk = true; });
        QTRY_VERIFY(!workspace.isBusy());
        const Polyline &path = workspace.session(Side::A).search()->centres;
        walkFor(workspace.walkers(), 4);
        QVERIFY(workspace.walkers().marks().size() > 2);
        for (const WalkerMark &unit : workspace.walkers().marks())
            QVERIFY(std::ranges::adjacent_find(
                        path, [&](QPointF a,
                                  QPointF b) { return distanceToSegment(unit.point, a, b) < 0.25; })
                    != path.end());
    }

    void walkersAreSlowerOnCostlyGround()
    {
        Desk desk(corridor({"......ffffff"}));
        Workspace &workspace = desk.workspace;
        workspace.changeOptions([](WorkspaceOptions &options) { options.walk = true; });
        Walkers &walkers = workspace.walkers();
        QTRY_VERIFY(!workspace.isBusy());
        const auto strideFrom = [&](double x) {
            while (walkers.marks().empty() || walkers.marks()[0].point.x() < x)
                walkers.advance(0.01);
            const double before = walkers.marks()[0].point.x();
            walkers.advance(0.1);
            return walkers.marks()[0].point.x() - before;
        };
        const double onGrass = strideFrom(2);
        VERIFY_NEAR(onGrass / strideFrom(8), 3, 1e-6);
    }
};

PATHSMITH_TEST(PlaybackTest)

} // namespace pathsmith

#include "PlaybackTest.moc"
