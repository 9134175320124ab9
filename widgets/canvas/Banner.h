#pragma once

#include <QFrame>
#include <QTimer>

class QLabel;

namespace pathsmith {

/// A message under the map, in the legend's place. A note fades by itself, or goes with the next
/// edit; a failure stays until it is closed.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget *parent);

    void showNote(const QString &message);
    void showFailure(const QString &message);
    void hideNote();
    /// Hides it only if this is what it says.
    void withdraw(const QString &message);

    void setVisible(bool visible) override;

signals:
    /// It has come or gone, or says something else.
    void changed();

private:
    void showMessage(const QString &message, const char *role);

    QLabel *m_label;
    QTimer m_fade;
};

} // namespace pathsmith
