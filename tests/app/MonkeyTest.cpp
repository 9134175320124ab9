#include "app/files/Samples.h"
#include "tests/support/Driver.h"
#include "tests/support/Registry.h"

#include <QLabel>
#include <QTabBar>

namespace pathsmith {

namespace {

/// Does whatever can be done without a dialog, in no sensible order, and never waits.
class Monkey {
public:
    Monkey(Driver &user, std::uint64_t seed) : m_user(user), m_random(seed)
    {
        static const QRegularExpression asks(
            "^(new|open|save|import|export|quit|close|generate|resize|convert|editRoute|recolour|"
            "removeTerrain|manual|shortcuts|theme|resetLayout|copyPath|show-)");
        for (QAction *action :
             user.window().findChildren<QAction *>(QRegularExpression("^[a-z][a-zA-Z0-9-]+$"))) {
            const bool isSample =
                std::ranges::count(samples(), action->objectName(), &Sample::key) > 0;
            if (!action->objectName().contains(asks) && !isSample)
                m_actions << action;
        }
        // Paste has then only ever cells to find.
        user.trigger("selectAll");
        user.trigger("copy");
        user.trigger("selectNone");
    }

    void act()
    {
        const int choice = m_random.below(100);
        if (choice < 45)
            useMouse();
        else if (choice < 88)
            m_actions[m_random.below(int(m_actions.size()))]->trigger();
        else if (choice < 93)
            m_user.trigger(m_random.below(3) > 0 ? "undo" : "redo");
        else if (choice < 98)
            changeSetting();
        else
            saveAndOpen();
        if (m_random.below(4) == 0)
            QCoreApplication::processEvents();
    }

private:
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
        const SettingInfo &info = settingInfos()[std::size_t(m_random.below(8))];
        if (info.choices.empty())
            Driver::type(m_user.find(info.key),
                         QString::number(m_random.between(info.minimum, 2), 'f', 1));
        else
            m_user.choose(info.key,
                          info.choices[std::size_t(m_random.below(int(info.choices.size())))].key);
        m_user.find<QTabBar>("inspectTabs").setCurrentIndex(m_random.below(2));
    }

    void saveAndOpen()
    {
        ProjectFiles &files = m_user.window().files();
        const QString path = m_folder.filePath("monkey.pathsmith");
        QVERIFY(files.saveTo(path));
        m_user.document().markSaved(path);
        if (m_random.below(3) == 0)
            files.open(path);
        else
            files.openSample(samples()[std::size_t(m_random.below(int(samples().size())))]);
    }

    Driver &m_user;
    Random m_random;
    Folder m_folder;
    QList<QAction *> m_actions;
    bool m_pressed = false;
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
        for (int round = 0; round < 100; ++round) {
            for (int action = 0; action < 50; ++action)
                monkey.act();
            user.settle();
            const std::optional<Problem> problem =
                user.workspace().problem(user.workspace().activeSide());
            if (!problem || user.editor().session().state() == SearchSession::State::Cancelled)
                continue;
            const SearchResult fresh = solved(*problem).result;
            QCOMPARE(user.solution().result.path, fresh.path);
            QCOMPARE(user.solution().result.expanded, fresh.expanded);
            QCOMPARE(user.find<QLabel>("headline").text(),
                     fresh.hasPath() ? shortNumber(fresh.cost) : labelOf(fresh.status));
            ++compared;
        }
        QVERIFY(compared > 50);
    }
};

PATHSMITH_TEST(MonkeyTest)

} // namespace pathsmith

#include "MonkeyTest.moc"
