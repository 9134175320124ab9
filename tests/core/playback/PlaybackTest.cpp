#include "core/edit/Generators.h"
#include "core/live/LiveSearch.h"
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

/// A live search, with all that it needs.
struct Desk {
    explicit Desk(Project project) : document(std::move(project)) {}

    void paint(CellId cell, TerrainId terrain)
    {
        Edit(document, "Paint").paint(Region::of({cell}), terrain).commit();
    }

    Document document;
    Player player;
    SearchSetup setup{document};
    ViewSettings viewSettings{document};
    LiveSearch live{document, setup, viewSettings, player};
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
        desk.viewSettings.change([](ViewOptions &options) {
            options.overlay = OverlayKind::TrueCost;
            options.allRoutes = true;
        });
        desk.setup.change([](SearchOptions &options) { options.compare = options.walk = true; });
        int answers = 0;
        connect(&desk.live, &LiveSearch::viewChanged, this, [&answers, &live = desk.live] {
            const Scene scene = live.scene(Side::A);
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
        QTRY_VERIFY_WITH_TIMEOUT(!desk.live.isBusy(), 60'000);
        QCOMPARE(desk.live.session(Side::A).search()->solution.result.path,
                 solved(desk.setup.problem(Side::A).value()).result.path);
    }

    void cancelledIsNotNoPath()
    {
        Desk desk(corridor({"...."}));
        SearchSession &session = desk.live.session(Side::A);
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
        desk.setup.change([](SearchOptions &options) { options.walk = true; });
        Walkers &walkers = desk.live.walkers();
        QTRY_VERIFY(!desk.live.isBusy());
        walkFor(walkers, 1.5);
        QVERIFY(walkers.marks().size() > 1);
        desk.paint(9, standard::wall);
        QTRY_VERIFY(!desk.live.isBusy());
        walkFor(walkers, 10);
        QVERIFY(std::ranges::all_of(walkers.marks(), &WalkerMark::waiting));
        QCOMPARE(walkers.arrivals(), 0);
        desk.paint(9, standard::grass);
        QTRY_VERIFY(!desk.live.isBusy());
        walkFor(walkers, 5);
        QVERIFY(walkers.arrivals() > 1);
    }

    void walkersAndWordsGoAsNearAsPossible()
    {
        Desk desk(corridor({".........#.."}));
        desk.setup.change([](SearchOptions &options) { options.walk = options.nearest = true; });
        QTRY_VERIFY(!desk.live.isBusy());
        walkFor(desk.live.walkers(), 10);
        QVERIFY(desk.live.walkers().arrivals() > 1);
        VERIFY_CONTAINS(desk.live.session(Side::A).search()->solution.trace->story(
                            {desk.live.step(Side::A)}, {}),
                        "nearest to the goal");
    }

    void walkersTakeThePathOnShow()
    {
        Project project = corridor({"........", "........", "........", "........"});
        project.routes[0].stops[1] = {7, 3};
        Desk desk(project);
        desk.setup.change([](SearchOptions &options) { options.walk = true; });
        QTRY_VERIFY(!desk.live.isBusy());
        const Polyline &path = desk.live.session(Side::A).search()->centres;
        walkFor(desk.live.walkers(), 4);
        QVERIFY(desk.live.walkers().marks().size() > 2);
        for (const WalkerMark &unit : desk.live.walkers().marks())
            QVERIFY(std::ranges::adjacent_find(
                        path, [&](QPointF a,
                                  QPointF b) { return distanceToSegment(unit.point, a, b) < 0.25; })
                    != path.end());
    }

    void walkersAreSlowerOnCostlyGround()
    {
        Desk desk(corridor({"......ffffff"}));
        desk.setup.change([](SearchOptions &options) { options.walk = true; });
        Walkers &walkers = desk.live.walkers();
        QTRY_VERIFY(!desk.live.isBusy());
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
