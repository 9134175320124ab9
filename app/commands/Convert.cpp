#include "app/commands/Verb.h"

#include <QFileInfo>

namespace pathsmith {

namespace {

ExitStatus runConvert(const Invocation &invocation)
{
    const QStringList paths = invocation.arguments();
    const Import import = invocation.load(paths[0]);
    if (!import.isNative && QFileInfo(paths[0]) == QFileInfo(paths[1]))
        Invocation::note(paths[1] + QStringLiteral(": ") + rewritingLoss());
    Invocation::store(import.project, paths[1]);
    if (invocation.has("json"))
        Invocation::print(QJsonObject{{"file", paths[1]}});
    return ExitStatus::Yes;
}

} // namespace

Verb convertVerb()
{
    return {"convert", "IN OUT", tr("Convert a map between formats, by extension."),
            2,         2,        QList{jsonOption()} + settingOptions(),
            runConvert};
}

} // namespace pathsmith
