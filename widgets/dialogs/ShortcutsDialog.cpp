#include "widgets/dialogs/ShortcutsDialog.h"

#include "core/base/Text.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QMenu>
#include <QMenuBar>
#include <QTextBrowser>

namespace pathsmith {

namespace {

QString heading(const QString &text)
{
    return QStringLiteral("<tr><td colspan='2' style='padding-top:12px'><b>%1</b></td></tr>")
        .arg(text.toHtmlEscaped());
}

QString row(const QString &keys, const QString &text)
{
    return QStringLiteral(
               "<tr><td style='padding-right:14px;white-space:nowrap'>%1</td><td>%2</td></tr>")
        .arg(keys.toHtmlEscaped(), text.toHtmlEscaped());
}

QString rowsOf(const QMenu &menu)
{
    QString rows;
    for (const QAction *action : menu.actions()) {
        if (action->menu())
            rows += action->menu()->property("summary").isValid()
                        ? row(action->menu()->property("summary").toString(), action->iconText())
                        : rowsOf(*action->menu());
        else if (!action->shortcut().isEmpty())
            rows += row(action->shortcut().toString(QKeySequence::NativeText),
                        action->iconText().remove(u'…'));
    }
    return rows;
}

QString mouseRows()
{
    return heading(tr("Mouse")) + row(tr("Left drag"), tr("Use the tool"))
           + row(tr("Right drag"), tr("Erase")) + row(tr("Alt+click"), tr("Pick a terrain"))
           + row(tr("Shift+click"), tr("Line from the last stroke"))
           + row(tr("Ctrl+click"), tr("Pin a cell"))
           + row(tr("Drag S or G"), tr("Move it, with any tool"))
           + row(tr("Wheel, pinch"), tr("Zoom")) + row(tr("Middle drag"), tr("Pan"));
}

} // namespace

ShortcutsDialog::ShortcutsDialog(const QMenuBar &menus, QWidget *parent) : QDialog(parent)
{
    setWindowTitle(tr("Shortcuts"));
    QStringList blocks = {mouseRows()};
    for (const QAction *action : menus.actions())
        blocks << heading(action->iconText()) + rowsOf(*action->menu());
    const qsizetype share = blocks.join(u' ').count(u"<tr>") / 3;
    QString html = QStringLiteral("<table width='100%'><tr><td><table>");
    for (qsizetype column = 1, rows = 0; const QString &block : std::as_const(blocks)) {
        if (rows + block.count(u"<tr>") / 2 > share * column && column < 3) {
            html += QStringLiteral("</table></td><td><table>");
            ++column;
        }
        html += block;
        rows += block.count(u"<tr>");
    }
    auto *text = new QTextBrowser;
    text->setAccessibleName(windowTitle());
    text->setHtml(html + QStringLiteral("</table></td></tr></table>"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(text);
    layout->addWidget(buttons);
    resize(980, 660);
}

} // namespace pathsmith
