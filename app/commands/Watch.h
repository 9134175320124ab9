#pragma once

#include "app/commands/Invocation.h"
#include "app/commands/Verb.h"

namespace pathsmith {

/// Reads a map as Invocation::load() does.
using Loader = std::function<Import(const QString &path)>;

QCommandLineOption watchOption();

/// Calls `answer` once. With --watch, calls it again whenever a file that it loaded changes, and
/// never returns; a failure is then only a note.
ExitStatus answerOrWatch(const Invocation &invocation,
                         const std::function<ExitStatus(const Loader &load)> &answer);

} // namespace pathsmith
