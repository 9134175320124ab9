#pragma once

#include "app/files/ProjectSaver.h"
#include "app/files/Samples.h"
#include "core/document/ProjectIo.h"

#include <QFileInfo>

namespace pathsmith {

/// Gives one window's document another project: a new one, a file's or a sample.
class ProjectOpener : public QObject {
    Q_OBJECT

public:
    ProjectOpener(QWidget &window, Document &document, ProjectSaver &saver, Jobs &jobs,
                  Messages &messages);

    /// With Always, even a format that leaves no doubt is previewed first.
    enum class Review : std::uint8_t { IfInDoubt, Always };

    void createNew();
    void createFromClipboard();
    void chooseAndOpen(Review when);
    void chooseAndOpenFolder();
    void open(const QString &path, Review when = Review::IfInDoubt);
    /// `then` is called once it is open.
    void openSample(const Sample &sample, const std::function<void()> &then = {});
    /// Opens the project file or the sample that was used last, in any window.
    void reopenLast();

signals:
    /// The user has chosen a sample.
    void sampleOpened();
    /// A level has been imported, or a sample opened that shows one.
    void levelImported();
    /// The file to open is no map, but the trace of a search.
    void traceChosen(const QString &path);

private:
    void adopt(const QFileInfo &file, ImportWithDigest reading, Review when);
    void adoptImport(const Import &import, const ProjectOrigin &origin);

    QWidget &m_window;
    Document &m_document;
    ProjectSaver &m_saver;
    Jobs &m_jobs;
    Messages &m_messages;
};

} // namespace pathsmith
