#include "app/files/AnswerInput.h"
#include "app/files/Importing.h"
#include "app/menus/Menus.h"
#include "core/edit/ClipData.h"
#include "core/export/Reports.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Decision.h"

#include <QApplication>
#include <QClipboard>
#include <QMainWindow>
#include <QMimeData>

namespace pathsmith {

namespace {

void copyCells(Document &document, Jobs &jobs, const std::function<void()> &then)
{
    const Map map = document.snapshot().map;
    if (document.selection().isEmpty())
        return;
    jobs.run(
        tr("Copying…"),
        [map, selection = document.selection()](const Progress &progress) {
            const CellClip clip = CellClip::lift(map, selection);
            return std::pair(clipBytes(clip, progress), clip.toText());
        },
        [then](const std::pair<QByteArray, QString> &forms) {
            auto *data = new QMimeData;
            data->setData(clipMimeType, forms.first);
            data->setText(forms.second);
            QApplication::clipboard()->setMimeData(data);
            then();
        });
}

/// Takes copied cells, rows of this map's symbols, or any typed grid. A list of cells may be an
/// answer to check.
void pasteCells(QWidget &window, const Document &document, Toolbox &toolbox, Jobs &jobs,
                AnswerCheck &answer, Messages &messages)
{
    const QMimeData *data = QApplication::clipboard()->mimeData();
    const QByteArray bytes = data ? data->data(clipMimeType) : QByteArray();
    const QString text = bytes.isEmpty() ? QApplication::clipboard()->text() : QString();
    if (bytes.isEmpty() && text.isEmpty()) {
        messages.note(tr("The clipboard holds no cells."));
        return;
    }
    const auto pasteGrid = [&document, &toolbox](const Import &typed) {
        toolbox.paste(clipFromGrid(typed.project.map, document.shape()));
    };
    jobs.run(
        tr("Pasting…"),
        [bytes, text, map = document.map()](Progress &progress) {
            std::optional<CellClip> clip =
                bytes.isEmpty() ? clipFromRows(text, map) : readClip(bytes, progress);
            const bool mayBeAnswer = !clip && looksLikeAnswer(text, map, progress);
            return std::pair(std::move(clip), mayBeAnswer);
        },
        [&window, &toolbox, &jobs, &answer, text,
         pasteGrid](const std::pair<std::optional<CellClip>, bool> &pasted) {
            const auto &[clip, mayBeAnswer] = pasted;
            QMessageBox::ButtonRole use = QMessageBox::NoRole;
            if (mayBeAnswer)
                use = decide(&window, tr("Check this as your program's answer?"),
                             tr("The clipboard holds a list of cells."),
                             {{tr("Check It"), QMessageBox::YesRole},
                              {tr("Paste as a Grid"), QMessageBox::NoRole},
                              {tr("Cancel"), QMessageBox::RejectRole}});
            if (clip)
                toolbox.paste(*clip);
            else if (use == QMessageBox::YesRole)
                answer.checkText(text.toUtf8());
            else if (use == QMessageBox::NoRole)
                reviewText(window, jobs, text, pasteGrid);
        });
}

void addHistory(Menu *menu, SharedActions &shared, Document &document, Toolbox &toolbox)
{
    QAction *undo = shared.undo =
        menu->add({"undo", tr("&Undo"), tr("Undo"), standardKeys(QKeySequence::Undo)},
                  [&toolbox] { toolbox.undo(); });
    QAction *redo = shared.redo =
        menu->add({"redo", tr("&Redo"), tr("Redo"),
                   standardKeys(QKeySequence::Redo, Qt::CTRL | Qt::SHIFT | Qt::Key_Z)},
                  [&document] { document.redo(); });
    undo->setIconText(tr("Undo"));
    redo->setIconText(tr("Redo"));
    const QUndoStack &stack = document.history();
    const auto update = [=, &stack, &outline = toolbox.tool<OutlineTool>()] {
        const QString step = outline.hasCorners() ? tr("Corner") : plainMenuText(stack.undoText());
        undo->setEnabled(stack.canUndo() || outline.hasCorners());
        undo->setText(tr("&Undo %1").arg(step).trimmed());
        redo->setEnabled(stack.canRedo());
        redo->setText(tr("&Redo %1").arg(plainMenuText(stack.redoText())).trimmed());
    };
    callNowAndOn(menu, stack, &QUndoStack::indexChanged, update);
    callNowAndOn(menu, toolbox, &Toolbox::changed, update);
}

} // namespace

Menu *makeEditMenu(QWidget &window, SharedActions &shared, Document &document,
                   const SearchSetup &setup, const LiveSearch &live, Toolbox &toolbox, Jobs &jobs,
                   AnswerCheck &answer, Messages &messages)
{

    SelectTool &select = toolbox.tool<SelectTool>();
    auto *menu = new Menu(tr("&Edit"), &window);
    addHistory(menu, shared, document, toolbox);
    menu->addSeparator();
    QList<QAction *> needCells;
    needCells << menu->add(
        {"cut", tr("Cu&t"), tr("Copy the selected cells, and erase them"),
         standardKeys(QKeySequence::Cut)},
        [&] { copyCells(document, jobs, [&select] { select.erase(tr("Cut")); }); });
    needCells << menu->add(
        {"copy", tr("&Copy"), tr("Copy the selected cells"), standardKeys(QKeySequence::Copy)},
        [&] { copyCells(document, jobs, [] {}); });
    menu->add({"paste", tr("&Paste"), tr("Paste cells as a floating stamp"),
               standardKeys(QKeySequence::Paste)},
              [&] { pasteCells(window, document, toolbox, jobs, answer, messages); });
    LinkTool &links = toolbox.tool<LinkTool>();
    QAction *erase =
        menu->add({"delete", tr("&Delete"), tr("Erase the selected cells, or the selected link"),
                   standardKeys(QKeySequence::Delete, Qt::Key_Delete)},
                  [&select, &links] {
                      if (links.selected() >= 0)
                          links.removeSelected();
                      else
                          select.erase(tr("Delete"));
                  });
    const QList<QAction *> flips = {
        menu->add({"flipAcross",
                   tr("Flip &Horizontally"),
                   tr("Mirror the selection or the stamp from left to right"),
                   {Qt::Key_X}},
                  [&select] { select.flip(Qt::Horizontal); }),
        menu->add({"flipDown",
                   tr("Flip &Vertically"),
                   tr("Mirror the selection or the stamp from top to bottom"),
                   {Qt::Key_Y}},
                  [&select] { select.flip(Qt::Vertical); }),
    };
    menu->addSeparator();
    menu->add({"selectAll", tr("Select &All"), tr("Select every cell"),
               standardKeys(QKeySequence::SelectAll)},
              [&document] { document.select(document.shape().allCells()); });
    needCells << menu->add({"selectNone",
                            tr("Select &None"),
                            tr("Drop the selection"),
                            {Qt::CTRL | Qt::SHIFT | Qt::Key_A}},
                           [&document] { document.select({}); });
    menu->addSeparator();
    QAction *copyPath = menu->add({"copyPath",
                                   tr("Copy the Pat&h"),
                                   tr("Copy the path as a table"),
                                   {Qt::CTRL | Qt::SHIFT | Qt::Key_C}},
                                  [&setup, &live] {
                                      if (const auto &search = live.session().search())
                                          QApplication::clipboard()->setText(pathTable(
                                              search->solution, setup.project().frame, u'\t'));
                                  });

    const auto update = [=, &document, &select, &links] {
        erase->setEnabled(!document.selection().isEmpty() || links.selected() >= 0);
        for (QAction *action : needCells + flips)
            action->setEnabled(!document.selection().isEmpty()
                               || (flips.contains(action) && select.isPending()));
    };
    callNowAndOn(menu, document, &Document::changed, update);
    callNowAndOn(menu, toolbox, &Toolbox::changed, update);
    callNowAndOn(menu, live, &LiveSearch::resultChanged, [=, &live] {
        copyPath->setEnabled(live.session().search()
                             && live.session().search()->solution.result.hasPath());
    });
    return menu;
}

} // namespace pathsmith
