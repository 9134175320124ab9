#include "app/files/ProjectReloader.h"

#include "core/document/ProjectIo.h"
#include "core/io/Files.h"
#include "widgets/controls/Decision.h"

#include <QFileInfo>

namespace pathsmith {

ProjectReloader::ProjectReloader(QWidget &window, Document &document, const Jobs &jobs,
                                 Messages &messages)
    : m_window(window), m_document(document), m_jobs(jobs), m_messages(messages)
{
    m_watch.setParent(this);
    m_retry.setSingleShot(true);
    m_retry.setInterval(250);
    connect(&m_retry, &QTimer::timeout, this, &ProjectReloader::check);
    connect(&m_watch, &FileWatch::changed, this, &ProjectReloader::check);
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (!change.replaced && m_path == m_document.origin().path)
            return;
        m_worker.cancel();
        m_declined.clear();
        m_path = m_document.origin().path;
        m_watch.watch({m_path});
    });
}

void ProjectReloader::check()
{
    if (m_path.isEmpty())
        return;
    if (m_jobs.isOccupied()) {
        m_retry.start();
        return;
    }
    if (!QFileInfo::exists(m_path)) {
        m_worker.cancel();
        m_document.setFileIntact(false);
        m_messages.note(tr("%1 has been deleted or moved. Save it to keep it.")
                            .arg(quoted(m_document.title())));
        emit checked();
        return;
    }
    const QByteArray own = m_document.origin().digest;
    m_worker.run(
        [path = m_path, own, declined = m_declined](Progress &progress) {
            return withErrorContext(path, [&] {
                const InputFile source = {path, readFile(path), progress};
                Found found = {digestOf(source.bytes), {}};
                if (found.digest != own && found.digest != declined) {
                    Import import = importSource(source);
                    catchUp(import, progress);
                    found.project = std::move(import.project);
                }
                return found;
            });
        },
        [this, own](Found found) {
            if (m_jobs.isOccupied() || own != m_document.origin().digest) {
                m_retry.start();
                return;
            }
            m_messages.withdraw(std::exchange(m_failure, {}));
            consider(std::move(found));
            emit checked();
        });
}

void ProjectReloader::consider(Found found)
{
    const auto agrees = [this] {
        return decide(&m_window,
                      tr("Another program has changed %1.").arg(quoted(m_document.title())),
                      tr("Reloading it takes the place of the changes that you have made here. "
                         "Undo brings them back."),
                      {{tr("Keep Mine"), QMessageBox::RejectRole},
                       {tr("Reload"), QMessageBox::DestructiveRole}})
               == QMessageBox::DestructiveRole;
    };
    if (found.project && (!m_document.hasUnsavedWork() || agrees())) {
        reload(std::move(*found.project), found.digest);
        return;
    }
    const bool isOwn = found.digest == m_document.origin().digest;
    m_declined = isOwn ? QByteArray() : found.digest;
    m_document.setFileIntact(isOwn);
}

void ProjectReloader::reload(Project project, const QByteArray &digest)
{
    // On the same shape, the selection and the pinned cell stay.
    const ShapePtr &shape = m_document.map().shape;
    if (shape->isRegular() && project.map.shape->isRegular()
        && shape->toJson() == project.map.shape->toJson())
        project.map.shape = shape;
    Edit(m_document, tr("Reload"), Edit::Guarding::Exempt).replace(project).commit();
    if (differences(project, m_document.project()).touchesProject()) {
        m_document.setFileIntact(false);
        return;
    }
    m_declined.clear();
    m_document.markSaved(m_path, digest, m_document.historyId());
    m_messages.note(
        tr("Reloaded %1, which another program changed.").arg(quoted(m_document.title())));
}

void ProjectReloader::onUnreadable(const QString &cause)
{
    m_document.setFileIntact(false);
    m_failure = tr("The file has changed, but cannot be reloaded. %1").arg(cause);
    m_messages.fail(m_failure);
    emit checked();
}

} // namespace pathsmith
