#pragma once

#include <QMessageBox>

#include <vector>

namespace pathsmith {

struct DialogAnswer {
    QString text;
    QMessageBox::ButtonRole role;
};

/// Asks for a decision, in plain text. The first answer is the default, and Esc means the one
/// with the RejectRole. Returns the role of the one chosen.
QMessageBox::ButtonRole decide(QWidget *parent, const QString &question, const QString &detail,
                               const std::vector<DialogAnswer> &answers);

/// Asks whether to go on with an edit that drops something. True at once where `loss` is empty.
bool acceptsLoss(QWidget *parent, const QString &edit, const QString &loss);

} // namespace pathsmith
