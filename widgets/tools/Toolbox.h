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
    Toolbox(Document &document, const Workspace &workspace, Player &player, Brush &brush,
            Preview &preview, Inspection &inspection, Camera &camera, RuleEdits &rules, Jobs &jobs,
            Messages &messages);

    /// In the order of the toolbar.
    const std::vector<std::unique_ptr<Tool>> &tools() const { return m_tools; }
    Tool &current() const { return *m_current; }
    void choose(Tool &tool);
    FigureTool &figureTool() const { return *m_figure; }
    SelectTool &selectTool() const { return *m_select; }
    LinkTool &linkTool() const { return *m_link; }
    OutlineTool &outlineTool() const { return *m_outline; }

    void press(const Pointer &pointer);
    void move(const Pointer &pointer);
    void release(const Pointer &pointer);
    void leave();
    /// Drops the gesture or the stamp under way, or else the tool's own selection. False if there
    /// was none.
    bool cancel();
    /// Ends a gesture of the mouse whose release will not come. What it has painted stays.
    void interrupt();

    /// Lets a clip float under the pointer.
    void paste(const Clip &clip);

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
    /// The selected link has been double-clicked.
    void linkEditWanted();

private:
    template <class Type, class... Arguments> Type *add(Arguments &&...arguments);
    /// Runs a gesture's own code. If that fails, as for lack of memory, the gesture is dropped.
    void attempt(const std::function<void()> &step);
    Gesture *gestureFor(const Pointer &pointer);
    void onDocumentChanged(const Change &change);
    Pointer keyPointer(Qt::MouseButton button) const;

    Document &m_document;
    Inspection &m_inspection;
    Camera &m_camera;
    Messages &m_messages;
    std::vector<std::unique_ptr<Tool>> m_tools;
    FigureTool *m_figure = nullptr;
    PickTool *m_pick = nullptr;
    SelectTool *m_select = nullptr;
    LinkTool *m_link = nullptr;
    OutlineTool *m_outline = nullptr;
    PanTool *m_pan = nullptr;
    Tool *m_current = nullptr;
    StopDrag m_stopDrag;
    Gesture *m_gesture = nullptr; ///< The one under way.
    bool m_inGesture = false;     ///< Its own code is running, so any edit is its own.
    Pointer m_press;
    std::optional<Pointer> m_pointer;
    CellId m_keyCursor = noCell;
    QRectF m_selectionBounds;
    qsizetype m_linkCount = 0;
};

} // namespace pathsmith
