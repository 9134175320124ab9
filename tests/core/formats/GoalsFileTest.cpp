#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

namespace pathsmith {

class GoalsFileTest : public QObject {
    Q_OBJECT

private slots:
    /// This file is never edited: it stands for what users have saved.
    void versionThreeOpensWhole()
    {
        const Project project = imported(fixture("v3-goals.pathsmith")).project;
        QCOMPARE(QString(projectBytes(project)), QString(readFile(fixture("v3-goals.pathsmith"))));
        const Route &route = project.routes[0];
        QCOMPARE(route.stops, (std::vector<Place>{{0, 0}, {1, 2}}));
        QCOMPARE(route.goals,
                 (Goals{{QString("terrain:Chest"), Place{2, 2}}, {"3,0"}, Need::All, true}));
        QVERIFY(route.expect.forbidsTraps());
        QCOMPARE(project.intended, QStringList{"6,0"});
    }

    void versionThreeIsWrittenOnlyWhenNeeded()
    {
        const Project old = imported(fixture("v2-traffic.pathsmith")).project;
        QVERIFY(projectBytes(old).contains(R"("version": 2)"));
        std::vector<Project> changed(4, old);
        changed[0].intended = QStringList{"#1@yard"};
        changed[1].routes[0].expect.traps = false;
        changed[2].routes[0].goals.beside = true;
        changed[3].routes[0].goals.entries = {Place{1, 1}};
        for (const Project &project : changed) {
            QVERIFY(projectBytes(project).contains(R"("version": 3)"));
            const Project back = Folder().import("a.pathsmith", projectBytes(project)).project;
            QCOMPARE(back.routes, project.routes);
            QCOMPARE(back.intended, project.intended);
        }
    }

    void anOlderFileKeepsItsOwnKeysOfTheSameNames()
    {
        const QByteArray text = readFile(fixture("v2-traffic.pathsmith"))
                                    .replace(R"("goal": [5, 2])", R"("goal": [5, 2], "goals": 7)");
        Import import = Folder().import("a.pathsmith", text);
        VERIFY_CONTAINS(import.notes.join(u' '), "goals: Version 2 has no such key");
        QCOMPARE(projectBytes(import.project), text);
        import.project.routes[0].expect.traps = false;
        const Project back = Folder().import("a.pathsmith", projectBytes(import.project)).project;
        QCOMPARE(back.routes[0].unknown.value("goalsInVersion2").toInt(), 7);
    }

    void errorsNameThePlaceAndTheCause()
    {
        const char *const goals = R"(["terrain:Chest", [2, 2]])";
        for (const auto &[from, to, message] : std::vector<std::array<const char *, 3>>{
                 {goals, "[]", "routes[0].goals: The list is empty"},
                 {goals, R"("Chest")", "routes[0].goals: Expected a list"},
                 {goals, "[2, 2]", "routes[0].goals[0]: Expected [x, y], or a name"},
                 {goals, R"(["a", [9, 9]])", "routes[0].goals[1]: 9,9 is outside the map"},
                 {R"("via")", R"("goal")", R"(either "goal" or "goals")"},
                 {R"("all")", R"("most")", R"(routes[0].need: "most" is not one of: any, all)"},
                 {R"(["6,0"])", "[6]", "intended[0]: Expected text"},
                 {R"("traps": false)", R"("traps": 0)", "expect.traps: Expected true or false"},
                 {R"("version": 3)", R"("version": 2)", "Set the version to 3"}}) {
            const QByteArray text = readFile(fixture("v3-goals.pathsmith")).replace(from, to);
            VERIFY_CONTAINS(errorOf([&] { Folder().import("bad.pathsmith", text); }), message);
        }
    }
};

PATHSMITH_TEST(GoalsFileTest)

} // namespace pathsmith

#include "GoalsFileTest.moc"
