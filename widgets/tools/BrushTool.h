#pragma once

#include "widgets/tools/PaintingTool.h"

namespace pathsmith {

/// Paints as it goes. The eraser is a brush whose terrain is always ground.
class BrushTool : public PaintingTool {
public:
    enum class Mode : std::uint8_t { Paint, Erase };

    BrushTool(Document &document, const Brush &brush, Mode mode)
        : PaintingTool(document, brush), m_erases(mode == Mode::Erase)
    {}

    ActionSpec action() const override;
    QString hint() const override;
    bool usesBrushSize() const override { return true; }
    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;
    void cancel() override { m_edit.drop(); }

private:
    Edit beginEdit() const;
    void paintTo(const Pointer &pointer);

    bool m_erases;
    Pointer m_press;
    Edit m_edit;
    std::optional<QPointF> m_last;
};

} // namespace pathsmith
