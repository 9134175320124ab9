#pragma once

#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Shows the area under the pointer while the button is down, and fills it on release.
class FillTool : public Tool {
public:
    using Tool::Tool;

    ActionSpec action() const override;
    QString hint() const override;
    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;
    void cancel() override;

private:
    Pointer m_press;
    CellId m_origin = noCell;
    Worker m_worker{std::bind_front(&Editor::failed, &editor())};
};

} // namespace pathsmith
