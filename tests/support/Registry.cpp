#include "tests/support/Registry.h"

#include <QSettings>

namespace pathsmith {

void isolate(const QString &home, const char *platform)
{
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("PATHSMITH_TEST_PLATFORM", platform).toUtf8());
    for (const char *variable : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.toUtf8());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home);
    QCoreApplication::setOrganizationName(QStringLiteral("PathsmithTests"));
    QCoreApplication::setApplicationName(QStringLiteral("PathsmithTests"));
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
}

} // namespace pathsmith
