#pragma once

#include "core/live/AnswerCheck.h"
#include "core/live/ArtLoader.h"
#include "widgets/editor/InspectedCell.h"
#include "widgets/editor/PaintPreview.h"

namespace pathsmith {

/// What the canvas draws: the live search's scene, with the level's art, the selection, the
/// preview, the way to the inspected cell and the user's own answer.
class SceneBuilder : public QObject {
    Q_OBJECT

public:
    SceneBuilder(const Document &document, const SearchSetup &setup, const LiveSearch &live,
                 const PaintPreview &preview, const InspectedCell &inspection, const ArtLoader &art,
                 const AnswerCheck &answer);

    /// It is good until the event loop next runs.
    Scene scene(Side side) const;
    /// Has the views draw again, now or with the answer that the live search is about to give.
    void refresh();

signals:
    void changed();

private:
    const Document &m_document;
    const SearchSetup &m_setup;
    const LiveSearch &m_live;
    const PaintPreview &m_preview;
    const InspectedCell &m_inspection;
    const ArtLoader &m_art;
    const AnswerCheck &m_answer;
    mutable std::shared_ptr<const std::vector<DoorMark>> m_doors; ///< Made when a frame needs them.
};

} // namespace pathsmith
