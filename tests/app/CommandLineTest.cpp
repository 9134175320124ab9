#include "core/io/Files.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QImageReader>
#include <QProcess>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

namespace pathsmith {

namespace {

struct Outcome {
    int status;
    QString output;
    QString errors;

    QJsonObject json() const { return QJsonDocument::fromJson(output.toUtf8()).object(); }
};

enum class Hardship : std::uint8_t { None, LittleMemory, FullDisk };

/// Runs the real program, with no display.
Outcome program(const QStringList &arguments, [[maybe_unused]] Hardship hardship = Hardship::None)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char *name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    QProcess process;
    process.setProcessEnvironment(environment);
#ifdef Q_OS_UNIX
    process.setChildProcessModifier([hardship] {
        const rlimit limit =
            hardship == Hardship::FullDisk ? rlimit{100, 100} : rlimit{1 << 30, 1 << 30};
#ifdef __SANITIZE_ADDRESS__
        // The sanitizer itself reserves terabytes.
        if (hardship == Hardship::LittleMemory)
            return;
#endif
        if (hardship != Hardship::None)
            setrlimit(hardship == Hardship::FullDisk ? RLIMIT_FSIZE : RLIMIT_AS, &limit);
    });
#endif
    process.start(PATHSMITH_PROGRAM, arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

QByteArray projectWith(const QByteArray &grid, const QByteArray &rest)
{
    return R"({"format": "pathsmith", "version": 1, "grid": {"shape": )" + grid + "}, " + rest
           + '}';
}

QByteArray tmxWith(const QByteArray &contents, const QByteArray &side = "2")
{
    return "<map orientation='orthogonal' width='" + side + "' height='" + side + "'>" + contents
           + "</map>";
}

} // namespace

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void solveReportsAPath()
    {
        const Outcome found = program({"solve", fixture("yard.csv"), "--diagonal", "never",
                                       "--json", "--smooth", "--explain"});
        QCOMPARE(found.status, 0);
        QCOMPARE(found.json().keys().join(u' '),
                 "chokePoints cost expanded guarantee length line lineCost lineLength milliseconds "
                 "path status terrains");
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
        QCOMPARE(program({"solve", fixture("v1-mesh.pathsmith"), "--json"}).json()["path"],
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
        const QString project = folder.filePath("a map ü.pathsmith");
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

    void aFullDiskLeavesTheOldFile()
    {
#ifndef Q_OS_UNIX
        QSKIP("It needs a limit on the size of files.");
#endif
        const Folder folder;
        for (const char *name : {"a.pathsmith", "a.tmx", "a.obj"}) {
            const Outcome outcome = program(
                {"convert", fixture("yard.map"), folder.write(name, "old")}, Hardship::FullDisk);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, name + QStringLiteral(": It cannot be written"));
            QCOMPARE(readFile(folder.filePath(name)), "old");
        }
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 3);
    }

    void limitsAreRefusedInLittleMemory_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const auto row = [](const char *name, const QByteArray &bytes, const char *message) {
            QTest::newRow(name) << bytes << message;
        };
        const QByteArray one = R"("square", "width": 1, "height": 1)";
        const QByteArray ground = R"("terrains": [{"symbol": ".", "cost": 1}], "rows": ["."])";
        row("cells.pathsmith", projectWith(R"("hex", "width": 16384, "height": 4097)", ground),
            "67,108,864 cells");
        row("terrains.pathsmith",
            projectWith(one, R"("terrains": [)" + QByteArray("{},").repeated(255) + "{}]"),
            "255 terrains");
        row("routes.pathsmith",
            projectWith(one,
                        ground + R"(, "routes": [)" + QByteArray("{},").repeated(100'000) + "{}]"),
            "100,000 routes");
        row("triangles.pathsmith",
            projectWith(R"("mesh", "triangles": [)" + QByteArray("[0,1,2],").repeated(2'000'000)
                            + "[]]",
                        ground),
            "2,000,000 triangles");
        row("deep.pathsmith", QByteArray("{\"a\":").repeated(100'000), "nested");
        row("side.map", "type octile\nheight 2\nwidth 4000000000\nmap\n", "16,384 cells a side");
        row("claim.map", "type octile\nheight 8192\nwidth 8192\nmap\n",
            "ends after 0 of 8192 rows");
        row("routes.scen", QByteArray("0 a.map 1 1 0 0 0 0 0\n").repeated(100'001),
            "100,000 routes");
        row("self.scen", "0 self.scen 1 1 0 0 0 0 0\n", "as its map");
        row("side.tmx", tmxWith({}, "99999"), "16,384 cells a side");
        row("deep.tmx", tmxWith(QByteArray("<group>").repeated(100'000)), "nesting");
        row("self.tmx", tmxWith("<tileset firstgid='1' source='self.tmx'/>"),
            "Expected a <tileset>");
        row("bomb.tmx",
            tmxWith("<layer><data encoding='base64' compression='zlib'>"
                    + qCompress(QByteArray(1 << 24, 0)).mid(4).toBase64() + "</data></layer>"),
            "past its stated size");
        row("self.tmj",
            R"({"orientation": "orthogonal", "width": 1, "height": 1, "layers": [], "tilesets": [{"firstgid": 1, "source": "self.tmj"}]})",
            "not a tileset");
        row("far.tmj",
            R"({"orientation": "orthogonal", "infinite": true, "layers": [{"chunks": [{"x": -1e9, "width": 1, "height": 1, "data": [1]}, {"x": 1e9, "width": 1, "height": 1, "data": [1]}]}]})",
            "16,384 cells a side");
        row("self.yaml", readFile(fixture("yard.yaml")).replace("yard.pgm", "self.yaml"),
            "cannot be read");
        row("deep.yaml", QByteArray(100'000, '['), "not valid YAML");
        row("side.pgm", "P5 30000 30000 255\n", "16,384 cells a side");
        row("side.csv", QByteArray("2,").repeated(20'000), "16,384 cells a side");
        row("claim.mesh", "mesh 3 3 9000000", "2,000,000 triangles");
        row("triangles.obj", "v 0 0 0\n" + QByteArray("f 1 1 1 1 1 1\n").repeated(500'001),
            "2,000,000 triangles");
        row("bytes.txt", {}, "512 MiB");
    }

    void limitsAreRefusedInLittleMemory()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        const Folder folder;
        const QString path = folder.write(QTest::currentDataTag(), bytes);
        if (bytes.isEmpty())
            QFile::resize(path, (qint64(512) << 20) + 1);
        const Outcome outcome = program({"solve", path}, Hardship::LittleMemory);
        VERIFY_CONTAINS(outcome.errors, path + ": ");
        VERIFY_CONTAINS(outcome.errors, message);
        QCOMPARE(outcome.status, 2);
    }

    void aSearchWithoutMemorySaysSo()
    {
#if !defined(Q_OS_LINUX) || defined(__SANITIZE_ADDRESS__)
        QSKIP("It needs a limit on memory.");
#endif
        const Folder folder;
        const QString path =
            folder.write("huge.map", "type octile\nheight 8192\nwidth 8192\nmap\n"
                                         + (QByteArray(8192, '.') + '\n').repeated(8192));
        const Outcome outcome =
            program({"solve", path, "--from", "0,0", "--to", "9,9"}, Hardship::LittleMemory);
        VERIFY_CONTAINS(outcome.errors, "huge.map: There is not enough memory");
        QCOMPARE(outcome.status, 2);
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
};

PATHSMITH_TEST(CommandLineTest)

} // namespace pathsmith

#include "CommandLineTest.moc"
