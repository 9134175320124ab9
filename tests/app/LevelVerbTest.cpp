#include "core/io/Files.h"
#include "tests/support/Levels.h"
#include "tests/support/Maps.h"
#include "tests/support/Program.h"
#include "tests/support/Registry.h"

#include <QtTest>

#include <cerrno>
#include <cstring>

namespace pathsmith {
namespace {

constexpr const char *noWalls = "0,0,0,0,0,0,0,0,0,0,0,0,0,0,0";
constexpr const char *twoWalls = "0,0,2,0,0,0,0,2,0,0,0,0,0,0,0";

/// Makes a.tmx, and a project in another folder that is linked to it. Returns the project's path.
QString linkedProject(const Folder &folder)
{
    QDir(folder.path()).mkdir("paths");
    QString path = folder.filePath("paths/a.pathsmith");
    program({"convert", folder.write("a.tmx", walledLevel(noWalls)), path, "--link", "--from=Spawn",
             "--to=Exit", "--diagonal=never"});
    return path;
}

/// The next line of a watch; empty if none comes.
QJsonDocument nextAnswer(QProcess &watch)
{
    return QTest::qWaitFor([&] { return watch.canReadLine(); }, 20'000)
               ? QJsonDocument::fromJson(watch.readLine())
               : QJsonDocument();
}

} // namespace

class LevelVerbTest : public QObject {
    Q_OBJECT

private slots:
    void faultsOfTheFirstRelease_data()
    {
        QTest::addColumn<QJsonObject>("row");
        for (const char *name : {"faults/cases.json", "faults/levels.json"}) {
            for (const QJsonArray rows = QJsonDocument::fromJson(readFile(fixture(name))).array();
                 const QJsonValue row : rows)
                QTest::newRow(qPrintable(row["why"].toString())) << row.toObject();
        }
    }
    void faultsOfTheFirstRelease()
    {
        QFETCH(QJsonObject, row);
        const Outcome outcome =
            program(QStringList{"solve", fixture("faults/" + row["file"].toString()), "--json"}
                    + row["arguments"].toVariant().toStringList());
        for (const QStringList words = row["says"].toVariant().toStringList();
             const QString &word : words)
            VERIFY_CONTAINS(outcome.errors, word);
        const QJsonObject expected = row["expect"].toObject();
        for (auto key = expected.begin(); key != expected.end(); ++key) {
            if (key->isDouble())
                VERIFY_NEAR(outcome.json()[key.key()].toDouble(-1), key->toDouble(), 1e-6);
            else
                QCOMPARE(outcome.json()[key.key()].toVariant(), key->toVariant());
        }
    }

    void nothingIsGuessedInSilence()
    {
        const auto said = [](const char *file, const QStringList &more = {}) {
            return program(QStringList{"solve", fixture(file), "--from=0,0", "--to=1,0"} + more);
        };
        VERIFY_CONTAINS(said("faults/offset.tmx").errors, "The rule layer:Walls blocks 2 cells.");
        VERIFY_CONTAINS(said("faults/own-word.tmx").errors, "Nothing is blocked");
        VERIFY_CONTAINS(said("faults/own-word.tmx").errors, "property:hedge");
        const Outcome nothing = said("faults/own-word.tmx", {"--rule=layer:Hedges=blocked"});
        QCOMPARE(nothing.status, 2);
        VERIFY_CONTAINS(
            nothing.errors,
            "selects no cell. The level offers: layer:Ground, layer:Props, property:hedge");
        VERIFY_CONTAINS(said("faults/own-word.tmx", {"--rule=hedge=2"}).errors,
                        "\"hedge\" is not a selector");
        VERIFY_CONTAINS(said("yard.csv", {"--rule=all=2"}).errors, "--rule is for a level");
        VERIFY_CONTAINS(said("yard.tmx", {"--cell-size=2"}).errors, "--cell-size is for a picture");
        VERIFY_CONTAINS(said("yard.tmx", {"--level=A"}).errors, "--level is for an LDtk project");
    }

    void aLinkedProjectReadsItsLevelAndChangesNoFile()
    {
        const Folder folder;
        const QString path = linkedProject(folder);
        const QByteArray saved = readFile(path);
        VERIFY_CONTAINS(saved, "\"file\": \"../a.tmx\"");
        folder.write("a.tmx", walledLevel(twoWalls, 3));
        QCOMPARE(program({"solve", path, "--json"}).json()["cost"], 7);
        QCOMPARE(program({"solve", path, "--json", "--rule=all=2"}).json()["cost"], 6);
        QCOMPARE(readFile(path), saved);

        folder.write("a.tmx", walledLevel(twoWalls).replace("Exit", "Way out"));
        VERIFY_CONTAINS(program({"check", path}).output,
                        "FAIL  Route 1: the level no longer has the object \"Exit\"");
        QVERIFY(QFile::remove(folder.filePath("a.tmx")));
        const Outcome missing = program({"check", path});
        QCOMPARE(missing.status, 2);
        VERIFY_CONTAINS(missing.errors, "a.tmx: There is no such file");
    }

    void convertCopiesLinksOrWritesBack()
    {
        const Folder folder;
        const QString path = linkedProject(folder);
        const QString level = folder.filePath("a.tmx");
        QCOMPARE(program({"convert", level, folder.filePath("copy.pathsmith")}).status, 0);
        QVERIFY(!readFile(folder.filePath("copy.pathsmith")).contains("source"));
        QCOMPARE(program({"convert", level, folder.filePath("b.csv"), "--link"}).status, 2);

        QCOMPARE(program({"convert", path, level, "--rule=layer:Ground=3"}).status, 0);
        QCOMPARE(program({"solve", level, "--from=Spawn", "--to=Exit", "--json"}).json()["cost"],
                 12);
        QCOMPARE(program({"solve", path, "--json"}).json()["cost"], 4);
        VERIFY_CONTAINS(program({"solve", path}).errors, "no longer matches: 15 cells differ");
        VERIFY_CONTAINS(program({"convert", path, folder.filePath("other.tmx")}).errors,
                        "geometry is not kept");
    }

    void aReplacedLevelIsKeptAsABackup_data()
    {
        QTest::addColumn<QStringList>("command");
        QTest::addColumn<QString>("output");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("level");
        const QStringList convert = {"convert", fixture("yard.map")};
        const QStringList render = {"render", fixture("v1-square.pathsmith"), "--width=64"};
        const QByteArray picture = readFile(fixture("faults/yard.png"));
        const auto row = [](const char *title, const QStringList &command, const QString &name,
                            const QByteArray &level) {
            QTest::newRow(title) << command << name << name << level;
        };
        row("convert", convert, "a.tmx", walledLevel(twoWalls).replace("yard'", "Terrains'"));
        row("generate", {"generate", "--kind=maze", "--size=9x9"}, "a.tmx", walledLevel(twoWalls));
        row("picture", render, "a.png", picture);
        row("animation", render + QStringList("--seconds=1"), "a.gif", "GIF89a by a designer;");
        row("Tiled JSON", render, "a.json", readFile(fixture("yard.tmj")));
        row("LDtk JSON", render, "a.json", readFile(fixture("yard.ldtk")));
        QTest::newRow("companion") << convert << "a.tmx" << "a.tiles.png" << picture;
    }
    void aReplacedLevelIsKeptAsABackup()
    {
        QFETCH(QStringList, command);
        QFETCH(QString, output);
        QFETCH(QString, name);
        QFETCH(QByteArray, level);
        const Folder folder;
        command << folder.filePath(output);
        const QString path = folder.write(name, level);
        folder.write(name + ".bak", "earlier");
        const Outcome outcome = program(command);
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.errors, "kept as the backup " + path + ".2.bak");
        QCOMPARE(readFile(path + ".2.bak"), level);
        QCOMPARE(readFile(path + ".bak"), "earlier");

        // What Pathsmith wrote needs no backup, even where it changes.
        QVERIFY(!program(command << "--cost=.=7").errors.contains(u"backup"));
        QCOMPARE(QDir(folder.path()).entryList({"*.bak"}).size(), 2);
    }

    void anExportThatWasEditedIsKeptToo()
    {
        const Folder folder;
        const QStringList command = {"convert", fixture("yard.map"), folder.filePath("a.tmx")};
        program(command);
        const QByteArray edited =
            readFile(command[2]).replace("</map>", "<objectgroup name='Mine'/></map>");
        folder.write("a.tmx", edited);
        program(command);
        QCOMPARE(readFile(command[2] + ".bak"), edited);
    }

    void aWriteThatFailsPartWayNamesTheCause()
    {
        if (program({"--version"}, Hardship::FullDisk).status == hardshipUnavailable)
            QSKIP("This system cannot limit the size of a file.");
        const Folder folder;
        const auto fails = [&](QStringList command, const QString &name) {
            const Outcome outcome = program(command << folder.filePath(name), Hardship::FullDisk);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, "It cannot be written: "
                                                + QString::fromLocal8Bit(std::strerror(EFBIG)));
        };
        for (const char *extension : {"pathsmith", "tmx", "map", "csv", "obj", "glb"}) {
            for (const char *size : {"--size=12x12", "--size=150x150"})
                fails({"generate", "--kind=maze", size}, QStringLiteral("a.") + extension);
        }
        for (const char *extension : {"png", "svg", "gif", "pdf", "trace.json", "json", "csv"})
            fails({"render", PROJECT_ROOT "/resources/samples/first-steps.pathsmith", "--width=64",
                   "--seconds=1"},
                  QStringLiteral("a.") + extension);
        QVERIFY(QDir(folder.path()).isEmpty());

        // Neither costs nor a backup fit, so the level stays, with nothing new beside it.
        const QString project = linkedProject(folder);
        fails({"convert", project}, "a.tmx");
        fails({"convert", fixture("yard.map")}, "a.tmx");
        QCOMPARE(readFile(folder.filePath("a.tmx")), walledLevel(noWalls));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList("a.tmx"));
    }

    void renderDrawsTheArt()
    {
        const Folder folder;
        const auto colorOfWall = [&](const char *art) {
            program({"render", folder.write("a.tmx", walledLevel(twoWalls)),
                     folder.filePath("a.png"), "--width=528", "--art", art});
            return QImage(folder.filePath("a.png")).pixelColor(264 + 3, 64 + 3);
        };
        const QColor own = QImage(fixture("faults/yard.png")).pixelColor(24, 8);
        QVERIFY(std::abs(colorOfWall("1").red() - own.red())
                    + std::abs(colorOfWall("1").blue() - own.blue())
                < 8);
        QVERIFY(colorOfWall("0") != colorOfWall("1"));
    }

    void aWatchAnswersAgain_data()
    {
        QTest::addColumn<QString>("verb");
        QTest::newRow("solve") << "solve";
        QTest::newRow("check") << "check";
    }
    void aWatchAnswersAgain()
    {
        QFETCH(QString, verb);
        const Folder folder;
        const QString path = linkedProject(folder);
        QProcess watch;
        watch.start(PATHSMITH_PROGRAM, {verb, path, "--watch", "--json"});
        const auto stop = qScopeGuard([&] {
            watch.kill();
            watch.waitForFinished();
        });
        const auto nextCost = [&] {
            const QJsonDocument json = nextAnswer(watch);
            return (verb == u"solve" ? json["cost"] : json["routes"][0]["cost"]).toDouble(-1);
        };
        QCOMPARE(nextCost(), 4);
        folder.write("a.tmx", walledLevel(twoWalls));
        QCOMPARE(nextCost(), 8);

        folder.write("a.tmx", walledLevel(twoWalls).left(300));
        QString errors;
        QTRY_VERIFY(errors.append(QString::fromUtf8(watch.readAllStandardError()))
                        .contains(u"not valid XML"));
        folder.write("a.tmx", walledLevel(noWalls, 3));
        QCOMPARE(nextCost(), 3);
        folder.write("paths/a.pathsmith", readFile(path).replace("\"cost\": 1", "\"cost\": 2"));
        QCOMPARE(nextCost(), 6);
        QCOMPARE(program({verb, path, "--watch", "--weight=x"}).status, 2);
    }

    void aWatchFollowsASwappedFolder_data()
    {
        QTest::addColumn<QString>("workingFolder");
        QTest::addColumn<QString>("path");
        QTest::newRow("from outside") << "." << "a/levels/a.tmx";
        QTest::newRow("from inside") << "a" << "levels/a.tmx";
    }
    void aWatchFollowsASwappedFolder()
    {
        QFETCH(QString, workingFolder);
        QFETCH(QString, path);
        const Folder folder;
        QDir root(folder.path());
        QVERIFY(root.mkpath("a/levels") && root.mkpath("b/levels"));
        folder.write("a/levels/a.tmx", walledLevel(noWalls));
        folder.write("b/levels/a.tmx", walledLevel(noWalls, 3));
        QProcess watch;
        watch.setWorkingDirectory(folder.filePath(workingFolder));
        watch.start(PATHSMITH_PROGRAM,
                    {"solve", path, "--from=Spawn", "--to=Exit", "--watch", "--json"});
        const auto stop = qScopeGuard([&] {
            watch.kill();
            watch.waitForFinished();
        });
        QCOMPARE(nextAnswer(watch)["cost"].toInt(), 4);
        QVERIFY(root.rename("a", "old") && root.rename("b", "a"));
        QCOMPARE(nextAnswer(watch)["cost"].toInt(), 3);
        folder.write("a/levels/a.tmx", walledLevel(noWalls, 2));
        QCOMPARE(nextAnswer(watch)["cost"].toInt(), 2);
    }
};

PATHSMITH_TEST(LevelVerbTest)

} // namespace pathsmith

#include "LevelVerbTest.moc"
