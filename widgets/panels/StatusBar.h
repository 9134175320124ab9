#pragma once

#include <QStatusBar>

namespace pathsmith {

class Camera;
class Document;
class InspectedCell;
class LevelWatcher;
class Toolbox;

/// The map's shape, a mark while its level cannot be read, a hint for the tool, the cell under the
/// pointer, and the zoom.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(const Document &document, const InspectedCell &inspection, const Camera &camera,
              const Toolbox &toolbox, const LevelWatcher &watcher);
};

} // namespace pathsmith
