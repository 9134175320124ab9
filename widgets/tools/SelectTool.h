#pragma once

#include "core/edit/CellClip.h"
#include "widgets/editor/Jobs.h"
#include "widgets/editor/PaintPreview.h"
#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Selects cells, moves them, and carries a pasted stamp until it is put down.
class SelectTool : public Tool {
public:
    SelectTool(Document &document, PaintPreview &preview, Jobs &jobs, Messages &messages)
        : Tool(document), m_preview(preview), m_jobs(jobs), m_messages(messages)
    {}

    ActionSpec action() const override;
    QString hint() const override;
    bool needsDrag() const override { return !m_stamp; }
    bool isPending() const override { return m_stamp.has_value(); }
    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;
    void hover(const Pointer &pointer) override;
    void cancel() override;
    void paintSelection(QPainter &painter, const Viewport &view) const override;
    void paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const override;

    /// Lets a clip float at `point`, and follow the pointer from there.
    void startPasting(const CellClip &clip, QPointF point);
    /// Flips the floating stamp, or else the selected cells.
    void flip(Qt::Orientation orientation);
    void erase(const QString &text);

private:
    enum class Mode : std::uint8_t { Selecting, Moving, Pasting };

    /// Calls `then` with the selected cells: at once, or after a job if they are many.
    void lift(const std::function<void(const CellClip &)> &then);
    /// Puts the stamp where the pointer wants it.
    void floatStamp();
    /// Paints a clip as one undo step, and selects it. If it was `lifted` off the selection, it
    /// leaves ground there and takes the route ends along.
    void putDown(const CellClip &clip, const std::optional<CellClip> &lifted, const QString &text);

    PaintPreview &m_preview;
    Jobs &m_jobs;
    Messages &m_messages;
    Mode m_mode = Mode::Selecting;
    Pointer m_press;
    QPointF m_dragged;                  ///< How far from the press.
    QPointF m_hovered;                  ///< Where the middle of a pasted stamp is wanted.
    ShapePtr m_shape;                   ///< The one that was pressed on.
    std::optional<Region> m_before;     ///< The selection before the drag under way.
    std::optional<CellClip> m_lifted;   ///< The selection that is being moved, as it was.
    std::optional<CellClip> m_stamp;    ///< As it was lifted or pasted, with any flips.
    std::optional<CellClip> m_floating; ///< Where it is now.
};

} // namespace pathsmith
