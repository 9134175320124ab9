#include "app/commands/CommandLine.h"

#include "app/commands/Verb.h"
#include "core/paint/Batches.h"

#include <QFileInfo>
#include <QGuiApplication>

namespace pathsmith {

namespace {

std::vector<Verb> verbs()
{
    return {solveVerb(),   reachVerb(),  benchVerb(),    checkVerb(),
            convertVerb(), renderVerb(), generateVerb(), verifyVerb()};
}

std::optional<Verb> verbNamed(const QString &name)
{
    const std::vector<Verb> all = verbs();
    const auto verb = std::ranges::find(all, name, &Verb::name);
    return verb == all.end() ? std::nullopt : std::optional(*verb);
}

/// A bare word that is no file is more likely a mistyped verb than a map.
bool looksLikeMap(const QString &argument)
{
    return !argument.startsWith(u'-') && !verbNamed(argument)
           && (argument.contains(u'.') || QFileInfo::exists(argument));
}

bool hasDisplay()
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return !qEnvironmentVariableIsEmpty("DISPLAY")
           || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")
           || !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

QString overview()
{
    QString text =
        tr("Usage: pathsmith [MAP]\n       pathsmith VERB [options] ARGUMENTS\n\nPaint a weighted "
           "map and watch A* cross it. With no verb, opens the editor.\n\nVerbs:\n");
    for (const Verb &verb : verbs())
        text += QStringLiteral("  %1 %2\n")
                    .arg(verb.name + u' ' + verb.arguments, -20)
                    .arg(verb.summary);
    return text
           + tr("\nOptions:\n  -h, --help           Show this, or after a verb, that verb's "
                "options.\n  -v, --version        Show the version.\n\nExit status: 0 yes; 1 no "
                "(no path, a mismatch, a failed check); 2 bad input or usage.");
}

ExitStatus runVerb(const Verb &verb, QStringList arguments)
{
    QCommandLineParser parser;
    parser.addOptions(verb.options);
    parser.addOption({{"h", "help"}, tr("Show this help.")});
    arguments.removeAt(1);
    const QString usage = tr("Usage: pathsmith %1 [options] %2").arg(verb.name, verb.arguments);
    if (!parser.parse(arguments))
        throw Error(tr("%1 See \"pathsmith %2 --help\".").arg(parser.errorText(), verb.name));
    if (parser.isSet("help")) {
        Invocation::print(usage + u'\n' + verb.summary + u'\n'
                          + parser.helpText().section(u'\n', 1).chopped(1));
        return ExitStatus::Yes;
    }
    const qsizetype count = parser.positionalArguments().size();
    if (count < verb.fewestArguments || count > verb.mostArguments)
        throw Error((count < verb.fewestArguments ? tr("An argument is missing. %1")
                                                  : tr("There are too many arguments. %1"))
                        .arg(usage));
    return verb.run(Invocation(parser));
}

ExitStatus dispatch(const QStringList &arguments)
{
    const QString first = arguments.value(1);
    if (const std::optional<Verb> verb = verbNamed(first))
        return runVerb(*verb, arguments);
    if (first == u"--help" || first == u"-h" || first == u"help")
        Invocation::print(overview());
    else if (first == u"--version" || first == u"-v")
        Invocation::print(QStringLiteral("pathsmith ") + QCoreApplication::applicationVersion());
    else if (arguments.size() == 1 || (arguments.size() == 2 && looksLikeMap(first)))
        throw Error(tr("The editor needs a display, and there is none. The verbs do not: see "
                       "\"pathsmith --help\"."));
    else if (looksLikeMap(first))
        throw Error(tr("The editor takes one map and no options. See \"pathsmith --help\"."));
    else
        throw Error(tr("%1 is not a verb, an option or a file. See \"pathsmith --help\".")
                        .arg(quoted(first)));
    return ExitStatus::Yes;
}

} // namespace

bool wantsEditor(int argc, char **argv)
{
    return hasDisplay()
           && (argc == 1 || (argc == 2 && looksLikeMap(QString::fromLocal8Bit(argv[1]))));
}

int runCommandLine(int &argc, char **argv)
{
    // Taken first, since an application object removes the options that Qt itself knows.
    QStringList arguments;
    for (const char *argument : std::span(argv, std::size_t(argc)))
        arguments << QString::fromLocal8Bit(argument);
    // Qt's remarks on the desktop would pass for our notes.
    qInstallMessageHandler(
        [](QtMsgType type, const QMessageLogContext & /*context*/, const QString &message) {
            if (type == QtFatalMsg)
                Invocation::note(message);
        });
    const std::optional<Verb> verb = verbNamed(arguments.value(1));
    std::unique_ptr<QCoreApplication> application;
    if (verb && verb->draws) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        application = std::make_unique<QGuiApplication>(argc, argv);
        QGuiApplication::setFont(preferredFont());
    } else {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    // Scripts read this output, so its numbers are the same everywhere.
    QLocale::setDefault(QLocale::c());
    try {
        return int(dispatch(arguments));
    } catch (const std::exception &) {
        Invocation::note(currentErrorMessage());
        return int(ExitStatus::BadInput);
    }
}

} // namespace pathsmith
