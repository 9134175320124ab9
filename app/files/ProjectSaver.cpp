#include "app/files/ProjectSaver.h"

#include "app/files/FileDialogs.h"
#include "app/files/RecentFiles.h"
#include "core/document/ProjectIo.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Decision.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace pathsmith {

namespace {

/// The user can go on editing, unless the document is to be dropped once it is saved.
Jobs::Input inputDuringSave(const ProjectSaver::Then &then)
{
    return then ? Jobs::Input::Waits : Jobs::Input::GoesOn;
}

} // namespace

void ProjectSaver::save(const Then &then)
{
    m_jobs.whenSettled(
        [this, then] {
            const ProjectOrigin &origin = m_document.origin();
            if (origin.path.isEmpty())
                saveAs(then);
            else
                write(origin.path, origin.digest, then);
        },
        inputDuringSave(then));
}

void ProjectSaver::saveAs(const Then &then)
{
    saveUnder(askForProjectToWrite(&m_window, m_document.origin(), SuggestedName::Own), then);
}

void ProjectSaver::saveUnder(const QString &chosen, const Then &then)
{
    if (chosen.isEmpty())
        return;
    const QString path = QFileInfo(chosen).absoluteFilePath();
    m_jobs.whenSettled(
        [this, path, then] {
            const ProjectOrigin &origin = m_document.origin();
            write(path, path == origin.path ? std::optional(origin.digest) : std::nullopt, then);
        },
        inputDuringSave(then));
}

void ProjectSaver::write(const QString &path, const std::optional<QByteArray> &expected,
                         const Then &then)
{
    const Project project = m_document.snapshot();
    m_jobs.run(
        tr("Saving…"),
        [=](const Progress &progress) {
            return writeUnlessChanged(project, path, expected, progress);
        },
        [this, path, then,
         written = m_document.historyId()](const std::optional<QByteArray> &digest) {
            if (!digest) {
                askAboutConflict(then);
                return;
            }

            m_document.markSaved(path, *digest, written);
            rememberFile(path);
            if (m_onSaved)
                m_onSaved();
            if (!then)
                return;
            // What follows may drop the document, which a job that the save began still needs.
            m_jobs.whenSettled([this, then] {
                if (m_document.hasUnsavedWork())
                    save(then);
                else
                    then();
            });
        },
        {}, inputDuringSave(then));
}

void ProjectSaver::askAboutConflict(const Then &then)
{
    m_document.setFileIntact(false);
    const auto answer =
        decide(&m_window, tr("Another program has changed %1.").arg(quoted(m_document.title())),
               tr("Overwriting it would lose those changes. Save under another name to keep both "
                  "versions."),
               {{tr("Save &As…"), QMessageBox::AcceptRole},
                {tr("&Overwrite"), QMessageBox::DestructiveRole},
                {tr("Cancel"), QMessageBox::RejectRole}});
    if (answer == QMessageBox::AcceptRole)
        saveUnder(askForProjectToWrite(&m_window, m_document.origin(), SuggestedName::Unused),
                  then);
    else if (answer == QMessageBox::DestructiveRole)
        write(m_document.origin().path, std::nullopt, then);
}

bool ProjectSaver::mayDiscard(const Then &tryAgain)
{
    // This much is read within a frame.
    constexpr qint64 fewBytes = 1'000'000;
    if (m_isChecked || !reliesOnFile())
        return askIfAtRisk(tryAgain);
    if (QFileInfo(m_document.origin().path).size() <= fewBytes) {
        noteDigest(digestOfFile(m_document.origin().path));
        return askIfAtRisk(tryAgain);
    }
    checkFile([this, tryAgain] {
        m_jobs.whenSettled([this, tryAgain] {
            const QScopedValueRollback checked(m_isChecked, true);
            tryAgain();
        });
    });
    return false;
}

void ProjectSaver::confirmDiscard(const Then &then)
{
    finishTyping();
    m_jobs.whenSettled([this, then] {
        checkFile([this, then] {
            if (askIfAtRisk(then))
                then();
        });
    });
}

void ProjectSaver::checkFile(const Then &then)
{
    if (!reliesOnFile()) {
        then();
        return;
    }
    m_jobs.run(
        tr("Checking the saved file…"),
        [path = m_document.origin().path](const Progress &progress) {
            QByteArray digest = digestOfFile(path);
            progress.check();
            return digest;
        },
        [this, then](const QByteArray &digest) {
            noteDigest(digest);
            then();
        });
}

bool ProjectSaver::reliesOnFile() const
{
    return !m_document.origin().path.isEmpty() && !m_document.isModified();
}

void ProjectSaver::noteDigest(const QByteArray &digest)
{
    m_document.setFileIntact(digest == m_document.origin().digest);
}

bool ProjectSaver::askIfAtRisk(const Then &onceSaved)
{
    const QString file = m_document.origin().file();
    const bool isGone = !file.isEmpty() && !QFileInfo::exists(file);
    if (!isGone && !m_document.isModified())
        return true;

    QString question = tr("Save the changes to %1?");
    QString detail = tr("If you do not, they will be lost.");
    if (!isGone && m_document.origin().path.isEmpty() && !file.isEmpty()) {
        question = tr("Save your work on %1 as a project?");
        detail = tr("If you do not, it will be lost. The file that you opened stays as it is.");
    } else if (isGone || !m_document.hasUnsavedWork()) {
        question = tr("Save %1?");
        detail = isGone ? tr("Its file has been deleted or moved, so this may be the only copy.")
                        : tr("Another program has changed its file, so this may be the only copy "
                             "of this version.");
    }
    const auto answer = decide(&m_window, question.arg(quoted(m_document.title())), detail,
                               {{tr("&Save"), QMessageBox::AcceptRole},
                                {tr("&Discard"), QMessageBox::DestructiveRole},
                                {tr("Cancel"), QMessageBox::RejectRole}});
    if (answer == QMessageBox::AcceptRole)
        save(onceSaved);
    return answer == QMessageBox::DestructiveRole;
}

} // namespace pathsmith
