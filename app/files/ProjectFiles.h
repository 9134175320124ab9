#pragma once

#include "core/document/FileWatch.h"
#include "core/document/Recovery.h"
#include "core/formats/Format.h"
#include "widgets/editor/Editor.h"

namespace pathsmith {

struct Sample;

/// Opens, imports, saves and recovers one window's document, and asks before any work is lost.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    explicit ProjectFiles(Editor &editor);

    /// What a start does: offers to restore lost work, and otherwise opens `path`, if it is given.
    void begin(const QString &path);

    void createNew();
    void createFromClipboard();
    void chooseAndOpen(bool alwaysReview);
    /// With `alwaysReview`, even a format that leaves no doubt is previewed first.
    void open(const QString &path, bool alwaysReview = false);
    void openSample(const Sample &sample);
    bool save();
    bool saveAs();
    bool saveTo(const QString &path);
    /// Whether the document may be dropped. Asks, and perhaps saves, if it is modified.
    bool maybeDiscard();

    /// Reads text as a typed grid, and lets the user review it.
    std::optional<Project> importText(const QString &text);
    /// Where a file dialog should start, with the document's name under another extension.
    QString suggestedPath(const QString &extension) const;

    static QStringList recentFiles();
    static void clearRecentFiles();

signals:
    /// The new window should begin() with `path`.
    void anotherWindowWanted(const QString &path);

private:
    bool offerRecovery();
    std::optional<Project> review(const Import &import, const QString &name);
    void adoptImport(Project project, const Import &import, Document::Origin origin);
    void onChangedOnDisk();
    static void remember(const QString &path);

    Editor &m_editor;
    Recovery m_recovery;
    FileWatch m_watch;
};

} // namespace pathsmith
