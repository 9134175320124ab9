#include "core/document/ProjectOrigin.h"

#include "core/base/Text.h"

#include <QFileInfo>

namespace pathsmith {

QString ProjectOrigin::displayName() const
{
    if (!file().isEmpty())
        return QFileInfo(file()).fileName();
    return title.isEmpty() ? tr("Untitled") : title;
}

} // namespace pathsmith
