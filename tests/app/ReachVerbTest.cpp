#include "core/io/Files.h"
#include "tests/support/Levels.h"
#include "tests/support/Program.h"
#include "tests/support/Registry.h"

#include <QJsonArray>
#include <QProcess>
#include <QtTest>

namespace pathsmith {

namespace {

Outcome inKeep(const QString &verb, const QStringList &more)
{
    return program(QStringList{verb, fixture("faults/keep.tmx"), "--from=Spawn", "--diagonal=never"}
                   + more);
}

/// A project that is linked to a copy of the keep, with one route to every chest.
QString keepProject(const Folder &folder, const QByteArray &expect, const QByteArray &more = {})
{
    const QString level = folder.write("keep.tmx", readFile(fixture("faults/keep.tmx")));
    const QString path = folder.filePath("keep.pathsmith");
    program({"convert", level, path, "--link", "--from=Spawn", "--diagonal=never",
             "--goals=class:Chest", "--need=all"});
    return folder.write("keep.pathsmith",
                        readFile(path)
                            .replace(R"("need": "all")", R"("need": "all", "expect": )" + expect)
                            .replace(R"("routes")", more + R"("routes")"));
}

QString namesOf(const Outcome &outcome)
{
    QStringList names;
    for (const QJsonArray targets = outcome.json()["targets"].toArray();
         const QJsonValue target : targets)
        names << target["name"].toString();
    return names.join(u", ");
}

} // namespace

class ReachVerbTest : public QObject {
    Q_OBJECT

private slots:
    void smallCases_data()
    {
        QTest::addColumn<QJsonObject>("row");
        for (const QJsonArray rows =
                 QJsonDocument::fromJson(readFile(fixture("faults/reach.json"))).array();
             const QJsonValue row : rows)
            QTest::newRow(qPrintable(row["why"].toString())) << row.toObject();
    }
    void smallCases()
    {
        QFETCH(QJsonObject, row);
        const Outcome outcome =
            program(QStringList{row["verb"].toString(), fixture("faults/" + row["file"].toString()),
                                "--json"}
                    + row["arguments"].toVariant().toStringList());
        QJsonObject given = outcome.json();
        given["exit"] = outcome.status;
        for (const QJsonObject expected = row["expect"].toObject();
             const QString &key : expected.keys())
            QCOMPARE(given.value(key), expected.value(key));
    }

    void preparingIsTimedApart()
    {
        const QJsonObject json = inKeep("solve", {"--goals=class:Chest", "--json"}).json();
        QVERIFY(json["prepareMilliseconds"].toDouble() > 0);
    }

    void textReadsLikeALinters()
    {
        const Outcome outcome = inKeep("reach", {});
        QCOMPARE(outcome.output, "6, 0: Hoard (Chest #3) cannot be reached\n"
                                 "6, 3: Pit chest (Chest #4) is reached, but there is no way back\n"
                                 "The start reaches 20 cells. From 2 cells there is no way back.\n"
                                 "1 of 5 targets cannot be reached.\n");
        VERIFY_CONTAINS(inKeep("solve", {"--goals=class:Chest", "--need=all"}).output,
                        "6, 0: Hoard (Chest #3) cannot be reached\nThere is no path: 1 of 3");
    }

    void eachKindOfEntryGivesItsTargets()
    {
        const auto names = [](const QStringList &goals) {
            return namesOf(inKeep("reach", goals + QStringList("--json")));
        };
        QCOMPARE(names({"--goals=pit CHEST", "--goals=class:chest", "--goals=1,1", "--goals=1,1"}),
                 "Pit chest, Hoard, Attic chest, 1,1");
        QCOMPARE(names({"--goals=layer:Collision"}), "Collision, Collision");
        QCOMPARE(names({"--goals=class:Chest except object:Hoard"}), "Attic chest, Pit chest");
        QCOMPARE(names({"--goals=near:1"}).count(u','), 5);
        QCOMPARE(names({"--goals=terrain:#"}), "Wall, Wall");
        QCOMPARE(names({"--rule=class:Chest=blocked"}), "Spawn, Sign");
        const QJsonObject sign =
            inKeep("reach", {"--goals=#2", "--beside", "--within=2", "--json"}).json();
        QCOMPARE(sign["targets"][0]["cell"].toArray(), (QJsonArray{2, 0}));
        QVERIFY(sign["range"].toArray().contains(QJsonArray{1, 1, 2}));
        QCOMPARE(inKeep("solve", {"--to=Sign", "--beside", "--json"}).json()["cost"].toDouble(), 2);
    }

    void unnamedSmallAndOutlyingObjectsAreTargets()
    {
        const Folder folder;
        const QString level = folder.write(
            "a.tmx",
            tmx({3, 1},
                tileset() + tileLayer("Ground", "1,1,1")
                    + "<objectgroup><object id='7' type='Coin' x='33' y='1' width='4' height='4'/>"
                      "<object id='8' x='900' y='8'/></objectgroup>"));
        const Outcome outcome = program({"reach", level, "--from=0,0", "--json"});
        QCOMPARE(namesOf(outcome), "Coin #7, Object #8");
        QCOMPARE(outcome.json()["targets"][0]["cost"].toDouble(), 1);
        VERIFY_CONTAINS(program({"reach", level, "--from=0,0"}).output,
                        "off the map: Object #8 cannot be reached");
    }

    void badGoalsAreNamed()
    {
        const Folder folder;
        for (const auto &[flags, message] : std::vector<std::pair<QStringList, QString>>{
                 {{"--goals=class:Dragon"},
                  R"(The goal "class:Dragon" selects nothing. The level offers)"},
                 {{"--goals=Sign", "--goals=Sing"}, R"("Sing" selects nothing)"},
                 {{"--goals=terrain:Lava"}, R"("terrain:Lava" selects nothing)"},
                 {{"--goals=9,9"}, "--goals: 9,9 is outside the map"}}) {
            for (const Outcome &outcome :
                 {inKeep("solve", flags), inKeep("reach", flags),
                  inKeep("render", flags + QStringList(folder.filePath("a.png")))}) {
                QCOMPARE(outcome.status, 2);
                VERIFY_CONTAINS(outcome.errors, message);
            }
        }
        VERIFY_CONTAINS(inKeep("solve", {"--goals=Sign", "--to=1,1"}).errors, "only one");
        VERIFY_CONTAINS(inKeep("solve", {"--goals=Sign", "--need=some"}).errors, "--need");
        VERIFY_CONTAINS(inKeep("verify", {folder.write("a.txt", "0,0"), "--goals=Sign"}).errors,
                        "one goal");
        VERIFY_CONTAINS(inKeep("reach", {"--within=-1"}).errors, "--within");
        VERIFY_CONTAINS(inKeep("convert", {folder.filePath("a.pathsmith"), "--goals=Sign"}).errors,
                        "Add --link");
    }

    void checkListsWhatIsMissedUnlessItIsIntended()
    {
        const Folder folder;
        const Outcome failed = program({"check", keepProject(folder, R"({"reachable": true})")});
        QCOMPARE(failed.status, 1);
        VERIFY_CONTAINS(failed.output, "1 of 3 targets cannot be reached\n          6, 0: Hoard");
        const QString path =
            keepProject(folder, R"({"reachable": true})", "\"intended\": [\"#3@keep\"],");
        QCOMPARE(program({"check", path}).status, 0);
        QCOMPARE(program({"reach", path}).status, 0);
        VERIFY_CONTAINS(program({"reach", path}).output,
                        "Hoard (Chest #3) cannot be reached, as intended");
        QCOMPARE(
            program({"reach", keepProject(folder, "{}", "\"intended\": [\"#3@cellar\"],")}).status,
            1);
    }

    void aGoalThatTheLevelHasLostNeverPasses()
    {
        const Folder folder;
        const QString path = keepProject(folder, R"({"reachable": false})");
        QCOMPARE(program({"check", path}).status, 0);
        folder.write("keep.tmx", readFile(fixture("faults/keep.tmx")).replace("Chest", "Box"));
        const Outcome outcome = program({"check", path});
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.output, R"("class:Chest" selects nothing)");
    }

    void trapsAreFoundWithOneGoalOrMany()
    {
        const Folder folder;
        const QString path = keepProject(folder, R"({"traps": false})");
        QCOMPARE(program({"check", path}).status, 0);
        folder.write("keep.pathsmith",
                     readFile(path).replace(R"("goals": ["class:Chest"])", R"("goal": [4, 0])"));
        VERIFY_CONTAINS(program({"check", path}).output,
                        "one can get stuck on 2 cells, as at 6, 2");
    }

    void noPathSaysWhy()
    {
        VERIFY_CONTAINS(inKeep("solve", {"--to=Hoard", "--explain"}).output,
                        "In the way: 1 cell.\n  5, 0: Wall, by the rule layer:Collision");
        const QStringList back = {"solve", fixture("faults/keep.tmx"), "--from=6,3", "--to=0,0",
                                  "--explain"};
        VERIFY_CONTAINS(program(back).output, "6, 3: a fence toward 5, 3, by the rule sides");
        const QJsonObject barrier =
            program(back + QStringList("--json")).json()["barrier"].toObject();
        QVERIFY(barrier["cells"].toArray().isEmpty());
        QCOMPARE(barrier["fences"][0]["to"].toArray(), (QJsonArray{5, 3}));
        QVERIFY(!inKeep("solve", {"--to=1,1", "--explain", "--json"}).json().contains("barrier"));
    }

    void aWatchReadsTheGoalsAgain()
    {
        const Folder folder;
        QProcess watch;
        watch.start(PATHSMITH_PROGRAM, {"reach", keepProject(folder, "{}"), "--watch", "--json"});
        const auto stop = qScopeGuard([&] {
            watch.kill();
            watch.waitForFinished();
        });
        const auto unreached = [&] {
            return QTest::qWaitFor([&] { return watch.canReadLine(); }, 20'000)
                       ? QJsonDocument::fromJson(watch.readLine())["unreached"].toInt(-1)
                       : -1;
        };
        QCOMPARE(unreached(), 1);
        folder.write(
            "keep.tmx",
            readFile(fixture("faults/keep.tmx")).replace(R"(x="96" y="0")", R"(x="16" y="16")"));
        QCOMPARE(unreached(), 0);
    }
};

PATHSMITH_TEST(ReachVerbTest)

} // namespace pathsmith

#include "ReachVerbTest.moc"
