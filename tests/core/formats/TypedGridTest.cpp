#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

namespace pathsmith {

namespace {

/// The costs and the ends, or else the error.
QString reading(const QByteArray &text, const QStringList &costs = {})
{
    QString result;
    const QString error = errorOf([&] {
        const Project project = Folder().import("grid.csv", text, costs).project;
        result = costsOf(project.map);
        for (const Route &route : project.routes)
            result += QStringLiteral(" from %1 to %2")
                          .arg(placeText(route.stops[0]), placeText(route.stops[1]));
    });
    return result + error.section("grid.csv: ", -1);
}

} // namespace

class TypedGridTest : public QObject {
    Q_OBJECT

private slots:
    void everySpellingReadsTheSame()
    {
        for (const char *text :
             {"S,2.5,#\n0,3,G\n", "S, 2.5, w\n-1, 3, g", "s;2,5;X\r\n0;3;E\r\n",
              "A\t2,5\t@\n0\t3\tB\n", "S  2.5 #\n0  3   F\n", "S 2,5 #\n0 3,0 G\n",
              "\n\nS,2.5,#\n\n0,3,G\n\n", "Level one, east\n\nS,2.5,#\n0,3,G\n",
              "Level 1,,\n,,\nS,2.5,#\n0,3,G\n,,\n", "sep=;\nS;2.5;#\n0;3;G\n",
              "\"S\",\"2,5\",\"#\"\n\"0\",\"3\",\"G\"\n", "S,2.5,#,\n0,3,G,\n",
              ",0,1,2\n0,S,2.5,#\n1,0,3,G\n", "left,middle,right\nS,2.5,#\n0,3,G\n"}) {
            QVERIFY2(reading(text) == "1 2.5 #/# 3 1 from 0,0 to 2,1",
                     qPrintable(text + reading(text)));
        }
    }

    void everyEncodingOfEveryFormatReadsTheSame()
    {
        const Folder folder;
        for (const char *name : {"yard.tsx", "yard.pgm", "yard.map"})
            folder.write(name, readFile(fixture(name)));
        for (const char *name : {"v1-hex.pathsmith", "yard.scen", "yard.csv", "yard.tmx",
                                 "yard.tmj", "yard.yaml", "yard.obj", "yard.mesh", "yard.map"}) {
            const QString text = QString::fromUtf8(readFile(fixture(name)))
                                     .replace("Grass", "Gräs €")
                                     .replace("Mud", "Lehm €");
            const QByteArray expected = projectBytes(folder.import(name, text.toUtf8()).project);
            const auto encoded = [&](QStringConverter::Encoding encoding,
                                     QStringConverter::Flag flag) {
                return QByteArray(QStringEncoder(encoding, flag).encode(text));
            };
            const QByteArrayList variants = {
                encoded(QStringConverter::Utf8, QStringConverter::Flag::WriteBom),
                encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom),
                encoded(QStringConverter::Utf16BE, QStringConverter::Flag::Default),
                QString(text).replace(u'€', QChar(0x80)).toLatin1(),
                text.toUtf8().replace("\n", "\r\n"),
                "\n" + text.toUtf8().replace("\n", "\n\n"),
                text.toUtf8().trimmed()};
            QLocale::setDefault(QLocale::German);
            const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
            for (const QByteArray &variant : variants)
                QCOMPARE(projectBytes(folder.import(name, variant).project), expected);
        }
    }

    void charactersAreCellsWhereNothingSeparates()
    {
        QCOMPARE(reading("S.#\n29G\n"), "1 1 #/2 9 1 from 0,0 to 2,1");
        QCOMPARE(reading("My maze\n#####\n#S G#\n#####\n"),
                 "# # # # #/# 1 1 1 #/# # # # # from 1,1 to 3,1");
        QCOMPARE(reading("ffA\nggB\n", {"f=10", "G=5"}), "10 10 1/5 5 1 from 2,0 to 2,1");
        QCOMPARE(reading("Sw\nwG\n", {"w=100", "S=2"}), "2 100/100 1");
    }

    void emptyCellsAreGroundWhereTheGridUsesThem()
    {
        QCOMPARE(reading("S,,X\n,,\nX,,G\n"), "1 1 #/1 1 1/# 1 1 from 0,0 to 2,2");
    }

    void zerosAndOnesNeedAChoice()
    {
        VERIFY_CONTAINS(reading("S,1\n0,G"), "--cost 1=blocked or --cost 0=blocked");
        QCOMPARE(reading("S,1\n0,G", {"1=blocked"}), "1 #/1 1 from 0,0 to 1,1");
        QCOMPARE(reading("S,1\n0,G", {"0=blocked"}), "1 1/# 1 from 0,0 to 1,1");
        QCOMPARE(reading("1,1\n1,1"), "1 1/1 1");
    }

    void doubtIsAnErrorNotAGuess()
    {
        QCOMPARE(reading("1,2\n1,2,3\n1,2,3"),
                 "line 2: The row has 3 cells, but the one on line 1 has 2.");
        QCOMPARE(reading("S..\n....\n...G"),
                 "line 2: The row has 4 cells, but the one on line 1 has 3.");
        VERIFY_CONTAINS(reading("2\t1,000\n3\t4"),
                        "line 1, column 2: \"1,000\" may be a decimal or a number of thousands");
        VERIFY_CONTAINS(reading("2,3\n4,5x"), "line 2, column 2: \"5x\" is not a number");
        VERIFY_CONTAINS(reading("2,#REF!\n4,5"), "is not a cost");
        VERIFY_CONTAINS(reading("2,3\nTotal,3"), "\"Total\" is not a cost");
        QCOMPARE(reading("２,３"), "2 3");
        VERIFY_CONTAINS(reading("2,3\n4,2000000"), "outside the limits");
        VERIFY_CONTAINS(reading("2,3", {"Lava=2"}), "No terrain is called \"Lava\"");
        VERIFY_CONTAINS(reading(""), "no grid");
    }

    void otherLettersAreNoted()
    {
        VERIFY_CONTAINS(Folder().import("a.txt", "m.\nMq\n").notes.join(u' '),
                        R"(cost 1: "m", "q")");
    }

    void aCodeFenceIsLookedThrough()
    {
        const Folder folder;
        for (const char *text :
             {"```\n1,2\n#,1\n```\n", "Here it is:\n\n```csv\n1,2\n#,1\n```\nEnjoy.\n",
              "```text\r\n1,2\r\n#,1\r\n```"})
            QCOMPARE(costsOf(folder.import("a.txt", text).project.map), "1 2/# 1");
        QCOMPARE(costsOf(folder.import("a.map", "```\ntype octile\nheight 1\nwidth 2\nmap\n.@\n```")
                             .project.map),
                 "1 #");
    }

    void anUnknownMapTypeIsNamed()
    {
        const Folder folder;
        for (const char *name : {"a.map", "a.txt"})
            VERIFY_CONTAINS(errorOf([&] {
                                folder.import(
                                    name, "type octile-corner\nheight 1\nwidth 2\nmap\n+.+@+\n");
                            }),
                            "\"octile-corner\"");
    }
};

PATHSMITH_TEST(TypedGridTest)

} // namespace pathsmith

#include "TypedGridTest.moc"
