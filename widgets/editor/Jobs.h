#pragma once

#include "core/base/Worker.h"
#include "widgets/editor/Messages.h"

#include <QPointer>
#include <QTimer>

class QProgressDialog;
class QWidget;

namespace pathsmith {

/// Runs the work that a window waits for, such as a save, one job at a time.
///
/// The window goes on drawing. A key or a click waits until the job and its continuation are
/// done, so it acts on their result. If that takes more than a moment, a dialog with progress
/// and Cancel takes the input instead.
class Jobs : public QObject {
    Q_OBJECT

public:
    Jobs(QWidget &window, Messages &messages);
    ~Jobs() override;

    /// Calls `job(progress)` in the background, and later `then` with what it returned. The job
    /// must capture values. If it is cancelled, or fails, `otherwise` is called instead; a failure
    /// is reported first.
    template <class Job, class Then>
    void run(const QString &label, Job job, Then then, std::function<void()> otherwise = {})
    {
        using Result = std::invoke_result_t<Job, Progress &>;
        if constexpr (std::is_void_v<Result>) {
            start(label, std::move(job), std::move(then), std::move(otherwise));
        } else {
            const auto result = std::make_shared<std::optional<Result>>();
            start(
                label,
                [job = std::move(job), result](Progress &progress) {
                    result->emplace(job(progress));
                },
                [then = std::move(then), result] { then(std::move(**result)); },
                std::move(otherwise));
        }
    }

    /// Returns once the job under way, and any that follows from it, is done.
    void finish();
    bool isBusy() const { return m_worker.isBusy(); }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void start(const QString &label, std::function<void(Progress &)> job,
               std::function<void()> then, std::function<void()> otherwise);
    void showProgress();
    void end(const std::function<void()> &continuation);
    void onFailed(const QString &message);

    QWidget &m_window;
    Messages &m_messages;
    QString m_label;
    /// Not the worker's own token: a save that was too far on to stop must still be delivered.
    std::shared_ptr<Progress> m_progress;
    std::function<void()> m_otherwise;
    QPointer<QProgressDialog> m_dialog;
    QTimer m_poll;
    int m_dialogsSeen = 0;
    Worker m_worker{std::bind_front(&Jobs::onFailed, this)};
};

} // namespace pathsmith
