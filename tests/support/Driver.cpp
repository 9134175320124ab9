#include "tests/support/Driver.h"

#include "widgets/canvas/MapView.h"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QSettings>
#include <QTest>

namespace pathsmith {

namespace {

bool clearSettings()
{
    QSettings().clear();
    return true;
}

void activate(QWidget &window)
{
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("The window does not become active.");
}

} // namespace

Driver::Driver(QSize size, bool keepSettings) : m_cleared(!keepSettings && clearSettings())
{
    if (m_cleared)
        m_window.resize(size);
    m_window.show();
    activate(m_window);
    QApplication::instance()->installEventFilter(this);
    settle();
}

Driver::Driver(const QString &kind) : Driver()
{
    load(Project::of(Map::blank(makeShape(kind, kind == u"mesh" ? QSize(12, 8) : QSize(24, 16)))));
    Project project = this->project();
    project.routes = {
        Route::between(shape().placeOf(cellAt(0.1, 0.9)), shape().placeOf(cellAt(0.9, 0.9)))};
    load(project);
}

Driver::~Driver()
{
    QVERIFY2(dialogsCame(), "A dialog that was expected never came.");
}

QImage Driver::picture()
{
    settle();
    return canvas().grab().toImage();
}

void Driver::load(const Project &project)
{
    document().reset(project, {});
    settle();
}

bool Driver::isBusy()
{
    return live().isBusy() || jobs().isBusy() || m_window.m_art.isBusy() || watcher().isBusy()
           || m_window.m_answer.isBusy();
}

void Driver::settle()
{
    // It sleeps until the next event, since a loop that spins would take a core from the jobs. The
    // timer is for what ends with no event.
    QTimer wake;
    wake.setTimerType(Qt::PreciseTimer);
    wake.start(2);
    const QDeadlineTimer deadline(120'000);
    for (int calmTurns = 0; calmTurns < 2; calmTurns = isBusy() ? 0 : calmTurns + 1) {
        if (m_late)
            m_late->endOne();
        QCoreApplication::processEvents(isBusy() ? QEventLoop::WaitForMoreEvents
                                                 : QEventLoop::AllEvents);
        if (deadline.hasExpired())
            qFatal("The window does not come to rest.");
    }
    if (!player().isPlaying() && player().stepShown() < 1)
        player().advance(1);
}

void Driver::finishJobs()
{
    while (jobs().isBusy() && !m_late)
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void Driver::open(const QString &path)
{
    m_window.open(path);
    finishJobs();
}

void Driver::saveAs(const QString &path)
{
    expectFileDialog(path);
    trigger("saveAs");
}

const Solution &Driver::solution()
{
    settle();
    if (!live().session().search())
        qFatal("There is no search.");
    return live().session().search()->solution;
}

QString Driver::text(const QString &label)
{
    settle();
    return find<QLabel>(label).isVisible() ? find<QLabel>(label).text() : QString();
}

QString Driver::message()
{
    return text("bannerText");
}

QWidget &Driver::canvas()
{
    return *find<MapView>("mapView").viewport();
}

CellId Driver::cellAt(double across, double down)
{
    const QRectF bounds = shape().bounds();
    return shape().cellAt(bounds.topLeft()
                          + QPointF(across * bounds.width(), down * bounds.height()));
}

QPoint Driver::screenOf(QPointF point)
{
    return camera().viewport().toScreen(point).toPoint();
}

void Driver::send(QEvent::Type type, Qt::MouseButton button)
{
    QMouseEvent event(type, m_mouse, canvas().mapToGlobal(m_mouse), button, m_held, m_modifiers);
    QApplication::sendEvent(&canvas(), &event);
}

void Driver::press(QPoint at, Qt::MouseButton button, Qt::KeyboardModifiers modifiers)
{
    move(at);
    m_held = button;
    m_modifiers = modifiers;
    send(QEvent::MouseButtonPress, button);
}

void Driver::move(QPoint to)
{
    m_mouse = to;
    send(QEvent::MouseMove, Qt::NoButton);
}

void Driver::release()
{
    send(QEvent::MouseButtonRelease, std::exchange(m_held, Qt::NoButton));
    m_modifiers = {};
    finishJobs();
}

void Driver::click(CellId cell, Qt::MouseButton button, Qt::KeyboardModifiers modifiers)
{
    press(screenOf(cell), button, modifiers);
    release();
}

void Driver::drag(CellId from, CellId to, Qt::MouseButton button)
{
    press(screenOf(from), button);
    move(screenOf(to));
    release();
}

void Driver::wheel(QPoint at, int notches)
{
    QWheelEvent event(at, canvas().mapToGlobal(at), {}, {0, 120 * notches}, m_held, {},
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(&canvas(), &event);
}

void Driver::key(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    if (!m_window.isActiveWindow())
        activate(m_window);
    canvas().setFocus();
    QTest::keyClick(&find("mapView"), key, modifiers);
    finishJobs();
}

void Driver::trigger(const QString &action)
{
    QVERIFY2(find<QAction>(action).isEnabled(), qPrintable(action));
    find<QAction>(action).trigger();
    finishJobs();
}

void Driver::choose(const QString &box, const QString &key)
{
    auto &list = find<QComboBox>(box);
    const int distance = list.findData(key) - list.currentIndex();
    for (int presses = 0; presses < std::abs(distance); ++presses)
        QTest::keyClick(&list, distance > 0 ? Qt::Key_Down : Qt::Key_Up);
}

void Driver::type(QWidget &field, const QString &text, Qt::Key finish)
{
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, finish);
    QCoreApplication::processEvents();
}

void Driver::expectDialog(std::function<void(QDialog &)> use)
{
    m_expected.push_back(std::move(use));
}

bool Driver::eventFilter(QObject *watched, QEvent *event)
{
    auto *dialog = event->type() == QEvent::Show ? qobject_cast<QDialog *>(watched) : nullptr;
    if (dialog && dialog->isModal() && !event->spontaneous()
        && !qobject_cast<QProgressDialog *>(dialog)
        && m_window.findChildren<QDialog *>().contains(dialog))
        QTimer::singleShot(0, dialog, [this, dialog] { serve(*dialog); });
    return false;
}

void Driver::serve(QDialog &dialog)
{
    std::function<void(QDialog &)> use = m_anyDialog;
    if (!m_expected.empty()) {
        use = std::move(m_expected.front());
        m_expected.pop_front();
    }
    activate(dialog);
    if (use)
        use(dialog);
    // A check that failed must not leave the test waiting.
    if (dialog.isVisible())
        dialog.reject();
    const auto *box = qobject_cast<QMessageBox *>(&dialog);
    QVERIFY2(use,
             qPrintable("A dialog came unexpected: " + (box ? box->text() : dialog.windowTitle())));
}

void Driver::clickButton(QDialog &dialog, const QString &text)
{
    for (QAbstractButton *button : dialog.findChildren<QAbstractButton *>()) {
        if (button->text().remove(u'&') == text) {
            QTest::mouseClick(button, Qt::LeftButton, {}, {10, button->height() / 2});
            return;
        }
    }
    qFatal("The dialog has no button %s.", qPrintable(text));
}

void Driver::expectQuestion(const QString &answer)
{
    expectDialog([answer](QDialog &dialog) { clickButton(dialog, answer); });
}

void Driver::expectFileDialog(const QString &path)
{
    expectDialog([path](QDialog &dialog) {
        dialog.findChild<QLineEdit *>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

} // namespace pathsmith
