#pragma once

#include "core/base/Error.h"

#include <atomic>

namespace pathsmith {

/// One job's cancel token and progress. The job writes, and the window polls: no signals.
class Progress {
public:
    void cancel() { m_cancelled = true; }
    bool isCancelled() const { return m_cancelled; }

    /// Throws Cancelled once cancel() has been called.
    void check() const
    {
        if (m_cancelled || (m_parent && m_parent->isCancelled()))
            throw Cancelled();
    }

    /// Records how far the job has come, and checks for cancelling.
    void report(double done, double total)
    {
        m_fraction = total > 0 && done < total ? done / total : 1;
        check();
    }

    double fraction() const { return m_fraction; }

    /// What the job is doing now: an untranslated string literal, or null.
    void setStage(const char *stage) { m_stage = stage; }
    const char *stage() const { return m_stage; }

    /// A token for a part of this job: it is cancelled with it, but does not move its fraction.
    Progress part() const { return Progress(this); }

    Progress() = default;

private:
    explicit Progress(const Progress *parent)
        : m_parent(parent->m_parent ? parent->m_parent : parent)
    {}

    const Progress *m_parent = nullptr;
    std::atomic<bool> m_cancelled = false;
    std::atomic<double> m_fraction = 0;
    std::atomic<const char *> m_stage = nullptr;
};

} // namespace pathsmith
