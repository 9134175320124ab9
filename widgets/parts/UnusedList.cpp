#include "widgets/parts/UnusedList.h"

#include "widgets/controls/Controls.h"
#include "widgets/controls/Icons.h"
#include "widgets/controls/Theme.h"
#include "widgets/parts/RuleMenus.h"

#include <QBoxLayout>
#include <QMouseEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace pathsmith {
namespace {

constexpr int unusedRowHeight = 26;
constexpr int crossWidth = 28;

class UnusedDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem & /*option*/,
                   const QModelIndex & /*index*/) const override
    {
        return {80, unusedRowHeight};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        const ThemeColors colors = ThemeColors::of(option.palette);
        painter->save();
        QStyleOptionViewItem ground = option;
        ground.state.setFlag(QStyle::State_Selected, option.state.testFlag(QStyle::State_HasFocus));
        const QRect row = paintRowGround(*painter, ground);
        const int iconTop = row.center().y() - 5;
        themedIcon("plus", colors.muted).paint(painter, {row.left() + 7, iconTop, 12, 12});
        themedIcon("close", colors.muted).paint(painter, {row.right() - 17, iconTop, 12, 12});

        const QRect text = row.adjusted(26, 0, -crossWidth, 0);
        const QString count = index.data(Qt::UserRole).toString();
        painter->setPen(colors.muted);
        painter->drawText(text, Qt::AlignRight | Qt::AlignVCenter, count);
        painter->setPen(colors.text);
        painter->drawText(text, Qt::AlignVCenter | Qt::TextSingleLine,
                          option.fontMetrics.elidedText(
                              index.data().toString(), Qt::ElideMiddle,
                              text.width() - option.fontMetrics.horizontalAdvance(count) - 8));
        painter->restore();
    }
};

} // namespace

UnusedList::UnusedList(RuleEdits &edits) : m_edits(edits)
{
    setObjectName("unusedList");
    setAccessibleName(tr("What no rule uses"));
    setItemDelegate(new UnusedDelegate(this));
    setUniformItemSizes(true);
    setMouseTracking(true);
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    viewport()->setCursor(Qt::PointingHandCursor);
    connect(&edits.document(), &Document::changed, this, [this](const Change &change) {
        if (change.source || change.terrains)
            findUnused();
    });
    findUnused();
}

QWidget *UnusedList::withHeading()
{
    auto *box = new QWidget;
    auto *layout = new QVBoxLayout(box);
    layout->setContentsMargins(0, 10, 0, 0);
    layout->setSpacing(2);
    QLabel *heading = plainLabel(tr("Left open: click to block"), "heading");
    heading->setIndent(8);
    layout->addWidget(heading);
    layout->addWidget(this);
    box->hide();
    connect(this, &UnusedList::filled, box, [this, box] { box->setVisible(count() > 0); });
    return box;
}

void UnusedList::findUnused()
{
    if (!m_edits.level()) {
        m_worker.cancel();
        fill({});
        return;
    }
    Project project = m_edits.document().project();
    // Without the cells, the job does not make the next brush stroke copy them.
    project.map.cells = Cells();
    m_worker.run([project](const Progress &progress) { return unusedSelectors(project, progress); },
                 [this](const std::vector<UnusedSelector> &unused) { fill(unused); });
}

void UnusedList::fill(const std::vector<UnusedSelector> &unused)
{
    constexpr int mostRows = 3;
    if (std::exchange(m_unused, unused) == unused)
        return;
    const int row = currentRow();
    clear();
    for (const UnusedSelector &each : unused) {
        auto *item = new QListWidgetItem(each.selector, this);
        item->setData(Qt::UserRole, countText(each.cells));
        item->setToolTip(plainToolTip(
            tr("No rule uses %1, which lies on %2 left open. Click to block it, or right-click for "
               "another terrain. The cross dismisses it for good.")
                .arg(each.selector, cellsText(each.cells))));
    }
    setCurrentRow(std::min(row, count() - 1));
    setFixedHeight(std::min(count(), mostRows) * unusedRowHeight + 2 * frameWidth());
    emit filled();
}

bool UnusedList::event(QEvent *event)
{
    // Otherwise the window's own commands would take these keys.
    if (event->type() == QEvent::ShortcutOverride) {
        const int key = static_cast<QKeyEvent *>(event)->key();
        if (key == Qt::Key_Delete || key == Qt::Key_Return || key == Qt::Key_Enter) {
            event->accept();
            return true;
        }
    }
    return QListWidget::event(event);
}

bool UnusedList::viewportEvent(QEvent *event)
{
    if (event->type() == QEvent::MouseMove)
        m_edits.lightUp(indexAt(static_cast<QMouseEvent *>(event)->pos()).data().toString());
    else if (event->type() == QEvent::Leave)
        m_edits.lightUp({});
    return QListWidget::viewportEvent(event);
}

void UnusedList::keyPressEvent(QKeyEvent *event)
{
    if (currentItem() && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        m_edits.block(currentItem()->text());
    else if (currentItem() && event->key() == Qt::Key_Delete)
        m_edits.dismiss(currentItem()->text());
    else
        QListWidget::keyPressEvent(event);
}

void UnusedList::mouseReleaseEvent(QMouseEvent *event)
{
    QListWidget::mouseReleaseEvent(event);
    const QListWidgetItem *item = itemAt(event->pos());
    if (std::exchange(m_isSecondClick, false) || !item || event->button() != Qt::LeftButton)
        return;
    if (event->pos().x() >= viewport()->width() - crossWidth)
        m_edits.dismiss(item->text());
    else
        m_edits.block(item->text());
}

/// The next entry has moved under the pointer by then, and is not meant.
void UnusedList::mouseDoubleClickEvent(QMouseEvent * /*event*/)
{
    m_isSecondClick = true;
}

void UnusedList::contextMenuEvent(QContextMenuEvent *event)
{
    const QListWidgetItem *item =
        event->reason() == QContextMenuEvent::Mouse ? itemAt(event->pos()) : currentItem();
    if (!item)
        return;
    auto *menu = new Menu({}, this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addTerrainChoices(menu, m_edits.document().map().terrains,
                      [this, selector = item->text()](std::optional<TerrainId> terrain) {
                          m_edits.add(selector, terrain);
                      });
    menu->popup(event->globalPos());
}

} // namespace pathsmith
