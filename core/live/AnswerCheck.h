#pragma once

#include "core/base/Worker.h"
#include "core/document/FileWatch.h"
#include "core/live/SearchSetup.h"
#include "core/paint/Scene.h"
#include "core/playback/Player.h"
#include "core/verify/Verdict.h"

namespace pathsmith {

/// Keeps the verdict on one answer of the user's up to date, as the project or the answer's file
/// changes. An order of search is played in a comparison beside ours.
class AnswerCheck : public QObject {
    Q_OBJECT

public:
    AnswerCheck(Document &document, SearchSetup &setup, Player &player);

    void checkText(const QByteArray &text) { begin(text, {}); }
    void checkFile(const QString &path) { begin({}, path); }
    void end();

    bool isActive() const { return m_isActive; }
    bool isBusy() const { return m_worker.isBusy(); }
    /// Null until there is one, and where the answer cannot be judged.
    const Verdict *verdict() const { return m_verdict ? &*m_verdict : nullptr; }
    const QString &failure() const { return m_failure; }

    /// Whether the likeliest cause is only another rule, which the map could have.
    bool hasRuleToOffer() const;
    void adoptRule();

    /// Adds the user's path and its fault.
    void addTo(Scene &scene, Side side) const;

signals:
    void changed();

private:
    void begin(const QByteArray &text, const QString &path);
    void judge();
    void accept(Verdict verdict);
    void playBesideOurs();
    void stopPlaying();
    void onFailed(const QString &message);

    Document &m_document;
    SearchSetup &m_setup;
    Player &m_player;
    bool m_isActive = false;
    bool m_isNew = false; ///< The answer itself has changed since it was last shown.
    /// The user's own comparison, while an order is played in its place.
    struct Comparison {
        bool isOn;
        Settings settings;
        QString unit;
    };
    std::optional<Comparison> m_setAside;
    QString m_unit; ///< That the verdict is for.
    QByteArray m_text;
    QString m_path; ///< Empty where the answer is the text.
    std::optional<Verdict> m_verdict;
    SecondaryPath m_drawn;
    QString m_failure;
    FileWatch m_watch;
    Worker m_worker{std::bind_front(&AnswerCheck::onFailed, this)};
};

} // namespace pathsmith
