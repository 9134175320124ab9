#pragma once

#include "core/base/Progress.h"

#include <QPointer>
#include <QProgressDialog>
#include <QTimer>

#include <functional>
#include <memory>

namespace pathsmith {

/// Shows a job's progress and a Cancel button, once the user has waited for more than a moment. It
/// blocks only its own window.
class WaitDialog : public QObject {
    Q_OBJECT

public:
    static constexpr std::chrono::milliseconds patience{300};

    /// It comes up by itself only while `isWaitedFor` says so.
    WaitDialog(QWidget &window, std::function<bool()> isWaitedFor);

    void begin(const QString &label, std::shared_ptr<Progress> progress);
    void show();
    void end();
    bool isShown() const { return m_dialog != nullptr; }

private:
    QWidget &m_window;
    QString m_label;
    std::shared_ptr<Progress> m_progress;
    QPointer<QProgressDialog> m_dialog;
    QTimer m_poll;
};

} // namespace pathsmith
