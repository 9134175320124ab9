#include "core/edit/MeshEdits.h"
#include "core/edit/Strokes.h"
#include "core/paint/Colors.h"
#include "tests/support/Driver.h"
#include "tests/support/Registry.h"

#include <QClipboard>
#include <QGraphicsView>

namespace pathsmith {

class ToolTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addKindRows({"square", "triangle", "even-columns", "mesh"}); }

    void init()
    {
        QFETCH_GLOBAL(QString, kind);
        m_user = std::make_unique<Driver>(kind);
    }

    void cleanup() { m_user.reset(); }

    void aFastStrokeHasNoGapsAndIsOneStep()
    {
        Driver &user = *m_user;
        const double before = user.solution().result.cost;
        user.press(user.screenOf(user.cellAt(0.4, 0.5)) - QPoint(0, 600));
        user.move(user.screenOf(user.cellAt(0.5, 0.5)));
        QVERIFY(user.count(standard::wall) > 3);
        user.move(user.screenOf(user.cellAt(0.6, 0.5)) + QPoint(0, 600));
        user.release();
        QCOMPARE(user.solution().result.status, Status::NoPath);
        VERIFY_CONTAINS(user.text("resultNotes"), "There is no path");
        QVERIFY(user.solution().trace->stepCount() > 10);
        QCOMPARE(user.undoSteps(), 1);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.solution().result.cost, before);
    }

    void brushSizesErasesAndDrawsLines()
    {
        Driver &user = *m_user;
        const CellId middle = user.cellAt(0.5, 0.4);
        user.key(Qt::Key_3);
        user.click(middle);
        QCOMPARE(user.count(standard::forest), 1);
        user.click(user.cellAt(0.9, 0.4), Qt::LeftButton, Qt::ShiftModifier);
        QVERIFY(user.count(standard::forest) > 6);
        user.drag(middle, user.cellAt(0.9, 0.4), Qt::RightButton);
        QCOMPARE(user.count(standard::forest), 0);
        for (const Qt::Key key : {Qt::Key_BracketRight, Qt::Key_BracketRight, Qt::Key_BracketRight,
                                  Qt::Key_BracketLeft})
            user.key(key);
        user.click(middle);
        QCOMPARE(user.count(standard::forest),
                 brushCells(user.shape(), user.shape().centre(middle), 3).count());
        QVERIFY(user.count(standard::forest) > 2);
        user.key(Qt::Key_E);
        user.click(middle);
        QCOMPARE(user.count(standard::forest), 0);
    }

    void escapeDropsWhatIsUnderWay()
    {
        Driver &user = *m_user;
        for (const Qt::Key tool :
             {Qt::Key_B, Qt::Key_L, Qt::Key_P, Qt::Key_F, Qt::Key_M, Qt::Key_S}) {
            user.key(tool);
            user.press(user.screenOf(user.cellAt(0.2, 0.2)));
            user.move(user.screenOf(user.cellAt(0.7, 0.6)));
            const auto underWay = [&] {
                return user.preview().isShown() || user.document().isEditing()
                       || !user.document().selection().isEmpty();
            };
            QTRY_VERIFY(underWay());
            user.key(Qt::Key_Escape);
            user.release();
            QVERIFY(!underWay());
            QVERIFY(!user.document().isModified());
        }
    }

    void figuresEncloseAndFillFillsThem()
    {
        Driver &user = *m_user;
        for (int figure = 0; figure < 2; ++figure) {
            user.key(Qt::Key_6);
            user.key(Qt::Key_L);
            user.key(Qt::Key_P);
            if (figure == 1)
                user.key(Qt::Key_P);
            user.drag(user.cellAt(0.15, 0.08), user.cellAt(0.85, 0.75));
            const qsizetype rim = user.count(standard::wall);
            QCOMPARE(user.map().isBlocked(user.cellAt(0.19, 0.7))
                         || user.map().isBlocked(user.cellAt(0.16, 0.1)),
                     figure == 0);
            user.key(Qt::Key_F);
            user.key(Qt::Key_5);
            user.click(user.cellAt(0.5, 0.4));
            const qsizetype inside = user.count(standard::water);
            QVERIFY(inside > 0);
            QCOMPARE(user.map().cells[user.cellAt(0.5, 0.95)], standard::grass);
            user.trigger("filled");
            user.drag(user.cellAt(0.15, 0.08), user.cellAt(0.85, 0.75));
            // On a mesh, the rim may shut a stray triangle off from the rest.
            VERIFY_NEAR(user.count(standard::water), rim + inside,
                        user.shape().isRegular() ? 0 : 2);
            user.trigger("filled");
            user.trigger("clear");
        }
        QCOMPARE(user.undoSteps(), 8);
    }

    void pickingChoosesTheTerrainUnderThePointer()
    {
        Driver &user = *m_user;
        user.click(user.cellAt(0.5, 0.5));
        user.click(user.cellAt(0.2, 0.2), Qt::LeftButton, Qt::AltModifier);
        QCOMPARE(user.brush().terrain(), standard::grass);
        user.key(Qt::Key_I);
        user.click(user.cellAt(0.5, 0.5));
        QCOMPARE(user.brush().terrain(), standard::wall);
        QCOMPARE(user.undoSteps(), 1);
    }

    void routeEndsArePlacedAndDragged()
    {
        Driver &user = *m_user;
        user.press(user.screenOf(user.cellAt(0.1, 0.9)));
        user.move(user.screenOf(user.cellAt(0.3, 0.5)));
        QCOMPARE(user.solution().result.path.front(), user.cellAt(0.3, 0.5));
        user.move(user.screenOf(user.cellAt(0.3, 0.2)));
        user.release();
        QCOMPARE(user.undoSteps(), 1);
        QCOMPARE(user.count(standard::wall), 0);

        user.key(Qt::Key_S);
        user.click(user.cellAt(0.1, 0.6));
        user.click(user.cellAt(0.9, 0.6), Qt::RightButton);
        QCOMPARE(user.solution().stops,
                 (std::vector{user.cellAt(0.1, 0.6), user.cellAt(0.9, 0.6)}));

        const Solution free = user.solution();
        user.press(user.screenOf(free.line ? (free.line->points[0] + free.line->points[1] * 3) / 4
                                           : user.shape().centre(free.result.path[8])));
        user.move(user.screenOf(user.cellAt(0.5, 0.1)));
        user.release();
        QCOMPARE(user.solution().stops[1], user.cellAt(0.5, 0.1));
        VERIFY_CONTAINS(user.text("resultNotes"),
                        NumberStyle().total(user.solution().result.cost - free.result.cost) + " (");
        user.click(user.cellAt(0.5, 0.1), Qt::RightButton);
        QCOMPARE(user.solution().stops.size(), 2);
    }

    void aSelectionMovesFlipsAndTravels()
    {
        Driver &user = *m_user;
        user.key(Qt::Key_BracketRight);
        user.drag(user.cellAt(0.17, 0.2), user.cellAt(0.17, 0.4));
        const Cells drawn = user.map().cells;
        const auto wallsBetween = [&](double left, double right) {
            const QRectF bounds = user.shape().bounds();
            return user.shape()
                .cellsWithin(Figure::Rectangle, {left * bounds.width(), 0},
                             {right * bounds.width(), bounds.height()})
                .filtered([&](CellId cell) { return user.map().isBlocked(cell); })
                .count();
        };
        user.key(Qt::Key_M);
        user.drag(user.cellAt(0.05, 0.05), user.cellAt(0.48, 0.6));
        user.key(Qt::Key_X);
        QVERIFY(wallsBetween(0, 0.23) == 0 && wallsBetween(0.23, 0.5) > 0);
        user.drag(user.cellAt(0.3, 0.3), user.cellAt(0.7, 0.4));
        QVERIFY(wallsBetween(0, 0.55) == 0 && wallsBetween(0.55, 1) > 0);
        QCOMPARE(user.undoSteps(), 3);

        const qsizetype walls = user.count(standard::wall);
        QVERIFY(!user.shape().grid() || walls == drawn.count(standard::wall));
        user.key(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE(user.count(standard::wall), 0);
        QCOMPARE(QApplication::clipboard()->text().count(u'#'), walls);

        QFETCH_GLOBAL(QString, kind);
        Driver other(kind);
        other.load(Project::of(Map::blank(other.map().shape, {Terrain::open(U'#', "Sand", 2)})));
        other.move(other.screenOf(other.cellAt(0.5, 0.5)));
        other.key(Qt::Key_V, Qt::ControlModifier);
        // A mesh is cut to fit the stamp, so none of its present triangles are previewed.
        QTRY_COMPARE(other.preview().isShown(), other.shape().isRegular());
        QVERIFY(other.toolbox().current().isPending());
        other.click(other.cellAt(0.5, 0.5));
        QCOMPARE(other.map().terrains.size(), 3);
        QCOMPARE(other.undoSteps(), 1);
        const TerrainId pastedWall = other.map().terrains[1].blocked ? 1 : 2;
        QVERIFY(other.count(pastedWall) > 0);
        other.key(Qt::Key_Delete);
        QCOMPARE(other.count(pastedWall), 0);
    }

    void aFlippedPasteLandsAsItFloats()
    {
        Driver &user = *m_user;
        Project project = Project::of(user.map());
        const CellId marked = user.cellAt(0.15, 0.2);
        project.map.cells[marked] = standard::water;
        project.map.fences = Fences::of({{marked, 0}});
        user.load(project);
        user.key(Qt::Key_M);
        user.drag(user.cellAt(0.06, 0.1), user.cellAt(0.3, 0.36));
        user.key(Qt::Key_C, Qt::ControlModifier);
        const auto fencePixels = [&] {
            const QImage picture = user.picture();
            QList<QPoint> pixels;
            for (int y = 0; y < picture.height(); ++y) {
                for (int x = picture.width() / 2; x < picture.width(); ++x) {
                    if (picture.pixel(x, y) == ink::oneWay)
                        pixels << QPoint(x, y);
                }
            }
            return pixels;
        };
        for (const auto &[flip, nudge] :
             {std::pair(Qt::Key_X, 0), {Qt::Key_Y, 9}, {Qt::Key_X, 17}}) {
            const QPoint at = user.screenOf(user.cellAt(0.75, 0.6)) + QPoint(nudge, nudge);
            user.move(at);
            user.key(Qt::Key_V, Qt::ControlModifier);
            user.key(flip);
            const QRect floating = QPolygon(fencePixels()).boundingRect();
            QVERIFY(floating.width() + floating.height() > 10);
            user.press(at);
            user.release();
            const QRect landed = QPolygon(fencePixels()).boundingRect();
            QVERIFY((landed.center() - floating.center()).manhattanLength() <= 4);
            QVERIFY(user.map().fences.all().size() >= 2);
            user.key(Qt::Key_Z, Qt::ControlModifier);
        }
    }

    void theKeyboardCursorPaintsAndPlaces()
    {
        Driver &user = *m_user;
        const auto go = [&](Qt::Key direction) { user.key(direction, Qt::ControlModifier); };
        go(Qt::Key_Up);
        user.key(Qt::Key_Return);
        QVERIFY(user.map().isBlocked(user.inspection().hovered()));
        user.key(Qt::Key_L);
        user.key(Qt::Key_Return);
        for (int step = 0; step < 3; ++step)
            go(Qt::Key_Right);
        user.key(Qt::Key_Return);
        QVERIFY(user.count(standard::wall) > 1);
        user.key(Qt::Key_S);
        user.key(Qt::Key_Return, Qt::ShiftModifier);
        QCOMPARE(user.solution().result.status, Status::GoalBlocked);
        QCOMPARE(user.text("headline"), "Goal blocked");
    }

    void theViewZoomsAtThePointerAndPans()
    {
        Driver &user = *m_user;
        const CellId cell = user.cellAt(0.3, 0.3);
        const QPoint at = user.screenOf(cell);
        const double zoom = user.camera().zoom();
        user.wheel(at, 3);
        VERIFY_NEAR(user.camera().zoom() / zoom, 1.953125, 1e-9);
        QVERIFY((user.screenOf(cell) - at).manhattanLength() <= 4);
        const QPoint before = user.screenOf(cell);
        user.press(at, Qt::MiddleButton);
        user.move(at + QPoint(40, 25));
        user.release();
        QCOMPARE(user.screenOf(cell), before + QPoint(40, 25));

        QWheelEvent scroll(at, at, {-40, -25}, {-80, -50}, {}, {}, Qt::ScrollUpdate, false);
        QApplication::sendEvent(&user.canvas(), &scroll);
        QCOMPARE(user.screenOf(cell), before);
        QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(),
                                  2, at, at, at, -0.488, {});
        QApplication::sendEvent(&user.canvas(), &pinch);
        VERIFY_NEAR(user.camera().zoom(), zoom, 1e-9);
        user.key(Qt::Key_0, Qt::ControlModifier);
        QCOMPARE(user.camera().zoom(), 1.0);
        user.key(Qt::Key_Slash, Qt::ControlModifier);
        QCOMPARE(user.screenOf(cell), at);
        QVERIFY(!user.document().isModified());
    }

    void aMeshIsAuthored()
    {
        Driver &user = *m_user;
        if (user.shape().grid()) {
            QVERIFY(!user.find<QAction>("mesh").isVisible());
            return;
        }
        user.load(Project::of(Map::blank(makeShape("mesh", {1, 1}))));
        user.key(Qt::Key_V);
        const auto gesture = [&](QPointF from, QPointF to,
                                 Qt::MouseButton button = Qt::LeftButton) {
            user.press(user.screenOf(from), button);
            user.move(user.screenOf(to));
            user.release();
            return user.shape().cellCount();
        };
        const QJsonObject before = user.shape().toJson();
        QCOMPARE(gesture({1, 1}, {1, 1}, Qt::RightButton), 2);
        QVERIFY(user.shape().toJson() != before);
        QCOMPARE(gesture({2, 1}, {3, 1}), 3);
        QCOMPARE(gesture({1, 1}, {1, 1}), 5);
        gesture({1, 1}, {-1, 1});
        QCOMPARE(user.shape().bounds().left(), 0.0);
        QCOMPARE(gesture({2.3, 1}, {2.3, 1}), 7);
        QCOMPARE(gesture({1.5, 1}, {1.5, 1}, Qt::RightButton), 6);
        QCOMPARE(user.undoSteps(), 6);
        for (int step = 0; step < 6; ++step)
            user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.shape().toJson(), before);
    }

    void paintingStaysInsideTheSelection()
    {
        Driver &user = *m_user;
        user.key(Qt::Key_M);
        user.drag(user.cellAt(0.3, 0.2), user.cellAt(0.6, 0.6));
        const Region selection = user.document().selection();
        for (const Qt::Key tool : {Qt::Key_B, Qt::Key_L, Qt::Key_F}) {
            user.key(tool);
            user.drag(user.cellAt(0.1, 0.4), user.cellAt(0.9, 0.4));
            const Region walls = user.shape().allCells().filtered(
                [&](CellId cell) { return user.map().isBlocked(cell); });
            QVERIFY(!walls.isEmpty() && walls.without(selection).isEmpty());
            user.trigger("undo");
        }
    }

    void shiftMakesAFigureSquare()
    {
        Driver &user = *m_user;
        user.key(Qt::Key_P);
        user.press(user.screenOf(user.cellAt(0.1, 0.1)), Qt::LeftButton, Qt::ShiftModifier);
        user.move(user.screenOf(user.cellAt(0.5, 0.2)));
        user.release();
        const QRectF drawn = user.shape().boundsOf(user.shape().allCells().filtered(
            [&](CellId cell) { return user.map().isBlocked(cell); }));
        VERIFY_NEAR(drawn.height() / drawn.width(), 1, 0.25);
    }

    void aMovedSelectionTakesRouteEndsAlongAndComesBack()
    {
        Driver &user = *m_user;
        const std::vector<Place> stops = user.setup().route()->stops;
        const auto start = [&] { return user.shape().pointOf(user.setup().route()->stops[0]); };
        const QPointF before = start();
        const QSizeF size = user.shape().bounds().size();
        user.key(Qt::Key_M);
        user.drag(user.cellAt(0.4, 0.6), user.cellAt(0.03, 0.97));
        const Region selection = user.document().selection();
        user.key(Qt::Key_X);
        QVERIFY(start().x() > before.x() + 0.1 * size.width());
        user.trigger("undo");

        user.drag(user.cellAt(0.3, 0.8), user.cellAt(0.3, 0.3));
        VERIFY_NEAR(before.y() - start().y(), size.height() / 2, size.height() / 8);
        QCOMPARE(user.setup().route()->stops[1], stops[1]);
        const Region moved = user.document().selection();
        QVERIFY(moved != selection);
        user.trigger("undo");
        QCOMPARE(user.setup().route()->stops, stops);
        QCOMPARE(user.document().selection(), selection);
        user.trigger("redo");
        QCOMPARE(user.document().selection(), moved);
    }

    void aDialogEndsTheStroke()
    {
        Driver &user = *m_user;
        user.press(user.screenOf(user.cellAt(0.2, 0.2)));
        user.expectQuestion("Cancel");
        user.key(Qt::Key_N, Qt::ControlModifier);
        user.move(user.screenOf(user.cellAt(0.7, 0.2)));
        QCOMPARE(user.count(standard::wall), 1);
        QCOMPARE(user.undoSteps(), 1);
    }

    void aStrokeWhoseReleaseIsLostEnds()
    {
        Driver &user = *m_user;
        user.press(user.screenOf(user.cellAt(0.2, 0.2)));
        const QPoint at = user.screenOf(user.cellAt(0.7, 0.2));
        QMouseEvent hover(QEvent::MouseMove, at, at, Qt::NoButton, Qt::NoButton, {});
        QApplication::sendEvent(&user.canvas(), &hover);
        QCOMPARE(user.count(standard::wall), 1);
        QCOMPARE(user.undoSteps(), 1);
    }

    void theGuardIsNotFooledByADragAwayAndBack()
    {
        Driver &user = *m_user;
        Project project = user.project();
        project.guardRoutes = true;
        project.routes[0].expect.reachable = true;
        user.load(project);
        const QPoint start = user.screenOf(user.shape().pointOf(project.routes[0].stops[0]));
        user.press(start);
        user.move(user.screenOf(user.cellAt(0.3, 0.3)));
        user.move(start);
        user.release();
        user.press(user.screenOf(user.cellAt(0.5, 0.5)) - QPoint(0, 600));
        user.move(user.screenOf(user.cellAt(0.5, 0.5)) + QPoint(0, 600));
        user.release();
        VERIFY_CONTAINS(user.message(), "it would cut the route");
        QCOMPARE(user.count(standard::wall), 0);
    }

    void aSkewedViewDrawsACellWhereItIsClicked()
    {
        Driver &user = *m_user;
        user.trigger("overlay-path");
        user.camera().setProjection({1, 0.5, -1, 0.5, 0, 0});
        const auto &view = user.find<QGraphicsView>("mapView");
        QVERIFY(view.transform().isRotating());
        const CellId cell = user.cellAt(0.7, 0.25);
        const QPoint at = view.mapFromScene(user.shape().centre(cell));
        user.key(Qt::Key_5);
        user.press(at);
        user.release();
        user.move({0, 0});
        user.settle();
        QCOMPARE(user.map().cells[cell], standard::water);
        QCOMPARE(user.canvas().grab().toImage().pixelColor(at), user.map().terrainAt(cell).color);
    }

private:
    std::unique_ptr<Driver> m_user;
};

PATHSMITH_TEST(ToolTest)

} // namespace pathsmith

#include "ToolTest.moc"
