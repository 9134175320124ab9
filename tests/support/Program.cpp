#include "tests/support/Program.h"

#include <QProcess>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace pathsmith {

namespace {

#ifdef Q_OS_LINUX
/// Runs in the child, before the program does.
bool impose(Hardship hardship)
{
    const auto limit = [](auto resource, rlim_t most) {
        const rlimit both = {most, most};
        return setrlimit(resource, &both) == 0;
    };
    switch (hardship) {
    case Hardship::None:
        break;
    case Hardship::LittleMemory:
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
        // A sanitizer itself reserves terabytes.
        return false;
#else
        return limit(RLIMIT_AS, 1 << 30);
#endif
    case Hardship::FullDisk:
        return limit(RLIMIT_FSIZE, 100);
    case Hardship::FullOutput:
        return dup2(open("/dev/full", O_WRONLY), STDOUT_FILENO) >= 0;
    case Hardship::NoPrivileges:
        return geteuid() != 0 || prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE, 0, 0, 0) == 0;
    }
    return true;
}
#endif

} // namespace

Outcome program(const QStringList &arguments, Hardship hardship)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char *name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    QProcess process;
    process.setProcessEnvironment(environment);
#ifdef Q_OS_LINUX
    process.setChildProcessModifier([hardship] {
        if (!impose(hardship))
            _exit(hardshipUnavailable);
    });
#else
    if (hardship != Hardship::None)
        return {hardshipUnavailable, {}, {}};
#endif
    process.start(PATHSMITH_PROGRAM, arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace pathsmith
