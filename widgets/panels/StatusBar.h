#pragma once

#include <QStatusBar>

namespace pathsmith {

class Camera;
class Editor;
class Toolbox;

/// The map's shape, a hint for the tool, the cell under the pointer, and the zoom.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(Editor &editor, const Camera &camera, const Toolbox &toolbox);
};

} // namespace pathsmith
