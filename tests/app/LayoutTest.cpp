#include "app/FileOpenEvents.h"
#include "tests/support/Driver.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"
#include "widgets/controls/Theme.h"
#include "widgets/panels/SidebarPanel.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QScrollArea>
#include <QScrollBar>
#include <QtTest>

namespace pathsmith {

namespace {

/// Such as "terrain routes | search".
QString panelsOf(Driver &user)
{
    user.settle();
    QStringList names;
    for (const char *sidebar : {"leftSidebar", "rightSidebar"}) {
        QList<SidebarPanel *> sections = user.find(sidebar).findChildren<SidebarPanel *>();
        std::ranges::sort(sections, {}, &QWidget::y);
        for (const SidebarPanel *section : sections) {
            if (section->isVisible())
                names << section->title().toLower();
        }
        names << "|";
    }
    return names.join(u' ').chopped(1).trimmed();
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { saveTheme(Theme::System); }

    void designShowsTheLevelAndExplainTheSearch()
    {
        Driver user;
        QCOMPARE(panelsOf(user), "terrain routes pseudocode overview | search result inspector");
        QVERIFY(user.scene().showsFrontier());
        QVERIFY(!user.text("stepSentence").isEmpty());

        QTest::mouseClick(&user.find("designButton"), Qt::LeftButton);
        QCOMPARE(panelsOf(user), "terrain routes result overview |");
        QVERIFY(!user.scene().showsFrontier());
        QCOMPARE(user.text("stepSentence"), "");
        user.key(Qt::Key_Space);
        QVERIFY(user.scene().showsFrontier());
        user.key(Qt::Key_End);
        QVERIFY(!user.scene().showsFrontier());
        user.key(Qt::Key_C);
        QCOMPARE(panelsOf(user), "terrain routes result overview | search");

        user.key(Qt::Key_2, Qt::ControlModifier);
        QCOMPARE(panelsOf(user), "terrain routes pseudocode overview | search result inspector");
        QVERIFY(user.find<QAbstractButton>("explainButton").isChecked());
    }

    void aSmallScreenLeavesTheMapItsRoom()
    {
        Driver user(QSize(1280, 690));
        for (const char *layout : {"layout-design", "layout-explain"}) {
            user.trigger(layout);
            user.key(Qt::Key_P);
            user.settle();
            QVERIFY(user.canvas().width() > 980);
            QVERIFY(user.find("walkSwitch").isVisible());
            for (const QScrollArea *sidebar : user.window().findChildren<QScrollArea *>())
                QVERIFY(!sidebar->verticalScrollBar()->isVisible());
        }
        QCOMPARE(panelsOf(user), "| search result inspector");
        QVERIFY(user.find("terrainBox").isVisible());
        QTest::keyClick(&user.find("terrainBox"), Qt::Key_Up);
        QCOMPARE(user.brush().terrain(), standard::water);
        user.trigger("renameTerrain");
        QCOMPARE(panelsOf(user), "terrain | search result inspector");
        QVERIFY(!user.find("terrainBox").isVisible());
    }

    void compareAndWalkAreSwitches()
    {
        Driver user;
        auto &compare = user.find<QAbstractButton>("compareSwitch");
        QTest::mouseClick(&compare, Qt::LeftButton);
        QVERIFY(compare.isChecked() && user.setup().options().compare);
        user.key(Qt::Key_C);
        QVERIFY(!compare.isChecked());
        QTest::mouseClick(&user.find("walkSwitch"), Qt::LeftButton);
        QVERIFY(user.setup().options().walk);
    }

    void eachLayoutIsRememberedAndReset()
    {
        {
            Driver user;
            for (const char *action : {"theme-dark", "gridLines", "overlay-regions",
                                       "layout-design", "show-historyPanel", "overlay-true-cost"})
                user.trigger(action);
            QVERIFY(user.window().close());
        }
        Driver user({}, true);
        const ViewOptions &view = user.viewSettings().options();
        VERIFY_CONTAINS(panelsOf(user), "terrain routes history result");
        QVERIFY(view.overlay == OverlayKind::TrueCost && !view.gridLines);
        QVERIFY(QApplication::palette().window().color().lightness() < 100);
        user.trigger("layout-explain");
        QVERIFY(view.overlay == OverlayKind::Regions && !user.find("historyPanel").isVisible());

        user.trigger("resetLayout");
        QVERIFY(view.overlay == OverlayKind::Search && view.gridLines);
        QVERIFY(QApplication::palette().window().color().lightness() > 200);
        user.trigger("layout-design");
        QVERIFY(view.overlay == OverlayKind::PathOnly && !user.find("historyPanel").isVisible());
    }

    void aStartReopensTheLastProject()
    {
        const Folder folder;
        const auto titleAtStart = [] {
            Driver user({}, true);
            user.window().begin({}, MainWindow::LastProject::Reopen);
            user.settle();
            return user.document().title();
        };
        Driver user;
        QCOMPARE(titleAtStart(), "River Crossing");
        user.trigger("courtyard");
        QCOMPARE(titleAtStart(), "Courtyard");
        user.saveAs(folder.filePath("mine"));
        QCOMPARE(titleAtStart(), "mine.pathsmith");
        QVERIFY(QFile::remove(folder.filePath("mine.pathsmith")));
        QCOMPARE(titleAtStart(), "River Crossing");
    }

    void aFileComesByAnEvent()
    {
        Driver user;
        const FileOpenEvents events;
        QFileOpenEvent event(fixture("v1-hex.pathsmith"));
        QApplication::sendEvent(QApplication::instance(), &event);
        QTRY_COMPARE(user.document().title(), "v1-hex.pathsmith");
    }
};

PATHSMITH_TEST(LayoutTest)

} // namespace pathsmith

#include "LayoutTest.moc"
