#pragma once

#include <QCommandLineOption>

namespace pathsmith {

// The flags that several verbs share.

/// --diagonal and the other settings, and --cost.
QList<QCommandLineOption> settingOptions();
/// --rule, --level, --world, --borders, --cell-size, --metres, --join and --up.
QList<QCommandLineOption> levelOptions();
QCommandLineOption goalsOption();
QCommandLineOption besideOption();
/// --from, --via, --to, --goals, --need and --beside.
QList<QCommandLineOption> stopOptions();
/// Those, with --route, --nearest and --smooth.
QList<QCommandLineOption> routeOptions();
QCommandLineOption jsonOption();

} // namespace pathsmith
