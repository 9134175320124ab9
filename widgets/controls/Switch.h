#pragma once

#include <QAbstractButton>

namespace pathsmith {

/// A sliding switch with a label, which stands for a checkable action.
class Switch : public QAbstractButton {
    Q_OBJECT

public:
    explicit Switch(QAction *action);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;
    /// The action decides.
    void nextCheckState() override {}
};

} // namespace pathsmith
