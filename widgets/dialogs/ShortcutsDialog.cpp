#include "widgets/dialogs/ShortcutsDialog.h"

#include "core/base/Text.h"
#include "widgets/controls/Controls.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QMenu>
#include <QMenuBar>
#include <QScreen>
#include <QScrollArea>

namespace pathsmith {

namespace {

constexpr int columnCount = 3;

/// Two lists of plain lines, side by side. A table of rich text takes several times as long to
/// show.
struct ShortcutGroup {
    QString heading;
    QStringList keys = {};
    QStringList effects = {};
    QStringList pairs = {}; ///< For a screen reader.

    void add(const QString &key, const QString &effect)
    {
        keys << key;
        effects << effect;
        pairs << tr("%1: %2").arg(effect, key);
    }

    void add(const QMenu &menu)
    {
        for (const QAction *action : menu.actions()) {
            const QMenu *submenu = action->menu();
            if (submenu && submenu->property("summary").isValid())
                add(submenu->property("summary").toString(), action->iconText());
            else if (submenu)
                add(*submenu);
            else if (!action->shortcut().isEmpty())
                add(action->shortcut().toString(QKeySequence::NativeText),
                    action->iconText().remove(u'…'));
        }
    }

    /// With its heading and the gap above that.
    qsizetype lineCount() const { return keys.size() + 2; }
};

ShortcutGroup mouseBlock()
{
    ShortcutGroup block = {tr("Mouse")};
    block.add(tr("Left drag"), tr("Use the tool"));
    block.add(tr("Right drag"), tr("Erase"));
    block.add(tr("Alt+click"), tr("Pick a terrain"));
    block.add(tr("Shift+click"), tr("Line from the last stroke"));
    block.add(tr("Ctrl+click"), tr("Pin a cell"));
    block.add(tr("Drag S or G"), tr("Move it, with any tool"));
    block.add(tr("Wheel, pinch"), tr("Zoom"));
    block.add(tr("Middle drag"), tr("Pan"));
    return block;
}

QWidget *makePage(const std::vector<ShortcutGroup> &blocks)
{
    auto *page = new QWidget;
    auto *across = new QHBoxLayout(page);
    across->setSpacing(24);
    std::array<QGridLayout *, columnCount> columns = {};
    for (QGridLayout *&column : columns) {
        column = new QGridLayout;
        column->setAlignment(Qt::AlignTop);
        column->setHorizontalSpacing(14);
        column->setVerticalSpacing(4);
        column->setColumnStretch(1, 1);
        across->addLayout(column);
    }
    qsizetype total = 0;
    for (const ShortcutGroup &block : blocks)
        total += block.lineCount();
    for (qsizetype lines = 0; const ShortcutGroup &block : blocks) {
        QGridLayout *column = columns[(lines + block.lineCount() / 2) * columnCount / total];
        const int row = column->rowCount();
        QLabel *heading = plainLabel(block.heading, "heading");
        heading->setContentsMargins(0, column->count() == 0 ? 0 : 12, 0, 0);
        heading->setAccessibleDescription(block.pairs.join(u"; "));
        column->addWidget(heading, row, 0, 1, 2);
        column->addWidget(plainLabel(block.keys.join(u'\n'), "muted"), row + 1, 0);
        column->addWidget(plainLabel(block.effects.join(u'\n')), row + 1, 1);
        lines += block.lineCount();
    }
    return page;
}

} // namespace

ShortcutsDialog::ShortcutsDialog(const QMenuBar &menus, QWidget *parent) : QDialog(parent)
{
    setWindowTitle(tr("Shortcuts"));
    std::vector<ShortcutGroup> blocks = {mouseBlock()};
    for (const QAction *action : menus.actions())
        blocks.emplace_back(ShortcutGroup{action->iconText()}).add(*action->menu());
    auto *scroller = new QScrollArea;
    scroller->setAccessibleName(windowTitle());
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(makePage(blocks));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(scroller);
    layout->addWidget(buttons);
    resize(QSize(980, 620).boundedTo(screen()->availableSize() - QSize(0, 48)));
}

} // namespace pathsmith
