#include "app/commands/Verb.h"

namespace pathsmith {

namespace {

ExitStatus runConvert(const Invocation &invocation)
{
    const QStringList paths = invocation.arguments();
    Invocation::store(invocation.load(paths[0]).project, paths[1]);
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
