#include "core/io/Files.h"
#include "tests/support/Driver.h"
#include "tests/support/Program.h"
#include "tests/support/Registry.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QtTest>

namespace pathsmith {

/// Robots' maps, pictures, text mazes and meshes, in the window and in the verbs.
class OtherMapsTest : public QObject {
    Q_OBJECT

private slots:
    void theVerbsTakeMetres()
    {
        const auto solveWith = [](const char *file, const QStringList &more) {
            return program(QStringList{"solve", fixture(file), "--json", "--diagonal=never",
                                       "--metres", "--from=-0.75,3.25"}
                           + more);
        };
        const char *room = "faults/metres.yaml";
        QCOMPARE(solveWith(room, {"--goals=1.25,3.25"}).json()["cost"].toDouble(), 8);
        QCOMPARE(solveWith(room, {"--to=1.25,3.25", "--agent-radius=0.49"}).status, 0);
        QCOMPARE(solveWith(room, {"--to=1.25,3.25", "--agent-radius=0.5"}).status, 1);
        VERIFY_CONTAINS(solveWith(room, {"--to=4,0"}).errors, "--to: 4,0 m is outside the map");
        VERIFY_CONTAINS(solveWith(room, {"--agent-radius=900"}).errors, "--agent-radius");
        VERIFY_CONTAINS(solveWith("yard.csv", {}).errors, "--metres: Metres need a resolution");
    }

    void theVerticalAxisCanBeGiven()
    {
        const auto solveWith = [](const char *up) {
            return program({"solve", fixture("faults/z-up.obj"), "--from=1,1", "--to=11,11", up});
        };
        QCOMPARE(solveWith("--up=Z").status, 0);
        VERIFY_CONTAINS(solveWith("--up=y").errors, "outside the map");
        VERIFY_CONTAINS(solveWith("--up=x").errors, "--up: \"x\" is neither y nor z");
    }

    void aGridThatDoesNotShowItsWallIsRefused()
    {
        const Outcome outcome =
            program({"solve", fixture("faults/minus-one.txt"), "--from=0,0", "--to=4,0"});
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.errors, "--cost 1=blocked");
    }

    void regionsNeedNoRoute()
    {
        const Folder folder;
        const QString map = folder.write("a.txt", "..#..\n..#..\n");
        const QString out = folder.filePath("a.png");
        QCOMPARE(program({"render", map, out, "--overlay=regions", "--no-legend"}).status, 0);
        const QImage image(out);
        QVERIFY(image.pixel(image.width() / 10, image.height() / 4)
                != image.pixel(image.width() * 9 / 10, image.height() / 4));
        VERIFY_CONTAINS(program({"render", map, out, "--overlay=h"}).errors, "needs a route");
    }

    void aRobotsMapIsWorkedOnInMetresAndItsPaintExported()
    {
        const Folder folder;
        Driver user;
        user.expectDialog([](QDialog &dialog) { dialog.accept(); });
        user.open(fixture("faults/metres.yaml"));
        user.settle();
        QTest::mouseClick(&user.find("moreRules"), Qt::LeftButton);
        Driver::type(user.find<QDoubleSpinBox>("agentRadius"), "0.25");
        user.settle();
        QCOMPARE(user.project().settings.movement.agentRadius, 0.5);

        user.trigger("exportMask");
        VERIFY_CONTAINS(user.message(), "Paint walls");
        user.key(Qt::Key_B);
        user.brush().setTerrain(user.map().cells[2]);
        user.click(6);
        user.expectFileDialog(folder.filePath("mask.yaml"));
        user.trigger("exportMask");
        QTRY_VERIFY(QFileInfo::exists(folder.filePath("mask.yaml")));
        QCOMPARE(rowsOf(imported(folder.filePath("mask.yaml")).project.map),
                 QStringList({".....", ".#...", "....."}));

        user.saveAs(folder.filePath("a.pathsmith"));
        QCOMPARE(program({"convert", folder.filePath("a.pathsmith"), folder.filePath("b.yaml"),
                          "--keep-out"})
                     .status,
                 0);
        QCOMPARE(readFile(folder.filePath("b.pgm")), readFile(folder.filePath("mask.pgm")));
    }

    void aRosMapDoesNotReplaceThePictureThatItIsMadeFrom()
    {
        const Folder folder;
        const QByteArray picture = "P2\n2 1\n255\n10 250\n";
        const QString path = folder.write("map.pgm", picture);
        const QString project = folder.filePath("a.pathsmith");
        QCOMPARE(program({"convert", path, project, "--link"}).status, 0);
        for (const QString &input : {path, project}) {
            const Outcome outcome = program({"convert", input, folder.filePath("map.yaml")});
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, "would replace the map's own");
            QCOMPARE(readFile(path), picture);
            QCOMPARE(program({"convert", input, folder.filePath("other.yaml")}).status, 0);
        }
    }

    void aPicturesPreviewSwapsWallsAndChoosesMoves()
    {
        Driver user;
        user.expectDialog([](QDialog &dialog) {
            auto *swap = dialog.findChild<QCheckBox *>("lightWalls");
            QVERIFY(swap->isChecked());
            QTest::keyClick(dialog.findChild<QComboBox *>("importMoves"), Qt::Key_Up);
            QTest::keyClick(swap, Qt::Key_Space);
            Driver::clickButton(dialog, "Import");
        });
        user.open(fixture("faults/white-walls.png"));
        user.settle();
        QVERIFY(!user.map().isBlocked(0));
        QVERIFY(user.map().isBlocked(user.cellAt(0.25, 0.5)));
        QCOMPARE(user.project().settings.movement.diagonal, Diagonal::Never);
    }

    void aDrawingsPreviewAsksForTheWallAndChoosesMoves()
    {
        const Folder folder;
        Driver user;
        user.expectDialog([](QDialog &dialog) {
            QTest::keyClick(dialog.findChild<QComboBox *>("importMoves"), Qt::Key_Up);
            Driver::clickButton(dialog, "o is the wall");
            Driver::clickButton(dialog, "Import");
        });
        user.open(folder.write("a.txt", "   o\n** o\n"));
        user.settle();
        QCOMPARE(costsOf(user.map()), "1 1 1 #/1 1 1 #");
        QCOMPARE(user.project().settings.movement.diagonal, Diagonal::Never);
    }
};

PATHSMITH_TEST(OtherMapsTest)

} // namespace pathsmith

#include "OtherMapsTest.moc"
