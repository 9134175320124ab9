#include "core/base/Worker.h"

namespace pathsmith {

Worker::Worker()
{
    m_inbox.moveToThread(&m_thread);
}

Worker::~Worker()
{
    cancel();
    m_thread.quit();
    m_thread.wait();
}

void Worker::cancel()
{
    ++m_number;
    if (m_progress)
        m_progress->cancel();
    m_progress.reset();
}

void Worker::cancelAndWait()
{
    cancel();
    if (m_thread.isRunning())
        QMetaObject::invokeMethod(&m_inbox, [] {}, Qt::BlockingQueuedConnection);
}

void Worker::start(std::function<Delivery(Progress &)> job)
{
    cancel();
    m_progress = std::make_shared<Progress>();
    if (!m_thread.isRunning())
        m_thread.start(QThread::LowPriority);

    auto execute = [this, job = std::move(job), progress = m_progress, number = m_number] {
        Delivery delivery;
        try {
            progress->check();
            delivery = job(*progress);
            progress->check();
        } catch (const Cancelled &) {
            return;
        } catch (const std::exception &) {
            delivery = [this, message = currentErrorMessage()] { emit failed(message); };
        }
        QMetaObject::invokeMethod(
            this, [this, number, delivery = std::move(delivery)] { finish(number, delivery); });
    };
    QMetaObject::invokeMethod(&m_inbox, std::move(execute), Qt::QueuedConnection);
}

void Worker::finish(quint64 number, const Delivery &delivery)
{
    if (number != m_number)
        return;
    m_progress.reset();
    delivery();
}

} // namespace pathsmith
