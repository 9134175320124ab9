#pragma once

#include "widgets/canvas/MapView.h"

class QLabel;

namespace pathsmith {

/// A message over the top of the map. A note fades by itself; a failure stays until it is closed.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget *parent);

    void showNote(const QString &message);
    void showFailure(const QString &message);
    void place();

private:
    void showMessage(const QString &message, const char *role);

    QLabel *m_label;
    QTimer m_fade;
};

/// The map, or the two maps of a comparison, each with its heading and its legend.
class CanvasArea : public QWidget {
    Q_OBJECT

public:
    CanvasArea(Editor &editor, Camera &camera, Toolbox &toolbox);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    QWidget *makePane(Camera &camera, Toolbox &toolbox, Side side);
    void showHeadings();

    Editor &m_editor;
    std::array<QWidget *, 2> m_panes = {};
    std::array<QLabel *, 2> m_headings = {};
    Banner *m_banner;
};

} // namespace pathsmith
