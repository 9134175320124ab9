#include "widgets/editor/SceneBuilder.h"

#include "core/paint/WorldMarks.h"
#include "widgets/controls/Theme.h"

#include <QApplication>

namespace pathsmith {

SceneBuilder::SceneBuilder(const Document &document, const SearchSetup &setup,
                           const LiveSearch &live, const PaintPreview &preview,
                           const InspectedCell &inspection, const ArtLoader &art,
                           const AnswerCheck &answer)
    : m_document(document), m_setup(setup), m_live(live), m_preview(preview),
      m_inspection(inspection), m_art(art), m_answer(answer)
{
    connect(&answer, &AnswerCheck::changed, this, &SceneBuilder::refresh);
    connect(&art, &ArtLoader::changed, this, &SceneBuilder::refresh);
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.touchesProject())
            m_doors.reset();
        if (change.selection && !change.touchesProject())
            refresh();
    });
    connect(&live, &LiveSearch::viewChanged, this, &SceneBuilder::changed);
    connect(&preview, &PaintPreview::changed, this, &SceneBuilder::refresh);
    connect(&inspection, &InspectedCell::cellChanged, this, &SceneBuilder::refresh);
    connect(&inspection, &InspectedCell::pathChanged, this, &SceneBuilder::refresh);
}

Scene SceneBuilder::scene(Side side) const
{
    Scene scene = m_live.scene(side);
    scene.backdrop = ThemeColors::of(QApplication::palette()).backdrop();
    scene.selection = m_document.selection().isEmpty() ? nullptr : &m_document.selection();
    m_preview.addTo(scene);
    m_answer.addTo(scene, side);
    scene.art = m_art.source();
    if (!m_doors)
        m_doors = doorMarksOf(m_document.project());
    scene.doors = m_doors;
    scene.pointedLevel = scene.map.shape->levelOf(
        m_inspection.hovered() != noCell ? m_inspection.hovered() : m_inspection.pinned());
    if (side == m_setup.activeSide() && m_inspection.path())
        scene.secondaryPaths.push_back({m_inspection.path(), QColor(ink::focus)});
    return scene;
}

void SceneBuilder::refresh()
{
    if (!m_live.isHolding())
        emit changed();
}

} // namespace pathsmith
