#pragma once

#include "core/map/Project.h"
#include "core/paint/Pyramids.h"

#include <QTimer>
#include <QWidget>

namespace pathsmith {

/// A still picture of a project, for dialogs.
class MapPreview : public QWidget {
    Q_OBJECT

public:
    MapPreview();

    void showProject(const Project &project);
    /// Shows words in place of a map.
    void showMessage(const QString &message);

    /// Says that another picture is being made, unless it comes within a moment.
    void showWaiting() { m_patience.start(); }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Map m_map;
    TerrainPyramid m_pyramid;
    std::vector<Place> m_stops;
    QString m_message;
    QTimer m_patience;
};

} // namespace pathsmith
