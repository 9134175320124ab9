#pragma once

#include "app/MainWindow.h"
#include "tests/support/LateJobs.h"
#include "tests/support/Maps.h"

#include <QApplication>
#include <QDialog>
#include <QEvent>

namespace pathsmith {

/// A real window, worked as a user would: with the mouse and the keys. Each action returns once
/// the jobs that it started are done.
///
/// The test fails if a dialog comes that was not expected, or one that was expected never comes.
class Driver : public QObject {
public:
    /// With fresh settings, unless `keepSettings`.
    explicit Driver(QSize size = {1440, 900}, bool keepSettings = false);

    /// Starts on a blank map of 24 by 16, or 12 by 8 pairs for a mesh, with a route along its
    /// bottom.
    explicit Driver(const QString &kind);
    ~Driver() override;

    MainWindow &window() { return m_window; }
    Document &document() { return m_window.m_document; }
    SearchSetup &setup() { return m_window.m_setup; }
    ViewSettings &viewSettings() { return m_window.m_viewSettings; }
    LiveSearch &live() { return m_window.m_live; }
    Player &player() { return m_window.m_player; }
    Camera &camera() { return m_window.m_camera; }
    Brush &brush() { return m_window.m_brush; }
    InspectedCell &inspection() { return m_window.m_inspection; }
    Jobs &jobs() { return m_window.m_jobs; }
    Messages &messages() { return m_window.m_messages; }
    LevelWatcher &watcher() { return m_window.m_level.watcher(); }
    const PaintPreview &preview() const { return m_window.m_preview; }
    const Toolbox &toolbox() const { return m_window.m_toolbox; }
    const ProjectReloader &reloader() const { return m_window.m_reloader; }
    Scene scene() const { return m_window.m_scenes.scene(Side::A); }
    const Project &project() { return document().project(); }
    const Map &map() { return document().map(); }
    const Shape &shape() { return document().shape(); }
    /// The active side's, once everything has settled.
    const Solution &solution();
    int undoSteps() { return document().history().count(); }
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
    /// Of the canvas, once everything has settled.
    QImage picture();

    void load(const Project &project);
    bool isBusy();
    /// Waits until nothing is being worked out.
    void settle();
    /// Waits for the jobs that the window waits for, but not for searches.
    void finishJobs();
    /// From now on, an action returns at once, and no job ends until endAJob() or settle() lets it.
    void makeJobsLate(std::uint64_t seed) { m_late.emplace(seed); }
    void endAJob() { m_late.value().endOne(); }
    int jobsEndedLate() const { return m_late.value().endedLate(); }
    /// As a drop or the command line would.
    void open(const QString &path);
    void saveAs(const QString &path);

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

    /// Chooses a menu entry, which must be enabled.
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
    /// Lets `use` work every dialog that nothing else expects.
    void expectAnyDialogs(std::function<void(QDialog &)> use) { m_anyDialog = std::move(use); }
    bool dialogsCame() const { return m_expected.empty(); }
    static void clickButton(QDialog &dialog, const QString &text);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void send(QEvent::Type type, Qt::MouseButton button);
    void serve(QDialog &dialog);

    bool m_cleared;
    MainWindow m_window;
    QPoint m_mouse;
    Qt::MouseButton m_held = Qt::NoButton;
    Qt::KeyboardModifiers m_modifiers;
    std::deque<std::function<void(QDialog &)>> m_expected;
    std::function<void(QDialog &)> m_anyDialog;
    std::optional<LateJobs> m_late;
};

} // namespace pathsmith
