#include "widgets/editor/WaitDialog.h"

#include "widgets/controls/Controls.h"

#include <QProgressBar>

namespace pathsmith {

WaitDialog::WaitDialog(QWidget &window, std::function<bool()> isWaitedFor) : m_window(window)
{
    connect(&m_poll, &QTimer::timeout, this, [this, isWaitedFor = std::move(isWaitedFor)] {
        if (isWaitedFor())
            show();
    });
}

void WaitDialog::begin(const QString &label, std::shared_ptr<Progress> progress)
{
    m_label = label;
    m_progress = std::move(progress);
    m_poll.start(patience);
}

void WaitDialog::show()
{
    if (!m_dialog) {
        m_dialog = new QProgressDialog({}, tr("Cancel"), 0, 1000, &m_window);
        m_dialog->setLabel(plainLabel(m_label));
        m_dialog->setWindowTitle(QStringLiteral("Pathsmith"));
        m_dialog->setMinimumWidth(340);
        m_dialog->setWindowModality(Qt::WindowModal);
        const auto cancel = [progress = m_progress] { progress->cancel(); };
        connect(m_dialog, &QProgressDialog::canceled, this, cancel);
        connect(m_dialog, &QDialog::rejected, this, cancel);
        m_dialog->show();
        m_poll.start(50);
    }
    // The dialog's own setValue() would run a nested event loop.
    m_dialog->findChild<QProgressBar *>()->setValue(int(m_progress->fraction() * 999));
}

void WaitDialog::end()
{
    m_poll.stop();
    if (m_dialog) {
        m_dialog->hide();
        std::exchange(m_dialog, nullptr)->deleteLater();
    }
}

} // namespace pathsmith
