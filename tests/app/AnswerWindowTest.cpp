#include "tests/support/Driver.h"
#include "tests/support/Registry.h"

#include <QClipboard>
#include <QtTest>

namespace pathsmith {

namespace {

Project walledField()
{
    Project project = Project::of(mapOf("square", {"..#..", "..#..", "....."}));
    project.routes = {Route::between({0, 0}, {4, 0})};
    return project;
}

} // namespace

class AnswerWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aPastedPathIsJudgedDrawnAndItsRuleOffered()
    {
        Driver user;
        user.load(walledField());
        QApplication::clipboard()->setText("[(0, 0), (1, 1), (2, 2), (3, 1), (4, 0)]");
        user.expectQuestion("Check It");
        user.key(Qt::Key_V, Qt::ControlModifier);
        VERIFY_CONTAINS(user.text("answerFinding"), "Step 3 cuts the corner of the wall at 2,1.");
        const SecondaryPath drawn = user.scene().secondaryPaths.at(0);
        QCOMPARE(drawn.points->size(), 5U);
        QCOMPARE(drawn.fault, std::optional(QPointF(2.5, 2.5)));
        QTest::mouseClick(&user.find("adoptRule"), Qt::LeftButton);
        VERIFY_CONTAINS(user.text("answerFinding"), "The path is right");
        QCOMPARE(user.project().settings.movement.diagonal, std::optional(Diagonal::OneSide));
        user.click(6);
        VERIFY_CONTAINS(user.text("answerFinding"), "goes into the wall at 1,1");
        user.expectQuestion("Discard");
        user.trigger("first-steps");
        QCOMPARE(user.text("answerFinding"), "");
    }

    void anOrderPlaysBesideOursAndFollowsItsFile()
    {
        const Folder folder;
        Driver user;
        Project project = walledField();
        project.settings.movement.diagonal = Diagonal::Never;
        user.load(project);
        QApplication::clipboard()->clear();
        user.expectFileDialog(
            folder.write("out.txt", "Explored: 0,0 1,0 1,1 1,2 2,2 3,2 3,1 3,0 4,0"));
        user.trigger("checkAnswer");
        VERIFY_CONTAINS(user.text("answerFinding"),
                        "Step 4 took 1,2 with f = 8, while 0,1 was open with f = 6.");
        QVERIFY(user.player().isPlaying());
        user.player().advance(100);
        QVERIFY(!user.player().isPlaying());
        QCOMPARE(user.player().step(), 4U);
        user.key(Qt::Key_End);
        VERIFY_CONTAINS(user.text("headingB"), "Your search\nWrong step · 4 explored");
        const CellRecord &ours = user.live().session(Side::A).search()->trace();
        QCOMPARE((std::array{ours.cellAt(3), ours.cellAt(4)}), (std::array<CellId, 2>{6, 5}));

        folder.write("out.txt", "Explored: 0,0 1,0 0,1 1,1 1,2 2,2 3,2 3,1 3,0 4,0");
        QTRY_VERIFY(user.text("answerFinding").startsWith("The order is right"));
        user.find("answerBar").findChild<QAction *>("close")->trigger();
        QVERIFY(!user.setup().options().compare);
    }

    void anAnswersEndsMakeARoute()
    {
        const Folder folder;
        Driver user;
        user.load(Project::of(walledField().map));
        user.open(folder.write(
            "a.trace.json",
            R"({"events": [{"type": "expand", "x": 0, "y": 2}, {"type": "generate", "x": 0, "y": 1},
                                                              {"type": "expand", "x": 1, "y": 2}]})"));
        VERIFY_CONTAINS(user.text("answerFinding"), "The order is right");
        QCOMPARE(user.solution().stops, (std::vector<CellId>{10, 11}));
    }
};

PATHSMITH_TEST(AnswerWindowTest)

} // namespace pathsmith

#include "AnswerWindowTest.moc"
