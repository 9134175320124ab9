#include "app/files/RecoveryOffer.h"

#include "widgets/controls/Decision.h"

#include <QStandardPaths>

namespace pathsmith {

RecoveryOffer::RecoveryOffer(QWidget &window, Document &document, Jobs &jobs, Messages &messages)
    : m_window(window), m_document(document), m_jobs(jobs),
      m_recovery(document, QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)
                               + QStringLiteral("/recovery"))
{
    connect(&m_recovery, &Recovery::failed, &messages, [&messages](const QString &cause) {
        messages.fail(tr("No recovery copy could be made. %1").arg(cause));
    });
}

void RecoveryOffer::offerFirstOf(std::vector<Recovery::Orphan> orphans, const Then &then)
{
    if (orphans.empty()) {
        then(Outcome::NoneRestored);
        return;
    }
    const Recovery::Orphan orphan = orphans.front();
    orphans.erase(orphans.begin());
    const auto offerRest = [this, orphans, then] { offerFirstOf(orphans, then); };
    // The job gets no share in the lock, which must be let go on this thread.
    m_jobs.run(
        tr("Reading a recovery copy…"),
        [copy = Recovery::Orphan{orphan.path, {}, {}}](Progress &progress) {
            return Recovery::read(copy, progress);
        },
        [this, orphan, then, offerRest, isLast = orphans.empty()](Recovery::Contents contents) {
            if (!restoreIfWanted(orphan, std::move(contents))) {
                offerRest();
                return;
            }
            if (!isLast)
                emit copiesLeft();
            then(Outcome::Restored);
        },
        offerRest);
}

bool RecoveryOffer::restoreIfWanted(const Recovery::Orphan &orphan, Recovery::Contents contents)
{
    const auto answer = decide(
        &m_window, tr("Restore the unsaved work on %1?").arg(quoted(contents.origin.displayName())),
        tr("Pathsmith did not close properly. This copy was made on %1.")
            .arg(QLocale().toString(orphan.written, QLocale::ShortFormat)),
        {{tr("Restore"), QMessageBox::AcceptRole},
         {tr("Discard"), QMessageBox::DestructiveRole},
         {tr("Ask Next Time"), QMessageBox::RejectRole}});
    if (answer == QMessageBox::DestructiveRole)
        Recovery::discard(orphan);
    if (answer != QMessageBox::AcceptRole)
        return false;
    m_document.reset(std::move(contents.project), contents.origin);
    m_recovery.adopt(orphan);
    return true;
}

} // namespace pathsmith
