#include "app/menus/Menus.h"
#include "core/export/Reports.h"
#include "core/formats/ClipData.h"
#include "widgets/look/Controls.h"

#include <QApplication>
#include <QClipboard>
#include <QMainWindow>
#include <QMimeData>

namespace pathsmith {

namespace {

bool copyCells(Editor &editor)
{
    QByteArray bytes;
    QString text;
    const bool made =
        editor.runJob(tr("Copying…"), [&, map = editor.map(),
                                       selection = editor.selection()](const Progress &progress) {
            const Clip clip = Clip::lift(map, selection);
            bytes = clipBytes(clip, progress);
            text = clip.toText();
        });
    if (made) {
        auto *data = new QMimeData;
        data->setData(clipMimeType, bytes);
        data->setText(text);
        QApplication::clipboard()->setMimeData(data);
    }
    return made;
}

/// Takes copied cells, rows of this map's symbols, or any typed grid.
void pasteCells(const MenuContext &context)
{
    Editor &editor = context.editor;
    const QMimeData *data = QApplication::clipboard()->mimeData();
    const QByteArray bytes = data ? data->data(clipMimeType) : QByteArray();
    const QString text = bytes.isEmpty() ? QApplication::clipboard()->text() : QString();
    if (bytes.isEmpty() && text.isEmpty()) {
        emit editor.noted(tr("The clipboard holds no cells."));
        return;
    }
    std::optional<Clip> clip;
    if (!editor.runJob(tr("Pasting…"), [&, map = editor.map()](Progress &progress) {
            clip = bytes.isEmpty() ? clipFromRows(text, map) : readClip(bytes, progress);
        }))
        return;
    if (const std::optional<Project> typed = clip ? std::nullopt : context.files.importText(text))
        clip = clipFromGrid(typed->map, editor.shape());
    if (clip)
        context.toolbox.paste(*clip);
}

void addHistory(Menu *menu, Document &document)
{
    QAction *undo = menu->add({"undo", tr("&Undo"), tr("Undo"), standardKeys(QKeySequence::Undo)},
                              [&document] { document.undo(); });
    QAction *redo = menu->add({"redo", tr("&Redo"), tr("Redo"),
                               standardKeys(QKeySequence::Redo, Qt::CTRL | Qt::SHIFT | Qt::Key_Z)},
                              [&document] { document.redo(); });
    undo->setIconText(tr("Undo"));
    redo->setIconText(tr("Redo"));
    const QUndoStack &stack = document.undoStack();
    const auto update = [=, &stack] {
        undo->setEnabled(stack.canUndo());
        undo->setText(tr("&Undo %1").arg(plainMenuText(stack.undoText())).trimmed());
        redo->setEnabled(stack.canRedo());
        redo->setText(tr("&Redo %1").arg(plainMenuText(stack.redoText())).trimmed());
    };
    follow(menu, stack, &QUndoStack::indexChanged, update);
}

} // namespace

Menu *makeEditMenu(const MenuContext &context)
{
    Editor &editor = context.editor;
    SelectTool &select = context.toolbox.selectTool();
    auto *menu = new Menu(tr("&Edit"), &context.window);
    addHistory(menu, editor.document());
    menu->addSeparator();
    QList<QAction *> needCells;
    needCells << menu->add({"cut", tr("Cu&t"), tr("Copy the selected cells, and erase them"),
                            standardKeys(QKeySequence::Cut)},
                           [&editor, &select] {
                               if (copyCells(editor))
                                   select.erase(tr("Cut"));
                           });
    needCells << menu->add(
        {"copy", tr("&Copy"), tr("Copy the selected cells"), standardKeys(QKeySequence::Copy)},
        [&editor] { copyCells(editor); });
    menu->add({"paste", tr("&Paste"), tr("Paste cells as a floating stamp"),
               standardKeys(QKeySequence::Paste)},
              [context] { pasteCells(context); });
    needCells << menu->add({"delete", tr("&Delete"), tr("Erase the selected cells"),
                            standardKeys(QKeySequence::Delete, Qt::Key_Delete)},
                           [&select] { select.erase(tr("Delete")); });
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
              [&editor] { editor.setSelection(editor.shape().allCells()); });
    needCells << menu->add({"selectNone",
                            tr("Select &None"),
                            tr("Drop the selection"),
                            {Qt::CTRL | Qt::SHIFT | Qt::Key_A}},
                           [&editor] { editor.setSelection({}); });
    menu->addSeparator();
    QAction *copyPath = menu->add({"copyPath",
                                   tr("Copy the Pat&h"),
                                   tr("Copy the path as a table"),
                                   {Qt::CTRL | Qt::SHIFT | Qt::Key_C}},
                                  [&editor] {
                                      if (const auto &search = editor.session().search())
                                          QApplication::clipboard()->setText(pathTable(
                                              search->solution, editor.project().world, u'\t'));
                                  });

    const auto update = [=, &editor, &select] {
        for (QAction *action : needCells + flips)
            action->setEnabled(!editor.selection().isEmpty()
                               || (flips.contains(action) && select.isPending()));
    };
    follow(menu, editor, &Editor::selectionChanged, update);
    follow(menu, context.toolbox, &Toolbox::changed, update);
    follow(menu, editor, &Editor::resultChanged, [=, &editor] {
        copyPath->setEnabled(editor.session().search()
                             && editor.session().search()->solution.result.hasPath());
    });
    return menu;
}

} // namespace pathsmith
