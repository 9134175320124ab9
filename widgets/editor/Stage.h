#pragma once

#include "core/live/ArtSupply.h"
#include "widgets/editor/Inspection.h"
#include "widgets/editor/Preview.h"

namespace pathsmith {

/// What the canvas draws: the workspace's scene, with the level's art, the selection, the preview
/// and the way to the inspected cell.
class Stage : public QObject {
    Q_OBJECT

public:
    Stage(const Document &document, const Workspace &workspace, const Preview &preview,
          const Inspection &inspection, const ArtSupply &art);

    /// It is good until the event loop next runs.
    Scene scene(Side side) const;
    /// Has the views draw again, now or with the answer that the workspace is about to give.
    void refresh();

signals:
    void changed();

private:
    const Document &m_document;
    const Workspace &m_workspace;
    const Preview &m_preview;
    const Inspection &m_inspection;
    const ArtSupply &m_art;
};

} // namespace pathsmith
