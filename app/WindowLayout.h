#pragma once

#include "widgets/editor/Editor.h"

class QDockWidget;
class QMainWindow;

namespace pathsmith {

class Menu;
class Section;

/// A window's two sidebars, which of their sections show, and remembering all that between runs.
class WindowLayout : public QObject {
    Q_OBJECT

public:
    WindowLayout(QMainWindow &window, Editor &editor) : m_window(window), m_editor(editor) {}

    /// The sections in `growing` share the spare height.
    void addSidebar(Qt::DockWidgetArea area, const QList<Section *> &sections,
                    const QList<Section *> &growing);
    /// Adds a switch for each section, and the command that resets everything.
    void addTo(Menu *viewMenu);

    void restore();
    void save() const;

private:
    void reset();
    void setShown(Section *section, bool shown);

    QMainWindow &m_window;
    Editor &m_editor;
    QList<QDockWidget *> m_sidebars;
    QList<Section *> m_sections;
};

} // namespace pathsmith
