#include "core/base/Assert.h"
#include "tests/support/Registry.h"

#include <QApplication>
#include <QTemporaryDir>
#include <QTest>

/// Runs the test class named by the first argument, or else all of them. Further arguments go to
/// Qt Test.
int main(int argc, char **argv)
{
    const QTemporaryDir home;
    pathsmith::isolate(home.path(), "offscreen");
    qputenv("PATHSMITH_ASSERTIONS", "1");
    pathsmith::checksInvariants = true;
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale::c());

    QStringList arguments = QApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int failures = 0;
    int classes = 0;
    for (const auto &[name, create] : pathsmith::testClasses()) {
        if (wanted.isEmpty() || wanted == name) {
            failures += QTest::qExec(create().get(), arguments);
            ++classes;
        }
    }
    return failures == 0 && classes > 0 ? 0 : 1;
}
