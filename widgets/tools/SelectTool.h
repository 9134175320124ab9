#pragma once

#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Selects cells, moves them, and carries a pasted stamp until it is put down.
class SelectTool : public Tool {
public:
    using Tool::Tool;

    ActionSpec action() const override;
    QString hint() const override;
    bool needsDrag() const override { return !m_stamp; }
    bool isPending() const override { return m_stamp.has_value(); }
    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;
    void hover(const Pointer &pointer) override;
    void cancel() override;
    void paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const override;

    /// Lets a clip float at `point`, and follow the pointer from there.
    void startPasting(const Clip &clip, QPointF point);
    /// Flips the floating stamp, or else the selected cells.
    void flip(Qt::Orientation orientation);
    void erase(const QString &text);

private:
    enum class Mode : std::uint8_t { Selecting, Moving, Pasting };

    void floatTo(QPointF offset);
    /// Paints a clip as one undo step, and selects it. `lifted` is left as ground first.
    void putDown(const Clip &clip, const Region &lifted, const QString &text);

    Mode m_mode = Mode::Selecting;
    Pointer m_press;
    ShapePtr m_shape;               ///< The one that was pressed on.
    std::optional<Region> m_before; ///< The selection before the drag under way.
    std::optional<Clip> m_stamp;    ///< As it was lifted or pasted.
    std::optional<Clip> m_floating; ///< Where it is now.
    Worker m_worker{std::bind_front(&Editor::failed, &editor())};
};

} // namespace pathsmith
