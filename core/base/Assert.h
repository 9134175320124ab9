#pragma once

#include <QtGlobal>

namespace pathsmith {

/// Whether invariants are checked. The tests switch this on, also for the programs that they start.
inline bool checksInvariants = qEnvironmentVariableIsSet("PATHSMITH_ASSERTIONS");

} // namespace pathsmith

/// Ends the program if an invariant does not hold. Unlike Q_ASSERT it is also in a release build,
/// where it costs one test of a flag, so the tests check the code that users run.
#define PATHSMITH_ASSERT(condition)                                                                \
    do {                                                                                           \
        if (pathsmith::checksInvariants && !static_cast<bool>(condition)) [[unlikely]]             \
            qFatal("%s:%d: This does not hold: %s", __FILE__, __LINE__, #condition);               \
    } while (false)
