#include "app/files/RecentFiles.h"
#include "core/formats/project/ProjectFile.h"
#include "tests/support/MenuEffects.h"
#include "tests/support/Registry.h"
#include "widgets/controls/Theme.h"
#include "widgets/parts/RuleList.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QMenuBar>
#include <QtTest>

namespace pathsmith {

namespace {

void collectEntries(const QWidget &menu, QList<QAction *> &entries)
{
    for (QAction *action : menu.actions()) {
        if (action->menu())
            collectEntries(*action->menu(), entries);
        else if (!action->isSeparator())
            entries << action;
    }
}

/// Takes back whatever the last entry did, and sets the stage that menuEffects() describes.
void startAfresh(Driver &user, const Project &project)
{
    for (QWidget *other : QApplication::topLevelWidgets()) {
        if (other != &user.window() && other->isVisible())
            other->close();
    }
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    user.window().show();
    user.find<QAbstractItemView>("terrainList").reset();
    user.key(Qt::Key_B);
    if (user.find<QAction>("present").isChecked())
        user.trigger("present");
    user.trigger("resetLayout");
    user.window().resize(1440, 900);
    user.setup().change([](SearchOptions &options) { options = {}; });
    user.document().reset(project, {.title = "Trial"});
    user.settle();
    const QRectF bounds = user.shape().bounds();
    user.document().select(
        user.shape().cellsWithin(Figure::Rectangle, bounds.topLeft(), bounds.center()));
    user.brush().setTerrain(standard::grass);
    user.brush().setSize(3);
    user.inspection().pin(user.cellAt(0.3, 0.3));
    user.move(user.screenOf(user.cellAt(0.6, 0.5)));
    user.player().seek(5);
    QApplication::clipboard()->setText("2,3\n4,#\n");
}

} // namespace

class MenuTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { saveTheme(Theme::System); }

    void everyEntryHasItsEffect_data() { addKindRows({"square", "triangle", "odd-rows", "mesh"}); }
    /// Nor may an entry fail, leave a stale result, or change the project in a way that Undo does
    /// not take back.
    void everyEntryHasItsEffect()
    {
        QFETCH(QString, kind);
        const Project project = menuTrialProject(kind);
        const Folder folder;
        Driver user;
        const std::map<QString, Effect> effects = menuEffects(user, folder);
        const QSignalSpy failures(&user.messages(), &Messages::failed);
        rememberFile(fixture("v1-square.pathsmith"));
        user.find<QMenu>("recentMenu").popup({});
        user.find("recentMenu").hide();
        QList<QAction *> entries;
        collectEntries(*user.window().menuBar(), entries);
        // LevelWindowTest uses these, on a linked level.
        QList<QAction *> ofLevel = {&user.find<QAction>("rule"), &user.find<QAction>("exportMask"),
                                    &user.find<QAction>("show-rulePanel"),
                                    &user.find<QAction>("show-floorPanel")};
        collectEntries(user.find("levelMenu"), ofLevel);
        collectEntries(*user.find<RuleList>({}).menu(), ofLevel);
        // ReachWindowTest uses these.
        for (const char *name : {"checkReach", "intendedTarget", "leaveOutTargets"})
            ofLevel << &user.find<QAction>(name);
        // And FenceLinkWindowTest these.
        collectEntries(user.find("linkMenu"), ofLevel);
        collectEntries(user.find("unitMenu"), ofLevel);
        ofLevel.removeOne(&user.find<QAction>("addUnit"));
        const QStringList unusable =
            QStringList{"terrain7", "terrain8", "terrain9"}
            + (kind == u"mesh"
                   ? QStringList{"resize", "smooth", "rulers", "checkAnswer"}
                   : QStringList{"mesh", "outline", "outline-polygon", "outline-rectangle",
                                 "outline-ellipse", "outline-stroke"});

        bool isFresh = false;
        for (const QAction *entry : std::as_const(entries)) {
            const QString name = entry->objectName();
            // Most of the time would go on drawing the stage as it is set, step by step.
            user.window().setUpdatesEnabled(false);
            if (!std::exchange(isFresh, true))
                startAfresh(user, project);
            if (unusable.contains(name) || ofLevel.contains(entry)) {
                QVERIFY2(!entry->isEnabled(), qPrintable(name));
                continue;
            }
            QVERIFY2(effects.contains(name), qPrintable(name));
            const Effect &effect = effects.at(name);
            isFresh = false;
            effect.prepare();
            user.settle();
            QVERIFY2(!effect.holds(), qPrintable(name));
            user.window().setUpdatesEnabled(true);
            user.trigger(name);
            QTRY_VERIFY2(effect.holds(), qPrintable(name));
            user.settle();
            QVERIFY2(user.dialogsCame() && failures.isEmpty(), qPrintable(name));
            if (const std::optional<Problem> problem =
                    user.setup().problem(user.setup().activeSide()))
                QVERIFY2(user.solution().result.path == solved(*problem).result.path,
                         qPrintable(name));
            user.document().history().setIndex(0);
            QVERIFY2(user.document().title() != u"Trial"
                         || projectBytes(user.project()) == projectBytes(project),
                     qPrintable(name));
        }
    }
};

PATHSMITH_TEST(MenuTest)

} // namespace pathsmith

#include "MenuTest.moc"
