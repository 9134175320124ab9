#include "widgets/editor/Waiting.h"

#include "core/base/Text.h"
#include "core/base/Worker.h"
#include "widgets/look/Controls.h"

#include <QEventLoop>
#include <QProgressBar>
#include <QProgressDialog>
#include <QTimer>

namespace pathsmith {

JobOutcome waitFor(QWidget *window, const QString &label,
                   const std::function<void(Progress &)> &job)
{
    // The job has its own token, so that what it really did is delivered even after Cancel.
    Progress progress;
    std::optional<JobOutcome> outcome;
    QEventLoop loop(window);
    const auto end = [&](JobOutcome result) {
        outcome = std::move(result);
        loop.quit();
    };
    Worker worker([&](const QString &message) { end({false, message}); });
    worker.run(
        [&](Progress & /*unused*/) -> JobOutcome {
            try {
                job(progress);
                return {true, {}};
            } catch (const Cancelled &) {
                return {};
            }
        },
        end);

    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &loop, &QEventLoop::quit);
    timer.start(300);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (outcome)
        return *outcome;

    QProgressDialog dialog({}, tr("Cancel"), 0, 1000, window);
    dialog.setLabel(plainLabel(label));
    dialog.setWindowTitle(QStringLiteral("Pathsmith"));
    dialog.setMinimumWidth(340);
    dialog.setWindowModality(Qt::ApplicationModal);
    QObject::connect(&dialog, &QProgressDialog::canceled, &loop, [&] { progress.cancel(); });
    dialog.show();
    timer.start(50);
    while (!outcome) {
        if (!progress.isCancelled())
            dialog.findChild<QProgressBar *>()->setValue(int(progress.fraction() * 999));
        loop.exec(progress.isCancelled() ? QEventLoop::ExcludeUserInputEvents
                                         : QEventLoop::AllEvents);
    }
    return *outcome;
}

bool isWaiting(const QWidget *window)
{
    return window->findChild<QEventLoop *>(QString(), Qt::FindDirectChildrenOnly) != nullptr;
}

} // namespace pathsmith
