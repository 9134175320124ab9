#pragma once

#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Places the start and the goal.
class RouteTool : public Tool {
public:
    using Tool::Tool;

    ActionSpec action() const override;
    QString hint() const override;
    bool grabsPath() const override { return true; }
    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;

private:
    bool m_placesGoal = false;
};

} // namespace pathsmith
