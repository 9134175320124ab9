#pragma once

#include "core/base/Worker.h"
#include "core/document/Document.h"
#include "core/edit/Reshape.h"
#include "widgets/editor/Messages.h"
#include "widgets/editor/WaitDialog.h"

#include <deque>

namespace pathsmith {

/// Runs one window's jobs in the background, one at a time and in the order in which they were
/// asked for. Every job that edits the document comes through here.
///
/// The window goes on drawing. A command waits its turn, so it acts on the result of the jobs
/// before it. So does a key or a click, for a moment; after that, a dialog with progress and Cancel
/// takes the window's input instead.
class Jobs : public QObject {
    Q_OBJECT

public:
    using Call = std::function<void()>;
    /// Makes another project of a snapshot. It must capture values.
    using EditWork = std::function<EditResult(Project, Progress &)>;
    /// The user can go on working beside a job that only writes out a snapshot.
    enum class Input : std::uint8_t { Waits, GoesOn };

    Jobs(QWidget &window, Document &document, Messages &messages);
    ~Jobs() override;

    /// For a question that a job's result raises.
    QWidget *window() const { return &m_window; }

    /// Calls `job(progress)` in the background, and later `then` with what it returned. The job
    /// must capture values. If it is cancelled, or fails, `otherwise` is called instead; a failure
    /// is reported first.
    template <class Job, class Then>
    void run(const QString &label, Job job, Then then, Call otherwise = {},
             Input input = Input::Waits)
    {
        using Result = std::invoke_result_t<Job, Progress &>;
        if constexpr (std::is_void_v<Result>) {
            enqueue({label, std::move(job), std::move(then), std::move(otherwise), input});
        } else {
            const auto result = std::make_shared<std::optional<Result>>();
            enqueue({label,
                     [job = std::move(job), result](Progress &progress) mutable {
                         result->emplace(job(progress));
                     },
                     [then = std::move(then), result] { then(std::move(**result)); },
                     std::move(otherwise), input});
        }
    }

    /// The same for `work(project, progress)`, on the project as it is when the job's turn comes.
    /// It is started again if the document has moved on by the time that it ends, so `then` may
    /// edit by its result.
    template <class Work, class Then>
    void runOnProject(const QString &label, const Work &work, const Then &then,
                      const Call &otherwise = {})
    {
        whenSettled([=, this, opened = m_projectsOpened] {
            if (opened != m_projectsOpened)
                return;
            m_document.workOnSnapshot(
                [&](auto job, auto deliver) {
                    run(label, std::move(job), std::move(deliver), otherwise);
                },
                work,
                [=, this](auto &&result) {
                    if (!wasCancelled())
                        then(std::forward<decltype(result)>(result));
                    else if (otherwise)
                        otherwise();
                },
                [=, this] {
                    if (opened == m_projectsOpened && !wasCancelled())
                        runOnProject(label, work, then, otherwise);
                });
        });
    }

    /// Puts what `work` makes in the project's place, as one undo step named `text`, and then calls
    /// `then`. It asks first about any loss, and shows any note.
    void edit(const QString &text, const EditWork &work, const Call &then = {},
              Edit::Guarding guarding = Edit::Guarding::Judged);

    /// Calls `then`, now or later, once the jobs asked for so far are done and no edit is open.
    void whenSettled(const Call &then, Input input = Input::Waits);

    bool isBusy() const { return m_worker.isBusy(); }
    /// For a continuation: whether the user pressed Cancel, though too late to stop the job.
    bool wasCancelled() const { return m_progress->isCancelled(); }
    /// Whether the user is in the middle of something that a reload must wait for.
    bool isOccupied() const;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Job {
        QString label;
        std::function<void(Progress &)> work;
        Call then;
        Call otherwise;
        Input input;
    };
    struct Waiting {
        Call call;
        Input input;
    };

    void whenIdle(Call call, Input input);
    void enqueue(Job job);
    void start(Job job);
    void end(const Call &continuation);
    void attempt(const Call &call);
    void onFailed(const QString &message);
    bool holdsInput() const;
    bool holdBack(QObject &receiver, QEvent &event);

    QWidget &m_window;
    Document &m_document;
    Messages &m_messages;
    std::deque<Waiting> m_waiting;
    /// Set while a job's continuation runs: what that asks for goes before what was waiting.
    std::optional<std::size_t> m_nextInLine;
    Input m_input = Input::Waits; ///< Of the job under way.
    /// Not the worker's own token: a save that was too far on to stop must still be delivered.
    std::shared_ptr<Progress> m_progress;
    Call m_otherwise;
    WaitDialog m_dialog;
    int m_projectsOpened = 0;
    int m_questionsAsked = 0;
    bool m_isBlocked = false; ///< By a modal dialog.
    Worker m_worker{std::bind_front(&Jobs::onFailed, this)};
};

} // namespace pathsmith
