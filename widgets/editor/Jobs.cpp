#include "widgets/editor/Jobs.h"

#include "widgets/controls/Actions.h"
#include "widgets/controls/Decision.h"

#include <QApplication>
#include <QScopedValueRollback>

namespace pathsmith {

namespace {

bool isInput(const QEvent &event)
{
    constexpr std::array types = {QEvent::MouseButtonPress,
                                  QEvent::MouseButtonDblClick,
                                  QEvent::MouseButtonRelease,
                                  QEvent::Wheel,
                                  QEvent::KeyPress,
                                  QEvent::ShortcutOverride,
                                  QEvent::Drop};
    return std::ranges::count(types, event.type()) > 0;
}

/// Whether an object is a part of a window, and not of a dialog over it.
bool isPartOf(const QObject *object, const QWidget &window)
{
    while (object && object != &window && !qobject_cast<const QDialog *>(object))
        object = object->parent();
    return object == &window;
}

} // namespace

Jobs::Jobs(QWidget &window, Document &document, Messages &messages)
    : m_window(window), m_document(document), m_messages(messages),
      m_dialog(window, [this] { return holdsInput(); })
{
    connect(&document, &Document::changed, this,
            [this](const Change &change) { m_projectsOpened += change.replaced ? 1 : 0; });
    QApplication::instance()->installEventFilter(this);
}

Jobs::~Jobs()
{
    if (m_progress)
        m_progress->cancel();
}

void Jobs::edit(const QString &text, const EditWork &work, const Call &then,
                Edit::Guarding guarding)
{
    runOnProject(text + u'…', work, [=, this](EditResult result) {
        const Document::Revision revision = m_document.revision();
        if (!acceptsLoss(&m_window, text, result.loss))
            return;
        if (revision != m_document.revision()) {
            edit(text, work, then, guarding);
            return;
        }
        Edit(m_document, text, guarding).replace(std::move(result.project)).commit();
        if (then)
            then();
        m_messages.note(result.note);
    });
}

void Jobs::whenSettled(const Call &then, Input input)
{
    whenIdle(
        [this, then, input] {
            // The guard's check of that edit is a job too.
            m_document.commitOpenEdit();
            whenIdle(then, input);
        },
        input);
}

void Jobs::whenIdle(Call call, Input input)
{
    if (!isBusy()) {
        call();
        return;
    }
    const std::size_t place = m_nextInLine ? (*m_nextInLine)++ : m_waiting.size();
    m_waiting.insert(m_waiting.begin() + std::ptrdiff_t(place), {std::move(call), input});
}

void Jobs::enqueue(Job job)
{
    const Input input = job.input;
    whenIdle([this, job = std::move(job)]() mutable { start(std::move(job)); }, input);
}

void Jobs::start(Job job)
{
    m_progress = std::make_shared<Progress>();
    m_otherwise = std::move(job.otherwise);
    m_input = job.input;
    m_dialog.begin(job.label, m_progress);
    m_worker.run(
        [work = std::move(job.work), progress = m_progress](Progress & /*unused*/) {
            try {
                work(*progress);
                return true;
            } catch (const Cancelled &) {
                return false;
            }
        },
        [this, then = std::move(job.then)](bool finished) {
            const Call cancelled = std::exchange(m_otherwise, nullptr);
            end(finished ? then : cancelled);
        });
}

void Jobs::onFailed(const QString &message)
{
    m_messages.fail(message);
    end(std::exchange(m_otherwise, nullptr));
}

void Jobs::end(const Call &continuation)
{
    m_dialog.end();
    attempt(continuation);
    // A job may end while an earlier continuation is asking a question. The queue waits for that.
    while (!m_nextInLine && !isBusy() && !m_waiting.empty()) {
        const Call next = std::move(m_waiting.front().call);
        m_waiting.pop_front();
        attempt(next);
    }
}

void Jobs::attempt(const Call &call)
{
    const QScopedValueRollback first(m_nextInLine, std::optional<std::size_t>(0));
    try {
        if (call)
            call();
    } catch (const std::exception &) {
        m_messages.fail(currentErrorMessage());
    }
}

bool Jobs::holdsInput() const
{
    return isBusy()
           && (m_input == Input::Waits
               || std::ranges::count(m_waiting, Input::Waits, &Waiting::input) > 0);
}

bool Jobs::isOccupied() const
{
    return isBusy() || m_nextInLine || m_isBlocked || m_document.isEditing()
           || QApplication::activePopupWidget();
}

bool Jobs::eventFilter(QObject *watched, QEvent *event)
{
    const QEvent::Type type = event->type();
    if (watched == &m_window
        && (type == QEvent::WindowBlocked || type == QEvent::WindowUnblocked)) {
        m_isBlocked = type == QEvent::WindowBlocked;
        m_questionsAsked += m_isBlocked && !m_dialog.isShown() ? 1 : 0;
    }
    if ((type != CommandEvent::kind && !isInput(*event)) || !holdsInput()
        || !isPartOf(watched, m_window))
        return false;
    if (type != CommandEvent::kind)
        return holdBack(*watched, *event);
    whenIdle(static_cast<CommandEvent *>(event)->retry, Input::Waits);
    event->accept();
    return true;
}

/// Keeps a key or a click waiting for a moment. True if it must then be dropped.
bool Jobs::holdBack(QObject &receiver, QEvent &event)
{
    const QPointer<QObject> alive(&receiver);
    const int questions = m_questionsAsked;
    const QDeadlineTimer deadline(WaitDialog::patience);
    while (holdsInput() && m_worker.finish(deadline)) {
    }
    // Input from before a question no longer means what it did. To accept a ShortcutOverride is to
    // keep the shortcut from firing.
    const bool isOverride = event.type() == QEvent::ShortcutOverride;
    if (questions != m_questionsAsked || !alive) {
        event.setAccepted(isOverride);
        return true;
    }
    // A shortcut goes on to its command, which waits its turn.
    if (!holdsInput() || isOverride)
        return false;
    m_dialog.show();
    event.ignore();
    return true;
}

} // namespace pathsmith
