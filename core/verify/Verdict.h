#pragma once

#include "core/verify/Causes.h"
#include "core/verify/Judge.h"

#include <QJsonObject>

namespace pathsmith {

/// What an answer's pairs were taken to mean.
struct PairReading {
    PairOrder order = PairOrder::Xy;
    int base = 0; ///< The number of the first row and column.
    bool isReversed = false;
};

/// What the user has said of an answer. The rest is worked out.
struct AnswerHints {
    std::optional<AnswerKind> kind = {};
    std::optional<PairOrder> order = {};
};

struct Verdict {
    AnswerKind kind = AnswerKind::Path;
    Answer::Form form = Answer::Form::Pairs;
    PairReading reading = {};
    std::vector<CellId> stops = {}; ///< The route's, or else the answer's own ends.
    std::vector<CellId> cells = {}; ///< The answer's, as far as they are on the map.
    std::optional<AnswerFault> fault = {};
    std::optional<double> cost = {}; ///< Of a path that can be walked.
    std::optional<double> bestCost = {};
    QString wrongNumber = {};
    std::vector<Cause> causes = {};
    /// What is wrong with a right answer if its pairs are read the other way round, where the
    /// route's ends allow that too.
    QString otherFinding = {};

    bool isRight() const { return !fault && (!cost || isSameCost(*cost, bestCost.value_or(0))); }
    /// Whether the likeliest cause is no mistake, but a rule that the map could have.
    bool isOnlyAnotherRule() const;
    /// Such as "optimal" or "inconsistent".
    QString key() const;
    /// What is right or wrong with it.
    QString finding() const;
    /// The likely cause; empty for a right answer.
    QString diagnosis() const;
    /// How the pairs were read; empty where there were none.
    QString readingText() const;
    QJsonObject toJson(const Map &map) const;
};

/// Judges what another program printed for a problem on a grid. With no stops in the problem, the
/// answer's own ends are used. Where several readings fit, the one with the best verdict counts.
/// Throws an Error where none does.
Verdict verifyAnswer(const Problem &problem, const QByteArray &text, AnswerHints hints,
                     Progress &progress);

} // namespace pathsmith
