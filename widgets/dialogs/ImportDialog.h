#pragma once

#include "core/document/Document.h"
#include "core/formats/Format.h"
#include "widgets/dialogs/FormDialog.h"

namespace pathsmith {

class MapPreview;

/// Shows what a file's tiles, colours or tokens will become, and lets the user change that.
class ImportDialog : public FormDialog {
    Q_OBJECT

public:
    ImportDialog(const Import &import, const QString &fileName, QWidget *parent);

    const Project &project() const { return m_document.project(); }
    /// Whether the user has changed or decided anything that the file does not say.
    bool isEdited() const { return m_document.hasUnsavedWork(); }

private:
    void addWallQuestion();
    void refresh();

    Document m_document;
    QStringList m_notes;
    std::vector<TerrainId> m_wallCandidates;
    bool m_answered = false;
    MapPreview *m_preview;
};

} // namespace pathsmith
