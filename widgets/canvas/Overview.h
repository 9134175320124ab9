#pragma once

#include "core/live/LiveSearch.h"

#include <QWidget>

namespace pathsmith {

class Camera;

/// The whole map in small, with the view's frame on it. A click or a drag pans the view.
class Overview : public QWidget {
    Q_OBJECT

public:
    Overview(const Document &document, const LiveSearch &live, Camera &camera);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;

private:
    Viewport viewport() const;
    void invalidate(const Change &change);
    void redrawTerrain(const Scene &scene);

    const Document &m_document;
    const LiveSearch &m_live;
    Camera &m_camera;
    QImage m_terrain;
    QRect m_dirty;    ///< The part of m_terrain that is out of date, in its pixels.
    QImage m_picture; ///< The terrain with the path on it; null when out of date.
    QRgb m_backdrop = 0;
    QString m_unit;
};

} // namespace pathsmith
