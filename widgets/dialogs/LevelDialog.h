#pragma once

#include "core/formats/Format.h"
#include "core/live/ArtLoader.h"
#include "widgets/dialogs/FormDialog.h"
#include "widgets/editor/RuleEdits.h"

namespace pathsmith {

class MapPreview;

/// Shows what the rules make of a level before it is imported, and lets the user change them.
class LevelDialog : public FormDialog {
    Q_OBJECT

public:
    /// `project` must be linked to a level that has been read.
    LevelDialog(const Project &project, const QString &fileName, QWidget *parent);
    ~LevelDialog() override;

    /// Linked, unless the user chose a copy.
    Project project() const;
    /// Whether the user has changed anything that the file does not say.
    bool isEdited() const { return m_document.hasUnsavedWork(); }

    void accept() override;

private:
    void addChoices();
    void addSwapBox();
    void addLists();
    /// Reads the level as the choices now say.
    void readAgain();
    void refresh();

    Messages m_messages;
    Document m_document;
    Jobs m_jobs{*this, m_document, m_messages};
    PaintPreview m_light{m_document, m_messages};
    RuleEdits m_edits{m_document, m_jobs, m_light};
    ArtLoader m_art{m_document};
    LevelRequest m_request;
    QLabel *m_heading;
    MapPreview *m_preview;
};

} // namespace pathsmith
