#pragma once

#include "app/MainWindow.h"
#include "tests/support/Maps.h"

#include <QApplication>
#include <QDialog>
#include <QEvent>

namespace pathsmith {

/// A real window, worked as a user would: with the mouse and the keys.
class Driver {
public:
    /// With fresh settings, unless `keepSettings`.
    explicit Driver(QSize size = {1280, 800}, bool keepSettings = false);

    /// Starts on a blank map of 24 by 16, or 12 by 8 pairs for a mesh, with a route along its
    /// bottom.
    explicit Driver(const QString &kind);

    MainWindow &window() { return m_window; }
    Editor &editor() { return m_window.editor(); }
    Workspace &workspace() { return editor().workspace(); }
    Document &document() { return editor().document(); }
    const Map &map() { return editor().map(); }
    const Shape &shape() { return editor().shape(); }
    /// The active side's, once everything has settled.
    const Solution &solution();
    int undoSteps() { return document().undoStack().count(); }
    qsizetype count(TerrainId terrain) { return map().cells.count(terrain); }

    template <class Type = QWidget> Type &find(const QString &name)
    {
        Type *found = m_window.findChild<Type *>(name);
        if (!found)
            qFatal("The window has nothing named %s.", qPrintable(name));
        return *found;
    }
    QString text(const QString &label);
    /// The banner's message, if it shows.
    QString message();
    QWidget &canvas();

    void load(const Project &project);
    /// Waits until nothing is being worked out.
    void settle();

    /// The cell at a share of the map's width and height.
    CellId cellAt(double across, double down);
    QPoint screenOf(QPointF point);
    QPoint screenOf(CellId cell) { return screenOf(shape().centre(cell)); }

    void press(QPoint at, Qt::MouseButton button = Qt::LeftButton,
               Qt::KeyboardModifiers modifiers = {});
    void move(QPoint to);
    void release();
    void click(CellId cell, Qt::MouseButton button = Qt::LeftButton,
               Qt::KeyboardModifiers modifiers = {});
    /// In one jump, as the fastest hand would.
    void drag(CellId from, CellId to, Qt::MouseButton button = Qt::LeftButton);
    void wheel(QPoint at, int notches);
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});

    /// Chooses a menu entry.
    void trigger(const QString &action);
    /// Chooses a box's item by its key, with the keyboard.
    void choose(const QString &box, const QString &key);
    /// Replaces a field's text, and presses Enter or Tab.
    static void type(QWidget &field, const QString &text, Qt::Key finish = Qt::Key_Return);

    /// Lets `use` work the next dialog that opens. Several are served in order.
    void expectDialog(std::function<void(QDialog &)> use);
    /// Clicks the button with this text in the next dialog.
    void expectQuestion(const QString &answer);
    /// Types a path into the next file dialog.
    void expectFileDialog(const QString &path);
    bool dialogsCame() const { return m_expected.empty(); }
    static void clickButton(QDialog &dialog, const QString &text);

private:
    void send(QEvent::Type type, Qt::MouseButton button);
    void serveDialog();

    bool m_cleared;
    MainWindow m_window;
    QPoint m_mouse;
    Qt::MouseButton m_held = Qt::NoButton;
    Qt::KeyboardModifiers m_modifiers;
    std::deque<std::function<void(QDialog &)>> m_expected;
    QTimer m_watch;
};

} // namespace pathsmith
