#include "core/base/Worker.h"
#include "core/base/Text.h"
#include "tests/support/Registry.h"

namespace pathsmith {

namespace {

/// A job that runs until it is cancelled.
auto endless(std::atomic<bool> &running)
{
    return [&running](const Progress &progress) {
        running = true;
        const auto stop = qScopeGuard([&] { running = false; });
        while (!progress.isCancelled())
            QThread::yieldCurrentThread();
        progress.check();
        return 0;
    };
}

void failTheTest(const QString &message)
{
    QFAIL(qPrintable(message));
}

} // namespace

class WorkerTest : public QObject {
    Q_OBJECT

private slots:
    void anExceptionOnDeliveryIsAFailureLikeAnyOther()
    {
        QString failure;
        Worker worker([&](const QString &message) { failure = message; });
        worker.run([](const Progress & /*progress*/) { return 0; },
                   [](int /*value*/) { throw std::bad_alloc(); });
        QTRY_VERIFY(failure.contains(u"not enough memory"));
    }

    void aNewerJobCancelsTheOlder()
    {
        std::atomic<bool> running = false;
        QList<int> delivered;
        QStringList failures;
        Worker worker([&](const QString &message) { failures << message; });
        worker.run(endless(running), [&](int value) { delivered << value; });
        QTRY_VERIFY(running);
        worker.run(
            [owner = thread()](Progress &) { return QThread::currentThread() == owner ? 1 : 2; },
            [&](int value) { delivered << value; });
        QTRY_VERIFY(!worker.isBusy());
        QCOMPARE(delivered, QList<int>{2});
        QVERIFY(failures.isEmpty());
    }

    void aResultAlreadyOnItsWayIsDropped()
    {
        QList<int> delivered;
        QSemaphore finished;
        Worker worker(failTheTest);
        // The first job is destroyed once it has its result.
        std::shared_ptr<void> tell(nullptr, [&](void *) { finished.release(); });
        worker.run([tell = std::move(tell)](Progress &) { return 1; },
                   [&](int value) { delivered << value; });
        finished.acquire();
        worker.run([](Progress &) { return 2; }, [&](int value) { delivered << value; });
        QTRY_VERIFY(!worker.isBusy());
        QCOMPARE(delivered, QList<int>{2});
    }

    void destroyingStopsTheJob()
    {
        std::atomic<bool> running = false;
        {
            Worker worker(failTheTest);
            worker.run(endless(running), [](int) { QFAIL("A cancelled job was delivered."); });
            QTRY_VERIFY(running);
        }
        QVERIFY(!running);
    }

    void lackOfMemoryIsReported()
    {
        QStringList failures;
        Worker worker([&](const QString &message) { failures << message; });
        worker.run([](Progress &) -> int { throw std::bad_alloc(); },
                   [](int) { QFAIL("A failed job was delivered."); });
        QTRY_COMPARE(failures.size(), 1);
        VERIFY_CONTAINS(failures[0], "not enough memory");
    }
};

PATHSMITH_TEST(WorkerTest)

} // namespace pathsmith

#include "WorkerTest.moc"
