#include "app/files/Samples.h"
#include "core/document/Stored.h"
#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "tests/support/Driver.h"
#include "tests/support/Registry.h"

#include <QAbstractButton>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QTabBar>

namespace pathsmith {

namespace {

/// Does whatever can be done, in no sensible order, and never waits for a search. It answers
/// dialogs at random, and changes the open file from outside.
class Monkey {
public:
    Monkey(Driver &user, std::uint64_t seed) : m_user(user), m_random(seed)
    {
        static const QRegularExpression leftOut(
            "^(newWindow|quit|close|exportAnimation|manual|shortcuts|theme|resetLayout|recent)");
        for (QAction *action :
             user.window().findChildren<QAction *>(QRegularExpression("^[a-z][a-zA-Z0-9-]+$"))) {
            if (!action->objectName().contains(leftOut))
                m_actions << action;
        }
        user.expectAnyDialogs([this](QDialog &dialog) { answer(dialog); });
        QObject::connect(&user.document(), &Document::changed, &m_context, [this] {
            if (m_user.document().origin().digest == digestOf(m_outside))
                m_outside.clear();
        });
    }

    int dialogs() const { return m_dialogs; }

    /// Whether the last thing written from outside is still there, or was given up knowingly.
    bool keptTheOutsideChange() const
    {
        return m_outside.isEmpty() || readFile(path()) == m_outside;
    }

    /// Changes the file from outside, if it is open and nothing would keep a reload waiting.
    bool changeTheOpenFile()
    {
        if (m_user.document().origin().path != path() || m_user.document().isEditing())
            return false;
        writeSample();
        return true;
    }

    void act()
    {
        const int choice = m_random.below(100);
        if (choice < 45)
            useMouse();
        else if (choice < 86)
            use(*m_actions[m_random.below(int(m_actions.size()))]);
        else if (choice < 91)
            use(m_user.find<QAction>(m_random.below(3) > 0 ? "undo" : "redo"));
        else if (choice < 95)
            changeSetting();
        else if (choice < 96)
            guardTheRoutes();
        else if (choice < 98)
            use(m_user.find<QAction>("save"));
        else
            changeTheFile();

        if (m_random.below(4) == 0)
            QCoreApplication::processEvents();
    }

private:
    QString path() const { return m_folder.filePath("monkey.pathsmith"); }

    /// A real key would wait for the jobs too.
    void use(QAction &action)
    {
        m_user.finishJobs();
        action.trigger();
    }

    void answer(QDialog &dialog)
    {
        ++m_dialogs;
        if (const auto *box = qobject_cast<QMessageBox *>(&dialog)) {
            QAbstractButton *button = box->buttons().at(m_random.below(int(box->buttons().size())));
            if (QStringList{"&Overwrite", "&Yes"}.contains(button->text()))
                m_outside.clear();
            button->click();
            return;
        }
        if (const auto *files = qobject_cast<QFileDialog *>(&dialog)) {
            const bool exports = dialog.windowTitle().startsWith(u"Export");
            files->findChild<QLineEdit *>("fileNameEdit")
                ->setText(exports ? m_folder.filePath(QString::number(m_dialogs)) : path());
        }
        // Small maps and pictures keep it quick.
        for (QDoubleSpinBox *number : dialog.findChildren<QDoubleSpinBox *>())
            number->setValue(std::min(number->value(), 30.0));
        if (m_random.below(5) > 0)
            dialog.accept();
    }

    void useMouse()
    {
        const int x = m_random.below(m_user.canvas().width());
        const QPoint at(x, m_random.below(m_user.canvas().height()));
        constexpr std::array buttons = {Qt::LeftButton, Qt::LeftButton, Qt::LeftButton,
                                        Qt::RightButton, Qt::MiddleButton};
        constexpr std::array modifiers = {Qt::NoModifier,    Qt::NoModifier,  Qt::NoModifier,
                                          Qt::ShiftModifier, Qt::AltModifier, Qt::ControlModifier};
        m_user.move(at);
        if (m_random.below(12) == 0) {
            m_user.wheel(at, m_random.below(9) - 4);
        } else if (std::exchange(m_pressed, !m_pressed)) {
            m_user.release();
        } else {
            const Route *route = m_user.workspace().route();
            const Qt::MouseButton button = buttons[m_random.below(5)];
            const QPoint from = route && m_random.below(5) == 0
                                    ? m_user.screenOf(m_user.shape().pointOf(route->stops[1]))
                                    : at;
            m_user.press(from, button, modifiers[m_random.below(6)]);
        }
    }

    void changeSetting()
    {
        m_user.finishJobs();
        const SettingInfo &info = settingInfos()[std::size_t(m_random.below(8))];
        if (info.choices.empty())
            Driver::type(m_user.find(info.key),
                         QString::number(m_random.between(info.minimum, 2), 'f', 1));
        else
            m_user.choose(info.key,
                          info.choices[std::size_t(m_random.below(int(info.choices.size())))].key);
        m_user.find<QTabBar>("inspectTabs").setCurrentIndex(m_random.below(2));
    }

    void guardTheRoutes()
    {
        m_user.finishJobs();
        m_user.document().edit("Guard", [](Project &project) {
            project.guardRoutes = true;
            for (Route &route : project.routes)
                route.expect.reachable = true;
        });
    }

    void changeTheFile()
    {
        m_user.finishJobs();
        m_outside.clear();
        if (m_random.below(5) == 0) {
            QFile::remove(path());
            return;
        }
        writeSample();
        if (m_random.below(2) == 0)
            m_user.window().open(path());
    }

    void writeSample()
    {
        Project project =
            loadSample(samples()[std::size_t(m_random.below(int(samples().size())))].key);
        project.map.terrains[0].name = QString::number(m_random.next());
        m_outside = m_random.below(6) == 0 ? QByteArray("{") : projectBytes(project);
        writeFile(path(), m_outside);
    }

    Driver &m_user;
    Random m_random;
    QObject m_context;
    Folder m_folder;
    QList<QAction *> m_actions;
    bool m_pressed = false;
    int m_dialogs = 0;
    QByteArray m_outside; ///< Written from outside, and neither loaded nor overwritten on purpose.
};

} // namespace

class MonkeyTest : public QObject {
    Q_OBJECT

private slots:
    void theResultAtRestEqualsAFreshSearch()
    {
        Driver user;
        Monkey monkey(user, std::uint64_t(qEnvironmentVariableIntValue("PATHSMITH_SEED")));
        int compared = 0;
        const QSignalSpy checks(&user.reloader(), &ProjectReloader::checked);
        for (int round = 0; round < 100; ++round) {
            for (int action = 0; action < 50; ++action)
                monkey.act();
            user.settle();
            // The monkey may be too quick ever to leave a file alone for as long as a reload takes.
            if (checks.isEmpty() && monkey.changeTheOpenFile()) {
                QTRY_VERIFY(!checks.isEmpty());
                user.settle();
            }
            QVERIFY(monkey.keptTheOutsideChange());
            const std::optional<Problem> problem =
                user.workspace().problem(user.workspace().activeSide());
            if (!problem || user.workspace().session().state() == SearchSession::State::Cancelled)
                continue;
            QCOMPARE(user.workspace().session().failure(), QString());
            QCOMPARE(user.workspace().session().state(), SearchSession::State::Done);
            // No event is served from here on, or a reload could come between the two.
            const SearchResult &shown = user.workspace().session().search()->solution.result;
            const SearchResult fresh = solved(*problem).result;
            QCOMPARE(shown.path, fresh.path);
            QCOMPARE(shown.expanded, fresh.expanded);
            QCOMPARE(user.find<QLabel>("headline").text(),
                     fresh.hasPath() ? user.workspace().options().view.numbers.total(fresh.cost)
                                     : labelOf(fresh.status));
            ++compared;
        }
        QVERIFY(compared > 50);
        QVERIFY(monkey.dialogs() > 100);
        QVERIFY(!checks.isEmpty());
    }
};

PATHSMITH_TEST(MonkeyTest)

} // namespace pathsmith

#include "MonkeyTest.moc"
