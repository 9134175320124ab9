#include "core/document/Document.h"
#include "core/io/Files.h"
#include "tests/support/Oversize.h"
#include "tests/support/Program.h"
#include "tests/support/Registry.h"

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

namespace pathsmith {

#define SKIP_UNLESS_POSSIBLE(hardship)                                                             \
    do {                                                                                           \
        if (program({"--version"}, hardship).status == hardshipUnavailable)                        \
            QSKIP("This system or build cannot impose it.");                                       \
    } while (false)

/// The real program, when memory, the disk or its luck runs out.
class HardshipTest : public QObject {
    Q_OBJECT

private slots:
    void aFullDiskLeavesTheOldFile()
    {
        SKIP_UNLESS_POSSIBLE(Hardship::FullDisk);
        const Folder folder;
        for (const char *name : {"a.pathsmith", "a.tmx", "a.obj"}) {
            const Outcome outcome = program(
                {"convert", fixture("yard.map"), folder.write(name, "old")}, Hardship::FullDisk);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, name + QStringLiteral(": It cannot be written"));
            QCOMPARE(readFile(folder.filePath(name)), "old");
        }
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 3);
    }

    void aReadOnlyFolderLeavesTheOldFile()
    {
        SKIP_UNLESS_POSSIBLE(Hardship::NoPrivileges);
        const Folder folder;
        const QString path = folder.write("a.pathsmith", "old");
        const QFile::Permissions usual = QFile::permissions(folder.path());
        QFile::setPermissions(folder.path(), QFile::ReadOwner | QFile::ExeOwner);
        const Outcome outcome =
            program({"convert", fixture("yard.map"), path}, Hardship::NoPrivileges);
        QFile::setPermissions(folder.path(), usual);
        VERIFY_CONTAINS(outcome.errors, "a.pathsmith: It cannot be written");
        QCOMPARE(outcome.status, 2);
        QCOMPARE(readFile(path), "old");
    }

    void aKillInTheMiddleOfASaveLeavesTheOldFile()
    {
#ifdef Q_OS_UNIX
        const Folder folder;
        const QString path = folder.write("a.pathsmith", "old");
        const pid_t child = fork();
        if (child == 0) {
            writeFile(path, [](QIODevice &file) {
                file.write(QByteArray(1 << 20, 'x'));
                raise(SIGKILL);
            });
            _exit(0);
        }
        int status = 0;
        QCOMPARE(waitpid(child, &status, 0), child);
        QCOMPARE(WTERMSIG(status), SIGKILL);
        QCOMPARE(readFile(path), "old");
#else
        QSKIP("It needs fork().");
#endif
    }

    void limitsAreRefusedInLittleMemory()
    {
        const bool capped = program({"--version"}, Hardship::LittleMemory).status == 0;
        forEachOversizeFile([&](const QString &path, const QString &refusal) {
            const Outcome outcome =
                program({"solve", path}, capped ? Hardship::LittleMemory : Hardship::None);
            VERIFY_CONTAINS(outcome.errors, path + ": ");
            VERIFY_CONTAINS(outcome.errors, refusal);
            QCOMPARE(outcome.status, 2);
        });
    }

    void aSearchWithoutMemorySaysSo()
    {
        SKIP_UNLESS_POSSIBLE(Hardship::LittleMemory);
        const Folder folder;
        const QString path =
            folder.write("huge.map", "type octile\nheight 8192\nwidth 8192\nmap\n"
                                         + (QByteArray(8192, '.') + '\n').repeated(8192));
        const Outcome outcome =
            program({"solve", path, "--from", "0,0", "--to", "9,9"}, Hardship::LittleMemory);
        VERIFY_CONTAINS(outcome.errors, "huge.map: There is not enough memory");
        QCOMPARE(outcome.status, 2);
    }

    void everyVerbNoticesThatItsOutputIsLost()
    {
        SKIP_UNLESS_POSSIBLE(Hardship::FullOutput);
        const QString project = fixture("v1-hex.pathsmith");
        for (const QStringList &arguments : {QStringList{"solve", project},
                                             {"solve", project, "--json"},
                                             {"check", project},
                                             {"bench", fixture("yard.scen")},
                                             {"solve", "--help"},
                                             {"--help"},
                                             {"--version"}}) {
            const Outcome outcome = program(arguments, Hardship::FullOutput);
            VERIFY_CONTAINS(outcome.errors, "Standard output cannot be written");
            QCOMPARE(outcome.status, 2);
        }
    }

    void anEditWithoutMemoryIsRefused()
    {
        SKIP_UNLESS_POSSIBLE(Hardship::LittleMemory);
#ifdef Q_OS_LINUX
        Document document(Project::of(Map::blank(makeShape("square", {8192, 8192}))));
        const QSignalSpy failures(&document, &Document::failed);
        const auto paint = [&] {
            Edit(document, "Paint").paint(Region::of({0}), standard::wall).commit();
        };
        QFile usage("/proc/self/statm");
        QVERIFY(usage.open(QIODevice::ReadOnly));
        rlimit usual = {};
        getrlimit(RLIMIT_AS, &usual);
        const rlimit tight = {usage.readAll().split(' ')[0].toULongLong() * getpagesize()
                                  + (16 << 20),
                              usual.rlim_max};
        setrlimit(RLIMIT_AS, &tight);
        paint();
        setrlimit(RLIMIT_AS, &usual);
        VERIFY_CONTAINS(failures.value(0).value(0).toString(), "not enough memory");
        QVERIFY(!document.map().isBlocked(0) && !document.isModified());
        paint();
        QVERIFY(document.map().isBlocked(0));
#endif
    }
};

PATHSMITH_TEST(HardshipTest)

} // namespace pathsmith

#include "HardshipTest.moc"
