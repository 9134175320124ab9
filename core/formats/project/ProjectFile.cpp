#include "core/formats/project/ProjectFile.h"

#include "core/io/JsonInput.h"
#include "core/io/TextInput.h"

namespace pathsmith {

namespace {

bool isProjectAsJson(const QString &extension, const QByteArray &bytes)
{
    if (extension != u"json")
        return false;
    const QByteArray text = decodeText(bytes);
    // Most files settle it without being walked: they lack the word, or begin as we write them.
    if (!text.contains("\"pathsmith\""))
        return false;
    return text.left(200).simplified().replace(" ", "").startsWith(R"({"format":"pathsmith")")
           || JsonSpan(viewOf(text)).members().value("format").scalar() == "pathsmith";
}

} // namespace

Format projectFormat()
{
    return {.name = tr("Pathsmith project"),
            .extensions = {"pathsmith"},
            .read = readProject,
            .write = writeProject,
            .claims = isProjectAsJson};
}

} // namespace pathsmith
