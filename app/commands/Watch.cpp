#include "app/commands/Watch.h"

#include "core/document/FileWatch.h"
#include "core/document/ProjectIo.h"
#include "core/io/Files.h"

#include <QCoreApplication>
#include <QDir>
#include <QTimer>

namespace pathsmith {
namespace {

class Watch {
public:
    Watch(const Invocation &invocation, const std::function<ExitStatus(const Loader &)> &answer)
        : m_invocation(invocation), m_answer(answer)
    {
        m_retry.setSingleShot(true);
        QObject::connect(&m_retry, &QTimer::timeout, [this] { look(); });
        QObject::connect(&m_watch, &FileWatch::changed, [this] { look(); });
        m_retry.start(0);
    }

private:
    void look()
    {
        // A failure may be for want of a file that is not being watched yet.
        constexpr int patienceMilliseconds = 1000;
        if (m_isUnread || !areUnchanged(m_files))
            answer();
        m_watch.watch(pathsOf(m_files));
        if (m_isUnread)
            m_retry.start(patienceMilliseconds);
        else if (!areUnchanged(m_files))
            m_retry.start(0);
    }

    void answer()
    {
        // The working folder may itself have been swapped for another of the same name.
        QDir::setCurrent(m_workingFolder.path());
        std::vector<LevelFile> files;
        const auto load = [&](const QString &path) {
            const QString absolutePath = m_workingFolder.absoluteFilePath(path);
            files.push_back({absolutePath, digestOfFile(absolutePath)});

            m_isUnread = true;
            Import import = m_invocation.load(path);
            m_isUnread = false;
            if (const std::optional<LevelSource> &source = import.project.source)
                files.insert(files.end(), source->level->files.begin(), source->level->files.end());
            return import;
        };
        try {
            m_answer(load);
            m_failure.clear();
            m_files = std::move(files);
        } catch (const OutputError &error) {
            Invocation::note(error.message());
            QCoreApplication::exit(int(ExitStatus::BadInput));
        } catch (const std::exception &) {
            const QString cause = currentErrorMessage();
            if (std::exchange(m_failure, cause) != cause)
                Invocation::note(cause);
            if (!m_isUnread || m_files.size() < files.size())
                m_files = std::move(files);
        }
    }

    const Invocation &m_invocation;
    const std::function<ExitStatus(const Loader &)> &m_answer;
    const QDir m_workingFolder = QDir::current();
    std::vector<LevelFile> m_files; ///< As the last answer found them.
    QString m_failure;
    bool m_isUnread = true; ///< A map could not be loaded.
    FileWatch m_watch;
    QTimer m_retry;
};

} // namespace

QCommandLineOption watchOption()
{
    return {"watch", tr("Answer again whenever the file or its level changes, until interrupted.")};
}

ExitStatus answerOrWatch(const Invocation &invocation,
                         const std::function<ExitStatus(const Loader &load)> &answer)
{
    if (!invocation.has("watch"))
        return answer([&](const QString &path) { return invocation.load(path); });
    invocation.checkFlags();
    Watch watch(invocation, answer);
    return ExitStatus(QCoreApplication::exec());
}

} // namespace pathsmith
