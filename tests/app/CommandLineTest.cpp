#include "core/io/Files.h"
#include "tests/support/Maps.h"
#include "tests/support/Program.h"
#include "tests/support/Registry.h"

#include <QImageReader>

namespace pathsmith {

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void solveReportsAPath()
    {
        const Outcome found = program({"solve", fixture("yard.csv"), "--diagonal", "never",
                                       "--json", "--smooth", "--explain"});
        QCOMPARE(found.status, 0);
        QCOMPARE(found.json().keys().join(u' '),
                 "chokePoints cost expanded guarantee length line "
                 "lineCost lineLength links milliseconds "
                 "path prepareMilliseconds reopened status terrains");
        QCOMPARE(found.json()["cost"], 5);
        QCOMPARE(QJsonDocument(found.json()["path"].toArray()).toJson(QJsonDocument::Compact),
                 "[[0,0],[0,1],[0,2],[1,2],[2,2],[3,2]]");
        QCOMPARE(found.json()["terrains"].toArray()[0],
                 QJsonValue(QJsonObject{{"symbol", "1"},
                                        {"length", 4},
                                        {"cost", 4},
                                        {"stableFrom", QJsonValue()},
                                        {"stableTo", 2.75}}));
        VERIFY_CONTAINS(
            program({"solve", fixture("yard.csv"), "--diagonal=never", "--cost", "1=2"}).output,
            "Cost:       9\n");
        QCOMPARE(
            program({"solve", fixture("v1-mesh.pathsmith"), "--json"}).json()["path"].toArray(),
            QJsonArray({0, 3, 2, 1}));
    }

    void noIsStatusOne()
    {
        const auto status = [](const QStringList &flags) {
            const Outcome outcome =
                program(QStringList{"solve", fixture("yard.map"), "--json"} + flags);
            return QStringLiteral("%1 %2")
                .arg(outcome.status)
                .arg(outcome.json()["status"].toString());
        };
        QCOMPARE(status({"--from", "0,0", "--to", "0,0"}), "0 found");
        QCOMPARE(status({"--from", "2,0", "--to", "0,0"}), "1 start-blocked");
        QCOMPARE(status({"--from", "0,0", "--to", "2,0"}), "1 goal-blocked");
        QCOMPARE(status({"--from", "0,0", "--to", "2,0", "--nearest"}), "1 partial");
        QCOMPARE(status({"--from", "0,0", "--to", "4,0", "--cost", "S=blocked"}), "1 no-path");
    }

    void misuseIsStatusTwo()
    {
        const QString map = fixture("v1-triangle.pathsmith");
        const std::vector<std::pair<QStringList, QString>> misuses = {
            {{}, "needs a display"},
            {{"slove", map}, "\"slove\" is not a verb"},
            {{"solve"}, "missing"},
            {{"solve", map, "--fast"}, "Unknown option"},
            {{"solve", "nowhere.map"}, "nowhere.map: There is no such file"},
            {{"solve", map, "--to", "9,9"}, "--to: 9,9 is outside the map"},
            {{"solve", map, "--weight", "nan"}, "--weight"},
            {{"solve", map, "--route", "Other"}, "The map has: Across"},
            {{"solve", fixture("yard.map")}, "no route"},
            {{"solve", fixture("v1-mesh.pathsmith"), "--agent-radius", "1"},
             "--agent-radius does not apply"},
            {{"convert", map, "out.xyz"}, "can be written"},
            {{"generate", "out.pathsmith", "--kind", "maze", "--size", "99999x2"}, "16,384"}};
        for (const auto &[arguments, message] : misuses) {
            const Outcome outcome = program(arguments);
            VERIFY_CONTAINS(outcome.errors, message);
            QCOMPARE(outcome.status, 2);
            QCOMPARE(outcome.output, "");
        }
        VERIFY_CONTAINS(program({"--help"}).output, "generate OUT");
        VERIFY_CONTAINS(program({"solve", "--help"}).output, "--tie-break");
        VERIFY_CONTAINS(program({"--version"}).output,
                        QRegularExpression(R"(^pathsmith \d+\.\d+)"));
    }

    void checkAndBenchFailOnAChangedMap()
    {
        const QString scenario = fixture("yard.scen");
        QCOMPARE(
            program({"check", scenario, fixture("v1-hex.pathsmith"), "--json"}).json()["passed"],
            3);
        const Outcome failed = program({"check", scenario, "--cost", "T=1"});
        QCOMPARE(failed.status, 1);
        VERIFY_CONTAINS(failed.output, "FAIL  Query 1: it costs 4, below the least of 7.404");
        QCOMPARE(program({"bench", scenario}).status, 0);
        const Outcome mismatched = program({"bench", scenario, "--cost", "T=1", "--json"});
        QCOMPARE(mismatched.status, 1);
        QCOMPARE(mismatched.json()["mismatches"], 1);
    }

    void convertStoresOverridesAndNamesLosses()
    {
        const Folder folder;
        const QString project = folder.filePath("карта 地図 ü.pathsmith");
        QCOMPARE(
            program({"generate", project, "--kind", "terrain", "--size", "30x20", "--seed", "3"})
                .status,
            0);
        QCOMPARE(
            program({"convert", project, project, "--weight", "2", "--cost", "forest=9"}).status,
            0);
        QCOMPARE(imported(project).project.settings.search.weight, 2.0);
        QCOMPARE(imported(project).project.map.terrains[standard::forest].cost, 9.0);
        VERIFY_CONTAINS(program({"convert", project, folder.filePath("a b.map")}).errors,
                        "cannot hold the weights");
        QCOMPARE(program({"bench", folder.filePath("a b.map.scen"), "--json"}).json()["mismatches"],
                 0);
    }

    void renderWritesEachKind()
    {
        const Folder folder;
        const auto render = [&](const QString &name, const QStringList &flags = {}) {
            program(QStringList{"render", fixture("v1-square.pathsmith"), folder.filePath(name),
                                "--width", "320", "--algorithm", "astar"}
                    + flags);
            return readFile(folder.filePath(name));
        };
        QCOMPARE(QImage::fromData(render("a.png")).width(), 320);
        QVERIFY(render("a.png", {"--step", "1"}) != render("b.png"));
        QXmlStreamReader svg(render("a.svg"));
        while (!svg.atEnd())
            svg.readNext();
        QCOMPARE(svg.error(), QXmlStreamReader::NoError);
        VERIFY_CONTAINS(render("a.csv"), "\n1,1,1,'=Water,0.7007,");

        render("a.gif", {"--seconds", "2"});
        QImageReader gif(folder.filePath("a.gif"));
        int milliseconds = 0;
        while (!gif.read().isNull())
            milliseconds += gif.nextImageDelay();
        QCOMPARE(milliseconds, 2000);

        const QJsonObject trace = QJsonDocument::fromJson(render("a.trace.json")).object();
        const QJsonArray events = trace["events"].toArray();
        QCOMPARE(trace["version"], "1.4.0");
        QCOMPARE(events[0],
                 QJsonValue(QJsonObject{{"type", "source"}, {"id", 1}, {"x", 0}, {"y", 0}}));
        QCOMPARE(events[3]["type"], "generating");
        QCOMPARE(events[3]["pId"], 1);
        QCOMPARE(events.last()["type"], "end");
    }

    void publicScenariosHaveNoMismatch()
    {
        SKIP_WITHOUT_PUBLIC_DATA();
        for (QDirIterator files(publicFile("movingai"), {"*.scen"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            QCOMPARE(program({"bench", path, "--json", "--algorithm",
                              files.fileInfo().size() < 70'000 ? "astar" : "jps"})
                         .json()["mismatches"],
                     0);
        }
        const QJsonObject mesh =
            program({"bench", publicFile("mesh/v3/scene_mp_2p_01.mesh.scen"), "--json"}).json();
        QCOMPARE(mesh["mismatches"], 0);
        QVERIFY(mesh["meanExcess"].toDouble(1) <= 0.05);
    }

    /// Posthoc draws the path by following parents from the last event, each placed by the pivot.
    void aTracesLastEventLeadsBackAlongThePath()
    {
        const Folder folder;
        const QStringList route = {fixture("yard.csv"), "--diagonal", "never"};
        for (const QStringList &flags :
             {QStringList{}, {"--algorithm", "bidirectional"}, {"--via", "0,2"}}) {
            program(QStringList{"render"} + route + flags << folder.filePath("a.trace.json"));
            const QJsonObject trace =
                QJsonDocument::fromJson(readFile(folder.filePath("a.trace.json"))).object();
            QCOMPARE(trace["pivot"]["x"], "${{ $.x + 0.5 }}");
            const QJsonArray events = trace["events"].toArray();
            QHash<int, QJsonValue> latest;
            for (const QJsonValue event : events)
                latest[event["id"].toInt()] = event;
            QJsonArray chain;
            for (QJsonValue event = events.last(); event.isObject() && chain.size() < 99;
                 event = latest.value(event["pId"].toInt()))
                chain.prepend(QJsonArray{event["x"], event["y"]});
            QCOMPARE(
                chain,
                program(QStringList{"solve", "--json"} + route + flags).json()["path"].toArray());
        }
    }
};

PATHSMITH_TEST(CommandLineTest)

} // namespace pathsmith

#include "CommandLineTest.moc"
