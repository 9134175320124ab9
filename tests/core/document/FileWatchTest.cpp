#include "core/document/FileWatch.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {

class FileWatchTest : public QObject {
    Q_OBJECT

private slots:
    void aSwappedFolderIsFollowed_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("its own") << "/map";
        QTest::newRow("one above") << "/levels/town/map";
    }
    void aSwappedFolderIsFollowed()
    {
        QFETCH(QString, name);
        const Folder folder;
        QDir root(folder.path());
        // The two files differ in neither size nor time.
        const QDateTime time = QDateTime::currentDateTime();
        for (const char *side : {"a", "b"}) {
            QVERIFY(root.mkpath(QFileInfo(side + name).path()));
            QFile file(folder.write(side + name, side));
            QVERIFY(file.open(QIODevice::ReadWrite)
                    && file.setFileTime(time, QFile::FileModificationTime));
        }
        FileWatch watch;
        const QSignalSpy changes(&watch, &FileWatch::changed);
        watch.watch({folder.filePath("a" + name)});
        QVERIFY(root.rename("a", "old") && root.rename("b", "a"));
        QTRY_COMPARE(changes.size(), 1);
        folder.write("a" + name, "later");
        QTRY_COMPARE(changes.size(), 2);

        QVERIFY(root.rename("a", "b"));
        QTRY_COMPARE(changes.size(), 3);
        QVERIFY(root.rename("old", "a"));
        QTRY_COMPARE(changes.size(), 4);
    }
};

PATHSMITH_TEST(FileWatchTest)

} // namespace pathsmith

#include "FileWatchTest.moc"
