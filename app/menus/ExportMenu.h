#pragma once

#include "app/files/FileDialogs.h"
#include "app/files/ProjectFiles.h"
#include "widgets/look/Actions.h"

namespace pathsmith {

/// Writes the map in other formats, and the search as pictures and data.
class ExportMenu : public Menu {
    Q_OBJECT

public:
    ExportMenu(Editor &editor, const ProjectFiles &files, QWidget *parent);

private:
    void exportMap();
    void exportSearch(const QString &title, const QList<FileType> &types, bool asksForSize);

    Editor &m_editor;
    const ProjectFiles &m_files;
};

} // namespace pathsmith
