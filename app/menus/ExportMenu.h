#pragma once

#include "app/files/FileDialogs.h"
#include "app/files/LinkedLevelCommands.h"
#include "core/export/Worksheet.h"
#include "core/formats/Format.h"
#include "widgets/controls/Actions.h"
#include "widgets/editor/Jobs.h"
#include "widgets/editor/SceneBuilder.h"

namespace pathsmith {

/// Writes the map in other formats, and the search as pictures and data.
class ExportMenu : public Menu {
    Q_OBJECT

public:
    ExportMenu(QWidget &window, Document &document, const SearchSetup &setup,
               const LiveSearch &live, Player &player, const SceneBuilder &scenes,
               const InspectedCell &inspection, LinkedLevelCommands &level, Jobs &jobs,
               Messages &messages);

    using Losses = std::vector<std::pair<const Format *, QStringList>>;

private:
    void exportMap();
    void exportMapAs(const Project &project, const Losses &all);
    void exportKeepOutMask();
    void exportWorksheet();
    void exportSearch(const QString &title, const QList<FileType> &types,
                      AnswerKey key = AnswerKey::Included);

    QWidget &m_window;
    Document &m_document;
    const SearchSetup &m_setup;
    const LiveSearch &m_live;
    Player &m_player;
    const SceneBuilder &m_scenes;
    const InspectedCell &m_inspection;
    LinkedLevelCommands &m_level;
    Jobs &m_jobs;
    Messages &m_messages;
};

} // namespace pathsmith
