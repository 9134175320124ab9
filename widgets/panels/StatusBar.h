#pragma once

#include <QStatusBar>

namespace pathsmith {

class Camera;
class Document;
class Inspection;
class LevelFollower;
class Toolbox;

/// The map's shape, a mark while its level cannot be read, a hint for the tool, the cell under the
/// pointer, and the zoom.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(const Document &document, const Inspection &inspection, const Camera &camera,
              const Toolbox &toolbox, const LevelFollower &follower);
};

} // namespace pathsmith
