#pragma once

#include "core/document/Recovery.h"
#include "widgets/editor/Jobs.h"

namespace pathsmith {

/// Keeps a recovery copy of one window's document, and offers the copies that a crash has left.
class RecoveryOffer : public QObject {
    Q_OBJECT

public:
    enum class Outcome : std::uint8_t { NoneRestored, Restored };

    using Then = std::function<void(Outcome)>;

    RecoveryOffer(QWidget &window, Document &document, Jobs &jobs, Messages &messages);

    /// Asks about each copy in turn, until one is restored, and then calls `then`.
    void offer(const Then &then) { offerFirstOf(m_recovery.claimOrphans(), then); }

signals:
    /// A copy was restored, and others are left for another window to offer.
    void copiesLeft();

private:
    void offerFirstOf(std::vector<Recovery::Orphan> orphans, const Then &then);
    bool restoreIfWanted(const Recovery::Orphan &orphan, Recovery::Contents contents);

    QWidget &m_window;
    Document &m_document;
    Jobs &m_jobs;
    Recovery m_recovery;
};

} // namespace pathsmith
