#pragma once

#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Paints as it goes. The eraser is a brush whose terrain is always ground.
class BrushTool : public Tool {
public:
    BrushTool(Editor &editor, bool erases) : Tool(editor), m_erases(erases) {}

    ActionSpec action() const override;
    QString hint() const override;
    bool usesBrushSize() const override { return true; }
    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;

private:
    void paintTo(QPointF point);

    bool m_erases;
    bool m_erasing = false; ///< In this stroke.
    std::optional<QPointF> m_last;
};

} // namespace pathsmith
