#include "widgets/editor/Stage.h"

#include "widgets/look/Theme.h"

#include <QApplication>

namespace pathsmith {

Stage::Stage(const Document &document, const Workspace &workspace, const Preview &preview,
             const Inspection &inspection, const ArtSupply &art)
    : m_document(document), m_workspace(workspace), m_preview(preview), m_inspection(inspection),
      m_art(art)
{
    connect(&art, &ArtSupply::changed, this, &Stage::refresh);
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.selection && !change.touchesProject())
            refresh();
    });
    connect(&workspace, &Workspace::viewChanged, this, &Stage::changed);
    connect(&preview, &Preview::changed, this, &Stage::refresh);
    connect(&inspection, &Inspection::cellChanged, this, &Stage::refresh);
    connect(&inspection, &Inspection::pathChanged, this, &Stage::refresh);
}

Scene Stage::scene(Side side) const
{
    Scene scene = m_workspace.scene(side);
    scene.backdrop = ThemeColors::of(QApplication::palette()).backdrop();
    scene.selection = m_document.selection().isEmpty() ? nullptr : &m_document.selection();
    m_preview.addTo(scene);
    scene.art = m_art.source();
    if (side == m_workspace.activeSide() && m_inspection.path())
        scene.trails.push_back({m_inspection.path(), QColor(ink::focus)});
    return scene;
}

void Stage::refresh()
{
    if (!m_workspace.isHolding())
        emit changed();
}

} // namespace pathsmith
