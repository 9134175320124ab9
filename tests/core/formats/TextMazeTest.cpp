#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

namespace pathsmith {

namespace {

QString endsOf(const Import &import)
{
    const auto textOf = [](const std::optional<Place> &place) {
        return place ? placeText(*place) : QStringLiteral("none");
    };
    return import.start || import.goal
               ? QStringLiteral(" from %1 to %2").arg(textOf(import.start), textOf(import.goal))
               : QString();
}

/// The costs and the ends, or else the error.
QString mazeReading(const QByteArray &text, const QStringList &costs = {},
                    const QString &name = "maze.txt")
{
    QString result;
    const QString error = errorOf([&] {
        const Import import = Folder().import(name, text, costs);
        result = costsOf(import.project.map).remove(u' ') + endsOf(import);
    });
    return result + error.section(name + ": ", -1);
}

/// The size, each fence by the cells on its two sides, and the ends.
QString fencesRead(const QByteArray &text)
{
    const Import import = Folder().import("maze.txt", text);
    const Map &map = import.project.map;
    const Grid &grid = *map.shape->grid();
    QStringList fences;
    map.fences.forEach(grid, [&](DirectedEdge edge, bool isOneWay) {
        fences << QStringLiteral("%1%2%3")
                      .arg(edge.cell())
                      .arg(isOneWay ? ">" : "|")
                      .arg(edge.target(grid));
    });
    fences.sort();
    return QStringLiteral("%1x%2 ").arg(grid.width()).arg(grid.height()) + fences.join(u' ')
           + endsOf(import);
}

} // namespace

class TextMazeTest : public QObject {
    Q_OBJECT

private slots:
    void whateverFramesADrawingIsTheWall()
    {
        for (const char *wall : {"*", "%", "+", "O", "B", "1", "=", "▓", "⬛", "⬛️"}) {
            for (const char *ground : {" ", "."}) {
                const QByteArray text = QByteArray("_______\n_S _ G_\n_  _  _\n_     _\n_______\n")
                                            .replace("_", wall)
                                            .replace(" ", ground);
                QVERIFY2(mazeReading(text)
                             == "#######/#11#11#/#11#11#/#11111#/####### from 1,1 to 5,1",
                         qPrintable(text + mazeReading(text)));
            }
        }
        QCOMPARE(mazeReading("***\n* *\n***\n", {"*=4"}), "444/414/444");
    }

    void spacesAtTheEndsOfRowsChangeNothing()
    {
        for (const char *text :
             {"*****\n*S* *\n*    \n*****\n", "*****\n*S* *\n*\n*****\n",
              "*****  \n*S* * \n*       \n*****\n", "   *****\n   *S* *\n   *\n   *****\n",
              "* * * * *\n* S *   *\n*\n* * * * *\n", "4 5\n*****\n*S* *\n*\n*****\n",
              "A small maze\n*****\n*S* *\n*\n*****\n"})
            QVERIFY2(mazeReading(text) == "#####/#1#1#/#1111/##### from 1,1 to none",
                     qPrintable(text + mazeReading(text)));
        QCOMPARE(mazeReading("S ##\n    \n## G\n"), "11##/1111/##11 from 0,0 to 3,2");
        VERIFY_CONTAINS(mazeReading("*******\n*S * G*\n*******\nby me\n"), "line 4: The row has");
    }

    void aWallThatCannotBeToldIsAskedFor()
    {
        VERIFY_CONTAINS(mazeReading("*  o\n** o\n*  G\n"),
                        "--cost \"*=blocked\" or --cost o=blocked");
        QCOMPARE(mazeReading("   o\n** o\n", {"o=blocked"}), "111#/111#");
        VERIFY_CONTAINS(mazeReading("oo*\no*o\n"), "The wall may be \"o\" or \"*\"");
        QCOMPARE(mazeReading("   *\n** S\n"), "111#/##11 from 3,1 to none");
        QCOMPARE(mazeReading("..~\n.~.\n"), "111/111");
        QCOMPARE(mazeReading("..1\n.1.\n"), "11#/1#1");
    }

    void numbersAreCostsOrOccupancies()
    {
        QCOMPARE(mazeReading("0 100 -1\n0 0 0"), "1##/111");
        QCOMPARE(mazeReading("0,100\n0,0"), "1#/11");
        QCOMPARE(mazeReading("0,100\n-1,40"), "1#/#5");
        QCOMPARE(mazeReading("0,100\n2,2"), "#100/22");
        QCOMPARE(mazeReading("0,100\n0,0", {"0=blocked"}), "#100/##");
        QCOMPARE(mazeReading("0,-1\n0,0"), "1#/11");
        QCOMPARE(mazeReading("0,X\n0,0"), "1#/11");
        VERIFY_CONTAINS(mazeReading("0 1 -1\n0 0 0"), "--cost 1=blocked or --cost 0=blocked");
        QCOMPARE(mazeReading("0 1 -1\n0 0 0", {"0=blocked"}), "#1#/###");
        VERIFY_CONTAINS(mazeReading("0,255\n0,0"), "--cost 255=blocked or --cost 0=blocked");
        VERIFY_CONTAINS(mazeReading("20100\n00100\n00100\n00000\n00103"), "--cost 1=blocked");
        VERIFY_CONTAINS(Folder().import("a.csv", "0,2\n2,3").notes.join(u' '),
                        "0 is read as a wall");
    }

    void aFirstLineMayGiveTheSize()
    {
        QCOMPARE(mazeReading("2 3\n1 2 3\n4 5 6"), "123/456");
        QCOMPARE(mazeReading("3 2\n..#\n#.."), "11#/#11");
        QCOMPARE(mazeReading("2 2\n3 4\n5 6"), "22/34/56");
        VERIFY_CONTAINS(mazeReading("2 4\n1 2 3\n4 5 6"), "The row has 3 cells");
    }

    void pictogramsWithNoFrameAreAskedAbout()
    {
        const QByteArray text = "🟩⬛🟥\n⬜⬜⬜\n";
        VERIFY_CONTAINS(mazeReading(text), "=blocked");
        QCOMPARE(mazeReading(text, {"⬛=blocked"}), "1#1/111");
    }

    void pacManLayouts()
    {
        QCOMPARE(mazeReading("#####\n#P%.#\n#####", {"%=3", "P=1"}), "#####/#131#/#####");
        QCOMPARE(mazeReading("%%%%%%\n%PG 2%\n%o% .% \n%%%%%%", {}, "a.lay"),
                 "######/#1111#/#1#11#/###### from 1,1 to 4,2");
        QCOMPARE(mazeReading("%%%%%\n%P.G%\n%...%\n%%%%%", {}, "a.lay"),
                 "#####/#111#/#111#/##### from 1,1 to none");
        QCOMPARE(mazeReading("%%%%%\n%.-P%\n%%%%%"), "#####/#111#/##### from 3,1 to 1,1");
    }

    void linesBetweenCellsAreFences()
    {
        for (const char *text :
             {"+---+---+---+\n| S | G     |\n+   +---+   +\n|           |\n+---+---+---+\n",
              "Maze 1\n\n  +-+-+-+\n  |S|G  |\n  + +-+ +\n  |     |\n  +-+-+-+\nSolve it.\n",
              "o---o---o---o\n| S | G     |\no   o---o   o\n|           |\no---o---o---o\n",
              "+--+--+--+\n|S |     |\n|  | G   |\n+  +--+  +\n|\n|\n+--+--+--+\n",
              "┌───┬───────┐\n│ S │ G     │\n│   └───╴   │\n│           │\n└───────────┘\n",
              " _ _ _\n|S|G  |\n| |_  |\n|     |\n|_ _ _|\n",
              "m = [\"+-+-+-+\",\n\"|S|G  |\",\n\"+ +-+ +\",\n\"|     |\",\n\"+-+-+-+\"]"}) {
            QVERIFY2(fencesRead(text) == "3x2 0|1 1|4 from 0,0 to 1,0",
                     qPrintable(text + fencesRead(text)));
        }
        QCOMPARE(fencesRead(" _ _ _\n| |_  |\n|_ _ _|\n"), "3x2 0|1 1|4");
        QCOMPARE(fencesRead("+  +--+\n|  |  |\n+  +  +\n|\n+--+--+\n"), "2x2 0|1 from 0,0 to 1,1");
        VERIFY_CONTAINS(mazeReading("+-+-+\n|1|2|\n+-+-+\n|3|4|\n+-+-+"), "as in a table");
    }

    void unevenLinesAreWallsOfWholeCells()
    {
        QCOMPARE(mazeReading("+--+-+\n|S | |\n|   G|\n+----+\n"),
                 "######/#11#1#/#1111#/###### from 1,1 to 4,2");
    }

    void jsonHoldsRows()
    {
        for (const char *text :
             {"[[2, 3], [-1, 4]]", "[\n [\n  2,\n  3\n ],\n [\n  \"#\",\n  4.0\n ]\n]\n",
              "[\"23\", \"#4\"]", "{\"start\": [0, 0], \"Grid\": [[2, 3], [-1, 4]], \"n\": 2}"})
            QCOMPARE(mazeReading(text, {}, "a.json"), "23/#4");
        QCOMPARE(mazeReading("[[true, false]]", {"1=blocked"}, "a.json"), "#1");
        for (const char *text : {"[1, 2, 3]", "[]", "[{\"x\": 1}]"})
            VERIFY_CONTAINS(mazeReading(text, {}, "a.json"), "Expected a list of rows");
    }
};

PATHSMITH_TEST(TextMazeTest)

} // namespace pathsmith

#include "TextMazeTest.moc"
