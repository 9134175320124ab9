#pragma once

#include "app/files/LinkedLevelCommands.h"
#include "app/files/ProjectOpener.h"
#include "app/files/ProjectReloader.h"
#include "app/files/RecoveryOffer.h"
#include "app/layout/WindowLayout.h"
#include "app/menus/SharedActions.h"
#include "widgets/editor/RouteGuard.h"
#include "widgets/editor/SceneBuilder.h"
#include "widgets/tools/InspectMode.h"

#include <QMainWindow>

namespace pathsmith {

class LessonBar;
class Presentation;

/// Owns the parts of one editor, and hands each what it needs. No part knows this class.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Starts with the first sample.
    MainWindow();
    ~MainWindow() override;

    /// Shows a window that deletes itself when it is closed.
    static MainWindow *openAnother();
    /// Closes every window, unless the user stops at one that has unsaved work.
    static void closeAll();

    enum class LastProject : std::uint8_t { Ignore, Reopen };

    /// What a start does. It offers to restore lost work. Otherwise it opens `path` or, if that is
    /// empty, perhaps the last project.
    void begin(const QString &path, LastProject last);
    void open(const QString &path) { m_opener.open(path); }

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    bool event(QEvent *event) override;

private:
    /// The tests' stand-in for a user, which looks at the parts to see what its input did.
    friend class Driver;

    void addTools();
    void addMenus();
    void addPanels();
    void addRulePanel();
    void addInspectPanel();
    void addCanvas();
    void onDocumentChanged();
    void onMapChanged(const Change &change);
    /// Opens another window, which begins with `path`, once the current event is over.
    void beginAnother(const QString &path);

    Messages m_messages;
    Document m_document;

    Player m_player;
    SearchSetup m_setup{m_document};
    ViewSettings m_viewSettings{m_document};
    LiveSearch m_live{m_document, m_setup, m_viewSettings, m_player};
    Jobs m_jobs{*this, m_document, m_messages};
    RouteGuard m_guard{m_document, m_jobs, m_messages};
    Camera m_camera;
    Brush m_brush{m_document};
    PaintPreview m_preview{m_document, m_messages};
    InspectedCell m_inspection{m_document, m_live, m_player, m_messages};
    ArtLoader m_art{m_document};
    AnswerCheck m_answer{m_document, m_setup, m_player};
    SceneBuilder m_scenes{m_document, m_setup, m_live, m_preview, m_inspection, m_art, m_answer};
    RuleEdits m_rules{m_document, m_jobs, m_preview};
    StopDrag m_stopDrag{m_document, m_setup, m_live};
    Toolbox m_toolbox{m_document, m_stopDrag, m_inspection, m_camera, m_messages};
    InspectMode m_inspectMode{m_toolbox, m_brush};
    SharedActions m_actions;
    LessonBar *m_lessons = nullptr;
    Presentation *m_presentation = nullptr;
    Menu *m_mapMenu = nullptr;
    Menu *m_viewMenu = nullptr;
    ProjectSaver m_saver{*this, m_document, m_jobs};
    ProjectOpener m_opener{*this, m_document, m_saver, m_jobs, m_messages};
    ProjectReloader m_reloader{*this, m_document, m_jobs, m_messages};
    LinkedLevelCommands m_level{*this, m_document, m_live, m_jobs, m_messages};
    RecoveryOffer m_recovery{*this, m_document, m_jobs, m_messages};
    WindowLayout m_layout{*this, m_setup, m_viewSettings, m_player, m_camera};
    QPoint m_drift;          ///< The link's, as the camera last heard of it.
    bool m_quitting = false; ///< It is being closed by closeAll().
};

} // namespace pathsmith
