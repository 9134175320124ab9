#include "tests/support/Monkey.h"

#include "app/files/Samples.h"
#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "core/level/AvailableSelectors.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QTabBar>

namespace pathsmith {

Monkey::Monkey(Driver &user, std::uint64_t seed, Scope scope)
    : m_user(user), m_random(seed), m_scope(scope)
{
    QString leftOut =
        "newWindow|quit|close|exportAnimation|manual|shortcuts|theme|resetLayout|recent";
    if (scope == Scope::OneProject) {
        leftOut += "|new|open|import|lesson|export|resize|crop|convert|unlink|findLevel|copyLevel"
                   "|findCommand";
        for (const Sample &sample : samples())
            leftOut += u'|' + sample.key;
    }
    const QRegularExpression wanted("^(?!" + leftOut + ")[a-z][a-zA-Z0-9-]+$");
    m_actions = user.window().findChildren<QAction *>(wanted);
    user.expectAnyDialogs([this](QDialog &dialog) { answer(dialog); });
    QObject::connect(&user.document(), &Document::changed, &m_context, [this] {
        if (m_user.document().origin().digest == digestOf(m_outside))
            m_outside.clear();
    });
}

bool Monkey::keptTheOutsideChange() const
{
    return m_outside.isEmpty() || readFile(path()) == m_outside;
}

void Monkey::save()
{
    if (std::exchange(m_pressed, false))
        m_user.release();
    use(m_user.find<QAction>("save"));
}

/// It leaves the field open, for the next command to come upon.
void Monkey::typeASelector()
{
    auto &list = m_user.find<QAbstractItemView>("ruleList");
    const std::optional<LevelSource> &source = m_user.project().source;
    if (!source || !source->level || source->rules.empty() || !list.isVisible())
        return;
    const QStringList selectors = offeredSelectors(*source->level);
    list.setCurrentIndex(list.model()->index(m_random.below(list.model()->rowCount()), 0));
    m_user.find<QAction>("editRule").trigger();
    if (auto *field = qobject_cast<QLineEdit *>(QApplication::focusWidget()))
        field->setText(selectors[m_random.below(int(selectors.size()))]);
}

bool Monkey::changeTheOpenFile()
{
    if (m_user.document().origin().path != path() || m_user.document().isEditing())
        return false;
    writeSample();
    return true;
}

void Monkey::act()
{
    const int choice = m_random.below(100);
    if (choice < 45)
        useMouse();
    else if (choice < 48 && m_scope == Scope::OneProject)
        typeASelector();
    else if (choice < 86)
        use(*m_actions[m_random.below(int(m_actions.size()))]);
    else if (choice < 91)
        use(m_user.find<QAction>(m_random.below(3) > 0 ? "undo" : "redo"));
    else if (choice < 95)
        changeSetting();
    else if (choice < 96)
        guardTheRoutes();
    else if (choice < 98 || m_scope == Scope::OneProject)
        use(m_user.find<QAction>("save"));
    else
        changeTheFile();

    if (m_random.below(4) == 0)
        QCoreApplication::processEvents();
}

/// A real key would wait for the jobs too.
void Monkey::use(QAction &action)
{
    m_user.finishJobs();
    action.trigger();
}

void Monkey::answer(QDialog &dialog)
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

void Monkey::useMouse()
{
    const int x = m_random.below(m_user.canvas().width());
    const QPoint at(x, m_random.below(m_user.canvas().height()));
    constexpr std::array buttons = {Qt::LeftButton, Qt::LeftButton, Qt::LeftButton, Qt::RightButton,
                                    Qt::MiddleButton};
    constexpr std::array modifiers = {Qt::NoModifier,    Qt::NoModifier,  Qt::NoModifier,
                                      Qt::ShiftModifier, Qt::AltModifier, Qt::ControlModifier};
    m_user.move(at);
    if (m_random.below(12) == 0) {
        m_user.wheel(at, m_random.below(9) - 4);
    } else if (std::exchange(m_pressed, !m_pressed)) {
        m_user.release();
    } else {
        const Route *route = m_user.setup().route();
        const Qt::MouseButton button = buttons[m_random.below(5)];
        const QPoint from = route && m_random.below(5) == 0
                                ? m_user.screenOf(m_user.shape().pointOf(route->stops.back()))
                                : at;
        m_user.press(from, button, modifiers[m_random.below(6)]);
    }
}

void Monkey::changeSetting()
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

void Monkey::guardTheRoutes()
{
    m_user.finishJobs();
    m_user.document().edit("Guard", [](Project &project) {
        project.guardRoutes = true;
        for (Route &route : project.routes)
            route.expect.reachable = true;
    });
}

void Monkey::changeTheFile()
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

void Monkey::writeSample()
{
    Project project = loadSample(samples()[std::size_t(m_random.below(int(samples().size())))].key);
    project.map.terrains[0].name = QString::number(m_random.next());
    m_outside = m_random.below(6) == 0 ? QByteArray("{") : projectBytes(project);
    writeFile(path(), m_outside);
}

} // namespace pathsmith
