#pragma once

#include "core/anyangle/AnyAngleRecord.h"
#include "core/solution/Solution.h"

namespace pathsmith {

/// The trace of an any-angle search.
class AnyAngleTrace : public Trace {
public:
    AnyAngleTrace(AnyAngleRecord record, Solution solution)
        : m_record(std::move(record)), m_solution(std::move(solution))
    {}

    Step stepCount() const override { return m_record.stepCount(); }
    std::vector<OpenItem> openList(Step step, Progress &progress) const override;
    QString story(PlaybackPosition position, NumberStyle number) const override;
    std::vector<CodeLine> pseudocode() const override;
    CodeLine::Part codePartAt(PlaybackPosition position) const override;
    void forEachEvent(const std::function<void(const TraceEvent &)> &visit,
                      Progress &progress) const override;
    const AnyAngleRecord *cones() const override { return &m_record; }

private:
    AnyAngleRecord m_record;
    Solution m_solution;
};

} // namespace pathsmith
