#pragma once

#include "app/commands/Invocation.h"
#include "app/commands/Options.h"

namespace pathsmith {

enum class ExitStatus : std::uint8_t { Yes = 0, No = 1, BadInput = 2 };

struct Verb {
    QString name;
    QString arguments; ///< As in its usage line.
    QString summary;
    qsizetype fewestArguments;
    qsizetype mostArguments;
    QList<QCommandLineOption> options;
    ExitStatus (*run)(const Invocation &invocation);
    bool draws = false; ///< It needs fonts.
};

Verb solveVerb();
Verb reachVerb();
Verb benchVerb();
Verb checkVerb();
Verb convertVerb();
Verb renderVerb();
Verb generateVerb();
Verb verifyVerb();

} // namespace pathsmith
