#include "widgets/editor/Jobs.h"

#include "core/base/Error.h"
#include "widgets/look/Controls.h"

#include <QApplication>
#include <QProgressBar>
#include <QProgressDialog>

namespace pathsmith {

namespace {

constexpr int patienceMilliseconds = 300;

bool isInput(const QEvent &event)
{
    constexpr std::array types = {QEvent::MouseButtonPress,
                                  QEvent::MouseButtonDblClick,
                                  QEvent::MouseButtonRelease,
                                  QEvent::Wheel,
                                  QEvent::KeyPress,
                                  QEvent::ShortcutOverride,
                                  QEvent::Shortcut,
                                  QEvent::Drop,
                                  QEvent::Close};
    return std::ranges::count(types, event.type()) > 0;
}

} // namespace

Jobs::Jobs(QWidget &window, Messages &messages) : m_window(window), m_messages(messages)
{
    connect(&m_poll, &QTimer::timeout, this, &Jobs::showProgress);
    QApplication::instance()->installEventFilter(this);
}

Jobs::~Jobs()
{
    if (m_progress)
        m_progress->cancel();
}

void Jobs::start(const QString &label, std::function<void(Progress &)> job,
                 std::function<void()> then, std::function<void()> otherwise)
{
    finish();
    m_label = label;
    m_progress = std::make_shared<Progress>();
    m_otherwise = std::move(otherwise);
    m_poll.start(patienceMilliseconds);
    m_worker.run(
        [job = std::move(job), progress = m_progress](Progress & /*unused*/) {
            try {
                job(*progress);
                return true;
            } catch (const Cancelled &) {
                return false;
            }
        },
        [this, then = std::move(then)](bool finished) {
            const std::function<void()> cancelled = std::exchange(m_otherwise, nullptr);
            end(finished ? then : cancelled);
        });
}

void Jobs::finish()
{
    while (isBusy())
        m_worker.finish();
}

void Jobs::onFailed(const QString &message)
{
    m_messages.fail(message);
    end(std::exchange(m_otherwise, nullptr));
}

void Jobs::end(const std::function<void()> &continuation)
{
    m_poll.stop();
    if (m_dialog) {
        m_dialog->hide();
        std::exchange(m_dialog, nullptr)->deleteLater();
    }
    try {
        if (continuation)
            continuation();
    } catch (const std::exception &) {
        m_messages.fail(currentErrorMessage());
    }
}

void Jobs::showProgress()
{
    if (!m_dialog) {
        m_dialog = new QProgressDialog({}, tr("Cancel"), 0, 1000, &m_window);
        m_dialog->setLabel(plainLabel(m_label));
        m_dialog->setWindowTitle(QStringLiteral("Pathsmith"));
        m_dialog->setMinimumWidth(340);
        m_dialog->setWindowModality(Qt::ApplicationModal);
        connect(m_dialog, &QProgressDialog::canceled, this,
                [progress = m_progress] { progress->cancel(); });
        connect(m_dialog, &QDialog::rejected, this,
                [progress = m_progress] { progress->cancel(); });
        m_dialog->show();
        m_poll.start(50);
    }
    // The dialog's own setValue() would run a nested event loop.
    m_dialog->findChild<QProgressBar *>()->setValue(int(m_progress->fraction() * 999));
}

bool Jobs::eventFilter(QObject *watched, QEvent *event)
{
    if (watched == &m_window && event->type() == QEvent::WindowBlocked)
        ++m_dialogsSeen;
    if (!isBusy() || !isInput(*event) || QApplication::activeModalWidget())
        return false;

    const QPointer<QObject> receiver(watched);
    const int dialogs = m_dialogsSeen;
    for (const QDeadlineTimer deadline(patienceMilliseconds);
         isBusy() && m_worker.finish(deadline);) {
    }
    if (isBusy())
        showProgress();
    // Input from before a dialog no longer means what it did.
    const bool isStale = isBusy() || dialogs != m_dialogsSeen || !receiver;
    if (isStale)
        event->ignore();
    return isStale;
}

} // namespace pathsmith
