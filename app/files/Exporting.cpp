#include "app/files/Exporting.h"

#include "core/formats/LevelBackup.h"
#include "widgets/controls/Decision.h"
#include "widgets/editor/Jobs.h"

#include <QFileInfo>

namespace pathsmith {

namespace {

QString quotedFileName(const QString &path)
{
    return quoted(QFileInfo(path).fileName());
}

QStringList replacementWarnings(const ExportPlan &plan, Progress &progress)
{
    QStringList warnings;
    for (const QString &file : plan.files) {
        if (isForeignLevel(file))
            warnings << foreignLevelLoss(file, progress);
        else if (plan.asksBeforeReplacing && QFileInfo::exists(file))
            warnings << (file == plan.files.first()
                             ? rewritingLoss()
                             : tr("%1 will be replaced too.").arg(quotedFileName(file)));
    }
    return warnings;
}

bool agreesToExport(QWidget &window, const ExportPlan &plan, const QStringList &replacements)
{
    const QStringList warnings = replacements + plan.losses;
    std::vector<DialogAnswer> answers = {{tr("Export"), QMessageBox::AcceptRole},
                                         {tr("Cancel"), QMessageBox::RejectRole}};
    if (!replacements.isEmpty())
        std::ranges::reverse(answers);
    return warnings.isEmpty()
           || decide(&window, tr("Export to %1?").arg(quotedFileName(plan.files.first())),
                     warnings.join(u"\n\n"), answers)
                  == QMessageBox::AcceptRole;
}

void writeExport(Jobs &jobs, Messages &messages, const ExportPlan &plan)
{
    jobs.run(
        tr("Exporting…"),
        [plan](Progress &progress) {
            return writeWithBackups(plan.files, [&] { plan.write(progress); });
        },
        [&messages, path = plan.files.first(), remark = plan.remark](const QStringList &backups) {
            const QStringList done(tr("Exported %1.").arg(quotedFileName(path)));
            messages.note((done + backups + QStringList(remark)).join(u' ').trimmed());
        });
}

} // namespace

void runExport(QWidget &window, Jobs &jobs, Messages &messages, const ExportPlan &plan)
{
    jobs.run(
        tr("Exporting…"),
        [plan](Progress &progress) { return replacementWarnings(plan, progress); },
        [&window, &jobs, &messages, plan](const QStringList &replacements) {
            if (agreesToExport(window, plan, replacements))
                writeExport(jobs, messages, plan);
        });
}

} // namespace pathsmith
