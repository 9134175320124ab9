#pragma once

#include "core/live/AnswerCheck.h"

#include <QFrame>

namespace pathsmith {

/// Under the map, the verdict on the user's own answer, for as long as it is being checked.
class AnswerBar : public QFrame {
    Q_OBJECT

public:
    explicit AnswerBar(AnswerCheck &check);
};

} // namespace pathsmith
