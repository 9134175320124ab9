#include "widgets/controls/Decision.h"

#include "core/base/Text.h"

#include <QPushButton>

namespace pathsmith {

QMessageBox::ButtonRole decide(QWidget *parent, const QString &question, const QString &detail,
                               const std::vector<DialogAnswer> &answers)
{
    QMessageBox box(parent);
    box.setWindowTitle(QStringLiteral("Pathsmith"));
    box.setTextFormat(Qt::PlainText);
    box.setText(question + QStringLiteral("\n\n") + detail);
    for (const DialogAnswer &answer : answers) {
        QPushButton *button = box.addButton(answer.text, answer.role);
        if (!box.defaultButton())
            box.setDefaultButton(button);
        if (answer.role == QMessageBox::RejectRole)
            box.setEscapeButton(button);
    }
    box.exec();
    return box.clickedButton() ? box.buttonRole(box.clickedButton()) : QMessageBox::RejectRole;
}

bool acceptsLoss(QWidget *parent, const QString &edit, const QString &loss)
{
    if (loss.isEmpty())
        return true;
    const std::vector<DialogAnswer> answers = {{tr("Go On"), QMessageBox::AcceptRole},
                                               {tr("Cancel"), QMessageBox::RejectRole}};
    return decide(parent, tr("%1 anyway?").arg(edit), loss, answers) == QMessageBox::AcceptRole;
}

} // namespace pathsmith
