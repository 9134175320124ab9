#pragma once

#include "core/live/CostLayerWatcher.h"
#include "core/live/LevelWatcher.h"
#include "core/live/LiveSearch.h"
#include "widgets/editor/Jobs.h"

namespace pathsmith {

/// A window's dealings with the file of a linked level: following it, telling what a reload did,
/// finding it again and writing onto it.
class LinkedLevelCommands : public QObject {
    Q_OBJECT

public:
    LinkedLevelCommands(QWidget &window, Document &document, const LiveSearch &live, Jobs &jobs,
                        Messages &messages);

    LevelWatcher &watcher() { return m_watcher; }
    const CostLayerWatcher &costLayer() const { return m_costLayer; }

    /// Asks for the level's file, and links to that.
    void find();
    /// Whether the level is a sample's, which is inside the program.
    bool isBuiltIn() const;
    /// Asks for a folder, copies the level's files there, and links to the copy.
    void copyOut();
    bool canWriteCosts() const;
    void writeCosts();
    void setBorders(Borders borders);
    /// Turning it on also writes them now.
    void setWritesCostsOnSave(bool on);
    /// Writes the costs if the project asks for that, and otherwise says if they are out of date.
    void onProjectSaved();

private:
    void linkTo(const QString &path);
    void showProblem();
    void noteVerdicts();

    QWidget &m_window;
    Document &m_document;
    const LiveSearch &m_live;
    Jobs &m_jobs;
    Messages &m_messages;
    LevelWatcher m_watcher;
    CostLayerWatcher m_costLayer{m_document};
    QString m_failure;                   ///< What the user was last told of the problem.
    std::vector<bool> m_wereSound;       ///< For each route, when all were last checked.
    std::optional<QStringList> m_report; ///< The notes of a reload whose routes are being checked.
};

} // namespace pathsmith
