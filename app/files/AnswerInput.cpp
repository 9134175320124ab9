#include "app/files/AnswerInput.h"

#include "app/files/RecentFiles.h"
#include "widgets/controls/Decision.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QRegularExpression>

namespace pathsmith {

void askForAnswer(QWidget &window, const Document &document, AnswerCheck &check)
{
    const QString copied = QApplication::clipboard()->text();
    QMessageBox::ButtonRole source = QMessageBox::NoRole;
    if (!copied.trimmed().isEmpty())
        source = decide(&window, tr("Check the text on the clipboard?"),
                        tr("It may be a path, or the cells explored in order. It begins with %1.")
                            .arg(quoted(copied.left(200).simplified())),
                        {{tr("Check It"), QMessageBox::YesRole},
                         {tr("Choose a File…"), QMessageBox::NoRole},
                         {tr("Cancel"), QMessageBox::RejectRole}});
    if (source == QMessageBox::YesRole)
        check.checkText(copied.toUtf8());
    if (source != QMessageBox::NoRole)
        return;
    const QString path =
        QFileDialog::getOpenFileName(&window, tr("Check My Answer"), folderNear(document.origin()));
    if (!path.isEmpty())
        check.checkFile(path);
}

bool looksLikeAnswer(const QString &text, const Map &map, const Progress &progress)
{
    static const QRegularExpression rowOfGrid(QStringLiteral(R"(\[\s*\d+(\s*,\s*\d+){2})"));
    if (!map.shape->grid() || text.contains(rowOfGrid))
        return false;
    try {
        const Answer answer = readAnswer(text.toUtf8(), map, {}, {}, progress);
        // The S and E of a typed maze would pass for two directions.
        return answer.pairs.size() > (answer.form == Answer::Form::Directions ? 2U : 1U);
    } catch (const Error &) {
        return false;
    }
}

} // namespace pathsmith
