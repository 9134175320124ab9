#pragma once

#include "widgets/editor/RuleEdits.h"
#include "widgets/tools/DrawingTools.h"
#include "widgets/tools/LinkTool.h"
#include "widgets/tools/OutlineTool.h"
#include "widgets/tools/PanTool.h"
#include "widgets/tools/PickTool.h"
#include "widgets/tools/SelectTool.h"
#include "widgets/tools/StopDrag.h"

namespace pathsmith {

/// Owns the tools, and decides which gesture a press begins. The mouse and the keyboard cursor
/// both come through here.
class Toolbox : public QObject {
    Q_OBJECT

public:
    /// It has no tools until add() is called.
    Toolbox(Document &document, StopDrag &stopDrag, InspectedCell &inspection, Camera &camera,
            Messages &messages);

    /// The first tool is the one in hand at the start.
    template <class Type, class... Arguments> void add(Arguments &&...arguments)
    {
        m_tools.push_back(
            std::make_unique<Type>(m_document, std::forward<Arguments>(arguments)...));
        m_current = m_tools.front().get();
    }

    /// The first tool of a type. There must be one.
    template <class Type> Type &tool() const
    {
        return static_cast<Type &>(**std::ranges::find_if(
            m_tools, [](const auto &each) { return dynamic_cast<Type *>(each.get()) != nullptr; }));
    }

    /// In the order of the toolbar.
    const std::vector<std::unique_ptr<Tool>> &tools() const { return m_tools; }
    Tool &current() const { return *m_current; }
    void choose(Tool &tool);

    void press(const Pointer &pointer);
    void move(const Pointer &pointer);
    void release(const Pointer &pointer);
    void leave();
    /// Drops the gesture or the stamp under way, or else the tool's own selection. False if there
    /// was none.
    bool cancel();
    /// Drops the drag of a marker, if there is one.
    void cancelStopDrag()
    {
        if (m_gesture == &m_stopDrag)
            cancel();
    }

    /// Takes back the last corner of a polygon that is being drawn, or else the last edit.
    void undo();

    /// Ends a gesture of the mouse whose release will not come. What it has painted stays.
    void interrupt();

    /// Lets a clip float under the pointer.
    void paste(const CellClip &clip);

    void moveKeyCursor(QPoint direction);
    void hideKeyCursor();
    /// Acts as a click, or as one end of a drag, at the keyboard cursor.
    void applyAtKeyCursor(Qt::MouseButton button);

    void paint(QPainter &painter, const Viewport &view) const;

signals:
    /// The tool, its options or its hint.
    void changed();
    /// What paint() draws.
    void marksChanged();
    void cursorChanged(Qt::CursorShape shape);

private:
    /// Runs a gesture's own code. If that fails, as for lack of memory, the gesture is dropped.
    void attempt(const std::function<void()> &step);
    Gesture *gestureFor(const Pointer &pointer);
    void onDocumentChanged(const Change &change);
    Pointer keyPointer(Qt::MouseButton button) const;

    Document &m_document;
    InspectedCell &m_inspection;
    Camera &m_camera;
    Messages &m_messages;
    std::vector<std::unique_ptr<Tool>> m_tools;
    Tool *m_current = nullptr;
    StopDrag &m_stopDrag;
    Gesture *m_gesture = nullptr; ///< The one under way.
    bool m_inGesture = false;     ///< Its own code is running, so any edit is its own.
    Pointer m_press;
    std::optional<Pointer> m_pointer;
    CellId m_keyCursor = noCell;
    QRectF m_selectionBounds;
    qsizetype m_linkCount = 0;
};

} // namespace pathsmith
