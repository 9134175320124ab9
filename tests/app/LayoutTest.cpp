#include "app/FileOpenEvents.h"
#include "tests/support/Driver.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"
#include "widgets/controls/Theme.h"
#include "widgets/panels/SidebarPanel.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QComboBox>
#include <QMenuBar>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>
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

/// Buttons, boxes and sliders, and each row of a list.
int controlCount(const QWidget &window)
{
    int count = 0;
    for (const QWidget *widget : window.findChildren<QWidget *>()) {
        const auto *list = qobject_cast<const QAbstractItemView *>(widget);
        const bool isControl = std::ranges::any_of(
            std::array{"QAbstractButton", "QComboBox", "QAbstractSpinBox", "QSlider", "QTabBar"},
            [&](const char *type) { return widget->inherits(type); });
        if (widget->isVisible())
            count += list ? list->model()->rowCount() : int(isControl);
    }
    return count;
}

QList<QAction *> entriesOf(const QMenu &menu)
{
    QList<QAction *> entries = menu.actions();
    entries.removeIf([](const QAction *each) { return each->isSeparator() || !each->isVisible(); });
    return entries;
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { saveTheme(Theme::System); }

    void designShowsTheLevelAndExplainTheSearch()
    {
        Driver user;
        QCOMPARE(panelsOf(user), "terrain search result |");
        QVERIFY(user.scene().showsFrontier());
        QVERIFY(!user.text("stepSentence").isEmpty());

        QTest::mouseClick(&user.find("designButton"), Qt::LeftButton);
        QCOMPARE(panelsOf(user), "terrain routes search result |");
        QVERIFY(!user.scene().showsFrontier());
        QCOMPARE(user.text("stepSentence"), "");
        user.key(Qt::Key_Space);
        QVERIFY(user.scene().showsFrontier());
        user.key(Qt::Key_End);
        QVERIFY(!user.scene().showsFrontier());
        QVERIFY(user.find("diagonal").isVisible() && !user.find("algorithm").isVisible());
        user.key(Qt::Key_C);
        QVERIFY(user.find("algorithm").isVisible());

        user.key(Qt::Key_2, Qt::ControlModifier);
        QCOMPARE(panelsOf(user), "terrain search result |");
        QVERIFY(user.find<QAbstractButton>("explainButton").isChecked());
    }

    void theFirstScreenIsCalm()
    {
        Driver user(QSize(1280, 720));
        user.window().begin({}, MainWindow::LastProject::Reopen);
        QTRY_VERIFY(user.player().isPlaying());
        QVERIFY(user.canvas().width() > 0.6 * 1280);
        QVERIFY(controlCount(user.window()) <= 35);

        Driver second({}, true);
        second.window().begin({}, MainWindow::LastProject::Reopen);
        second.settle();
        QVERIFY(!second.player().isPlaying());
    }

    void panelsComeWhenTheyAreOfUse()
    {
        Driver user;
        user.key(Qt::Key_Left);
        QCOMPARE(panelsOf(user), "terrain search result | step by step");
        user.key(Qt::Key_F9);
        user.key(Qt::Key_Left);
        QCOMPARE(panelsOf(user), "terrain search result |");
        user.click(user.cellAt(0.3, 0.3), Qt::LeftButton, Qt::ControlModifier);
        user.trigger("zoomIn");
        QTRY_COMPARE(panelsOf(user), "terrain search result overview | step by step");
        user.trigger("fit");
        QTRY_VERIFY(!user.find("overview").isVisible());

        user.trigger("show-terrainPanel");
        QTest::keyClick(&user.find("terrainBox"), Qt::Key_Up);
        QCOMPARE(user.brush().terrain(), standard::water);
        user.trigger("renameTerrain");
        QVERIFY(user.find("terrainPanel").isVisible() && !user.find("terrainBox").isVisible());
    }

    void aSmallWindowLosesNothing()
    {
        for (const QSize size : {QSize(1024, 640), QSize(960, 1000)}) {
            Driver user(size);
            for (const char *sample : {"valley-road", "courtyard", "mill-village", "dungeon"}) {
                user.trigger(sample);
                for (const char *layout : {"layout-design", "layout-explain"}) {
                    user.trigger(layout);
                    for (const Qt::Key tool : {Qt::Key_P, Qt::Key_B, Qt::Key_N}) {
                        user.key(tool);
                        user.settle();
                        QVERIFY2(!user.find("qt_toolbar_ext_button").isVisible(), sample);
                    }
                    QCOMPARE(user.window().size(), size);
                    // A table of many terrains by units is the one thing that needs scrolling.
                    QVERIFY2(!user.find<QScrollArea>("leftSidebar").verticalScrollBar()->isVisible()
                                 || user.document().title() == u"Dungeon",
                             sample);
                }
            }
        }
    }

    void noPanelMovesOnAnEditAndNoMessageCoversTheMap()
    {
        Driver user("square");
        user.trigger("layout-design");
        const auto places = [&] {
            user.settle();
            QList<QRect> rects;
            for (const QWidget *panel : user.window().findChildren<SidebarPanel *>())
                rects << panel->geometry();
            return rects;
        };
        const QList<QRect> before = places();
        user.drag(user.cellAt(0.5, 0.01), user.cellAt(0.5, 0.99));
        QCOMPARE(user.text("headline"), "No path");
        QCOMPARE(places(), before);

        const auto inWindow = [&](const QWidget &widget) {
            return QRect(widget.mapTo(&user.window(), QPoint()), widget.size());
        };
        for (const int words : {3, 200}) {
            user.messages().note(QStringLiteral("word ").repeated(words));
            QVERIFY(!user.message().isEmpty());
            QVERIFY(!inWindow(user.find("banner")).intersects(inWindow(user.canvas())));
        }
    }

    void menusAreShortAndShallow()
    {
        Driver user;
        for (const char *sample : {"river-crossing", "courtyard", "mill-village", "dungeon"}) {
            user.trigger(sample);
            for (const QAction *top : user.window().menuBar()->actions()) {
                QVERIFY2(entriesOf(*top->menu()).size() <= 15, qPrintable(top->text()));
                for (const QAction *entry : entriesOf(*top->menu())) {
                    const QList<QAction *> inner =
                        entry->menu() ? entriesOf(*entry->menu()) : QList<QAction *>();
                    QVERIFY2(inner.size() <= 15, qPrintable(entry->text()));
                    QVERIFY(std::ranges::none_of(
                        inner, [](const QAction *each) { return each->menu() != nullptr; }));
                }
            }
        }
    }

    void aCommandIsFoundByItsWords()
    {
        Driver user;
        user.expectDialog([](QDialog &dialog) {
            Driver::type(*dialog.findChild<QWidget *>("commandWords"), "lines GRID");
        });
        user.key(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(!user.viewSettings().options().gridLines);
    }

    void fenceAndLinkAreFoundFromTheToolbar()
    {
        Driver user;
        QMenu &more = *user.find<QToolButton>("moreTools").menu();
        more.popup({});
        QVERIFY(more.actions().contains(&user.find<QAction>("link")));
        QTest::mouseClick(&more, Qt::LeftButton, {},
                          more.actionGeometry(&user.find<QAction>("fence")).center());
        QCOMPARE(user.toolbox().current().action().name, "fence");
    }

    void compareAndWalkAreSwitches()
    {
        Driver user;
        auto &compare = user.find<QAbstractButton>("compareSwitch");
        QTest::mouseClick(&compare, Qt::LeftButton);
        QVERIFY(compare.isChecked() && user.setup().options().compare);
        user.key(Qt::Key_C);
        QVERIFY(!compare.isChecked());
        user.trigger("layout-design");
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
        VERIFY_CONTAINS(panelsOf(user), "terrain routes search result | history");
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
