#pragma once

#include "app/WindowLayout.h"
#include "app/files/ProjectFiles.h"
#include "widgets/tools/Toolbox.h"

#include <QMainWindow>

namespace pathsmith {

/// Wires one editor to its canvas, panels and menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Starts with the first sample.
    MainWindow();
    ~MainWindow() override;

    /// Shows a window that deletes itself when it is closed.
    static MainWindow *openAnother();

    Editor &editor() { return m_editor; }
    Camera &camera() { return m_camera; }
    ProjectFiles &files() { return m_files; }

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    bool event(QEvent *event) override;

private:
    QList<QMenu *> addPanels();
    void addMenus(const QList<QMenu *> &mapSubmenus);
    void addCanvas();
    void followDocument();

    Editor m_editor;
    Camera m_camera;
    Toolbox m_toolbox;
    ProjectFiles m_files;
    WindowLayout m_layout;
};

} // namespace pathsmith
