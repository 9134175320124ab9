#include "tests/support/LateJobs.h"

#include <QCoreApplication>

namespace pathsmith {

LateJobs::LateJobs(std::uint64_t seed) : m_random(seed)
{
    QCoreApplication::instance()->installEventFilter(this);
}

LateJobs::~LateJobs()
{
    QCoreApplication::instance()->removeEventFilter(this);
    while (!m_held.isEmpty())
        endOne();
}

void LateJobs::endOne()
{
    if (m_held.isEmpty())
        return;
    const QPointer<Worker> worker = m_held.takeAt(m_random.below(int(m_held.size())));
    if (worker && worker->isBusy()) {
        ++m_endedLate;
        worker->finish(QDeadlineTimer(0));
    }
}

bool LateJobs::eventFilter(QObject *watched, QEvent *event)
{
    auto *worker = event->type() == QEvent::MetaCall ? qobject_cast<Worker *>(watched) : nullptr;
    if (worker && !m_held.contains(worker))
        m_held << worker;
    return worker != nullptr;
}

} // namespace pathsmith
