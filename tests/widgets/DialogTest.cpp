#include "tests/support/Driver.h"
#include "tests/support/Levels.h"
#include "tests/support/Registry.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QCompleter>
#include <QLabel>
#include <QLineEdit>

namespace pathsmith {

namespace {

/// Opens a level that has the objects Spawn and Exit, and a route between them.
void openLevelWithObjects(Driver &user, const Folder &folder)
{
    user.expectDialog([](QDialog &dialog) { dialog.accept(); });
    user.open(folder.write("a.tmx", walledLevel("0,0,2,0,0,0,0,0,0,0,0,0,0,0,0")));
    user.settle();
}

void takeFirstCompletion(QLineEdit &field, const QString &typed)
{
    field.setFocus();
    field.selectAll();
    QTest::keyClicks(&field, typed);
    QAbstractItemView *popup = field.completer()->popup();
    QVERIFY(popup->isVisible());
    QTest::keyClick(popup, Qt::Key_Down);
    QTest::keyClick(popup, Qt::Key_Return);
}

void chooseShape(const QDialog &dialog, const QString &key)
{
    auto *box = dialog.findChild<QComboBox *>("shape");
    for (int row = 0; row < box->findData(key); ++row)
        QTest::keyClick(box, Qt::Key_Down);
}

} // namespace

class DialogTest : public QObject {
    Q_OBJECT

private slots:
    void theNamesOfObjectsAreCompleted()
    {
        const Folder folder;
        Driver user;
        openLevelWithObjects(user, folder);
        user.expectDialog([](QDialog &dialog) {
            takeFirstCompletion(*dialog.findChild<QLineEdit *>("start"), "xi");
            takeFirstCompletion(*dialog.findChild<QLineEdit *>("via"), "1,1;sp");
            QCOMPARE(dialog.findChild<QLineEdit *>("via")->text(), "1,1; Spawn");
            QVERIFY(dialog.isVisible());
            Driver::clickButton(dialog, "OK");
        });
        user.trigger("editRoute");
        const std::vector<Place> &stops = user.project().routes[0].stops;
        QCOMPARE(stops.size(), 4);
        QCOMPARE(stops[0].tiedTo, "Exit");
        QCOMPARE(stops[2].tiedTo, "Spawn");
    }

    void aLongProblemSqueezesNoField()
    {
        const Folder folder;
        Driver user;
        openLevelWithObjects(user, folder);
        user.expectDialog([](QDialog &dialog) {
            auto *goal = dialog.findChild<QLineEdit *>("goal");
            const auto *remark = dialog.findChild<QLabel *>("remark");
            const QRect before = goal->geometry();
            Driver::type(*goal, QStringLiteral("no such thing ").repeated(4), Qt::Key_Tab);
            QTRY_VERIFY(remark->height() >= remark->heightForWidth(remark->width()));
            QCoreApplication::processEvents();
            QCOMPARE(goal->geometry(), before);
            dialog.reject();
        });
        user.trigger("editRoute");
    }

    void aNewMapHasTheChosenMoves_data()
    {
        QTest::addColumn<QString>("shape");
        QTest::addColumn<QString>("choice");
        QTest::addColumn<int>("moves");
        QTest::newRow("squares") << "square" << "" << 8;
        QTest::newRow("squares, 4") << "square" << "4" << 4;
        QTest::newRow("triangles") << "triangle" << "" << 3;
        QTest::newRow("triangles, 12") << "triangle" << "12" << 12;
        QTest::newRow("hexagons") << "hex" << "" << 6;
    }

    void aNewMapHasTheChosenMoves()
    {
        QFETCH(QString, shape);
        QFETCH(QString, choice);
        QFETCH(int, moves);
        Driver user;
        user.expectDialog([&](QDialog &dialog) {
            chooseShape(dialog, shape);
            auto *box = dialog.findChild<QComboBox *>("moves");
            QCOMPARE(box->isVisibleTo(&dialog), shape != u"hex");
            QTest::keyClicks(box, choice);
            Driver::clickButton(dialog, "Create");
        });
        user.trigger("new");
        QCOMPARE(user.shape().movesUnder(user.solution().graph().diagonal()), moves);
    }

    void anEmptyMeshIsTwoTrianglesToDrawOn()
    {
        Driver user;
        user.expectDialog([](QDialog &dialog) {
            chooseShape(dialog, "mesh");
            Driver::clickButton(dialog, "Create");
        });
        user.trigger("new");
        QCOMPARE(user.shape().cellCount(), 2U);
        QCOMPARE(user.shape().bounds(), QRectF(0, 0, 52, 36));
        QVERIFY(user.screenOf(QPointF(52, 0)).x() - user.screenOf(QPointF(0, 0)).x()
                > user.canvas().width() * 0.8);
        QCOMPARE(user.solution().line->points.size(), 2U);
        QCOMPARE(&user.toolbox().current(), &user.toolbox().tool<OutlineTool>());
    }
};

PATHSMITH_TEST(DialogTest)

} // namespace pathsmith

#include "DialogTest.moc"
