#pragma once

namespace pathsmith {

/// Whether the arguments ask for the window: none, or one map.
bool wantsEditor(int argc, char **argv);

/// Runs a verb, or prints the help or the version. Needs no display.
int runCommandLine(int &argc, char **argv);

} // namespace pathsmith
