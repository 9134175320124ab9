#pragma once

#include "core/document/Document.h"
#include "core/paint/Viewport.h"
#include "widgets/controls/Actions.h"

namespace pathsmith {

/// Where the mouse or the keyboard cursor is, and what is held down.
struct Pointer {
    QPointF screen;
    QPointF point; ///< On the map.
    CellId cell = noCell;
    Viewport view;
    Qt::MouseButton button = Qt::NoButton;
    Qt::KeyboardModifiers modifiers;
    bool isDouble = false;    ///< It is the second press of a double click.
    HeightRange heights = {}; ///< The floors on show.

    static Pointer at(QPointF screen, const Viewport &view, const Shape &shape,
                      Qt::MouseButton button = Qt::NoButton, Qt::KeyboardModifiers modifiers = {})
    {
        return {screen, view.toMap(screen), shape.cellAt(view.toMap(screen)), view,
                button, modifiers};
    }

    bool isRightButton() const { return button == Qt::RightButton; }
    /// Whether it has gone far enough from a press at `start` for that to be a drag.
    bool hasLeft(QPointF start) const { return norm(screen - start) > 4; }
};

/// What a press, a drag and a release do. A gesture ends in release() or in cancel(), never both.
class Gesture {
public:
    explicit Gesture(Document &document) : m_document(document) {}
    Gesture(const Gesture &) = delete;
    Gesture &operator=(const Gesture &) = delete;
    virtual ~Gesture() = default;

    virtual void press(const Pointer &pointer) = 0;
    virtual void drag(const Pointer & /*pointer*/) {}
    virtual void release(const Pointer & /*pointer*/) {}
    /// Drops whatever is under way, its edit too.
    virtual void cancel() {}

protected:
    Document &document() const { return m_document; }
    const Map &map() const { return m_document.map(); }
    const Shape &shape() const { return m_document.shape(); }

private:
    Document &m_document;
};

/// A gesture that the user chooses from the toolbar.
class Tool : public Gesture {
public:
    using Gesture::Gesture;

    virtual ActionSpec action() const = 0;
    /// For the status bar.
    virtual QString hint() const = 0;
    virtual bool appliesTo(const Project & /*project*/) const { return true; }
    /// Whether it has a button while another tool is in use.
    virtual bool isOnToolbar(const Project &project) const { return appliesTo(project); }
    /// Whether a press here is its own, though a route's marker is in the cell.
    virtual bool claims(const Pointer & /*pointer*/) const { return false; }
    virtual bool usesBrushSize() const { return false; }
    /// Whether it needs two points, and so two presses of Enter.
    virtual bool needsDrag() const { return false; }
    /// Whether its cursor moves within a cell.
    virtual bool repaintsOnEveryMove() const { return false; }
    /// Whether dragging the path pulls a via point out of it.
    virtual bool grabsPath() const { return false; }
    /// Whether it is in the middle of something between gestures, which Esc would drop.
    virtual bool isPending() const { return false; }
    /// Whether the change that is being announced is its own, made between events of the pointer.
    virtual bool isEditing() const { return false; }
    virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }

    /// It has just been chosen.
    virtual void begin() {}
    virtual void hover(const Pointer & /*pointer*/) {}
    virtual void leave() {}
    /// Lets go of what it has selected. False if there was nothing.
    virtual bool deselect() { return false; }
    /// Draws what it has selected.
    virtual void paintSelection(QPainter & /*painter*/, const Viewport & /*view*/) const {}
    /// Draws its cursor. By default, that is the outline of the cell.
    virtual void paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const;
};

/// Draws the border of a few cells, so that it shows on any terrain.
void outlineCells(QPainter &painter, const Shape &shape, const Region &cells, const Viewport &view,
                  QRgb color);

/// Draws a dashed frame round a rectangle of the map.
void frameArea(QPainter &painter, const QRectF &area, const Viewport &view);

} // namespace pathsmith
