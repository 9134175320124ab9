#pragma once

#include "app/files/FileDialogs.h"
#include "app/files/LevelKeeper.h"
#include "core/formats/Format.h"
#include "widgets/editor/Jobs.h"
#include "widgets/editor/Stage.h"
#include "widgets/look/Actions.h"

namespace pathsmith {

/// Writes the map in other formats, and the search as pictures and data.
class ExportMenu : public Menu {
    Q_OBJECT

public:
    ExportMenu(QWidget &window, Document &document, const Workspace &workspace, Player &player,
               const Stage &stage, const Inspection &inspection, LevelKeeper &level, Jobs &jobs,
               Messages &messages);

    using Losses = std::vector<std::pair<const Format *, QStringList>>;

private:
    void exportMap();
    void exportMapAs(const Project &project, const Losses &all);
    void exportWorksheet();
    void exportSearch(const QString &title, const QList<FileType> &types, bool asksForSize);

    QWidget &m_window;
    Document &m_document;
    const Workspace &m_workspace;
    Player &m_player;
    const Stage &m_stage;
    const Inspection &m_inspection;
    LevelKeeper &m_level;
    Jobs &m_jobs;
    Messages &m_messages;
};

} // namespace pathsmith
