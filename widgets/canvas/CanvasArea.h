#pragma once

#include "widgets/canvas/Banner.h"
#include "widgets/canvas/MapView.h"

namespace pathsmith {

/// The map, or the two maps of a comparison, each with its heading and its legend.
class CanvasArea : public QWidget {
    Q_OBJECT

public:
    CanvasArea(const Document &document, SearchSetup &setup, const LiveSearch &live,
               const ViewSettings &viewSettings, const SceneBuilder &scenes, Camera &camera,
               Toolbox &toolbox, const Messages &messages);

    /// Sets its words large enough for the back of a room.
    void setLarge(bool large);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    QWidget *makePane(const SceneBuilder &scenes, Camera &camera, Toolbox &toolbox, Side side);
    void showHeadings();
    void arrange();

    const Document &m_document;
    SearchSetup &m_setup;
    const LiveSearch &m_live;
    const ViewSettings &m_viewSettings;
    std::array<QWidget *, 2> m_panes = {};
    std::array<QLabel *, 2> m_headings = {};
    Banner *m_banner;
    int m_legendHeight = 0;
    int m_overflow = 0; ///< What a long message takes from the map's height.
    QTimer m_retry;
};

} // namespace pathsmith
