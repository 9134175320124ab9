#include "widgets/parts/TerrainList.h"

#include "core/base/Limits.h"
#include "widgets/controls/Theme.h"
#include "widgets/parts/Swatch.h"

#include <QColorDialog>
#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace pathsmith {

namespace {

constexpr int swatchLeft = 24;
constexpr int nameLeft = 54;

class TerrainDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        const ThemeColors colors = ThemeColors::of(option.palette);
        const bool isName = index.column() == TerrainModel::Name;
        const QRect cell = option.rect;
        const auto &model = *static_cast<const TerrainModel *>(index.model());
        const bool isLast = index.column() + 1 == model.columnCount();
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setClipRect(cell);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setPen(Qt::NoPen);
            painter->setBrush(colors.selected);
            painter->drawRoundedRect(cell.adjusted(isName ? 0 : -12, 1, isLast ? 0 : 12, -1), 6, 6);
        }
        painter->setPen(colors.muted);
        if (isName) {
            paintKeyAndSwatch(*painter, option, index);
            painter->setPen(colors.text);
        }
        const bool isTable = !isName && model.columnCount() > TerrainModel::FirstUnit;
        if (isTable) {
            QFont font = option.font;
            font.setWeight(index.column() > TerrainModel::Cost && !model.isInherited(index)
                               ? QFont::DemiBold
                               : QFont::Normal);
            painter->setFont(font);
            painter->setPen(colors.text);
            painter->setOpacity(model.isInherited(index) ? 0.5 : 1);
        }
        const QRect room = cell.adjusted(isName ? nameLeft : 0, 0, isName || isTable ? 0 : -10, 0);
        painter->drawText(
            room,
            Qt::AlignVCenter | Qt::TextSingleLine
                | (isName ? Qt::AlignLeft : (isTable ? Qt::AlignHCenter : Qt::AlignRight)),
            option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, room.width()));
        painter->restore();
    }

    void updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option,
                              const QModelIndex &index) const override
    {
        editor->setGeometry(option.rect.adjusted(
            index.column() == TerrainModel::Name ? nameLeft - 6 : 0, 1, 0, -1));
    }

private:
    static void paintKeyAndSwatch(QPainter &painter, const QStyleOptionViewItem &option,
                                  const QModelIndex &index)
    {
        QFont smaller = option.font;
        smaller.setPointSizeF(smaller.pointSizeF() * 0.85);
        painter.setFont(smaller);
        if (index.row() < 9)
            painter.drawText(QRect(option.rect.topLeft(), QSize(swatchLeft, option.rect.height())),
                             Qt::AlignCenter, QString::number(index.row() + 1));
        painter.setFont(option.font);
        paintSwatch(painter,
                    {option.rect.left() + swatchLeft + 0.5, option.rect.center().y() - 8.5, 19, 19},
                    static_cast<const TerrainModel *>(index.model())->terrainAt(index.row()),
                    option.palette.text().color());
    }
};

/// The units' names, as tabs of which one is chosen.
class UnitHeader : public QHeaderView {
public:
    UnitHeader(const QString &chosen, QWidget *parent)
        : QHeaderView(Qt::Horizontal, parent), m_chosen(chosen)
    {
        setSectionsClickable(true);
        setFixedHeight(TerrainList::headerHeight);
        setAccessibleName(pathsmith::tr("Units"));
    }

protected:
    void paintSection(QPainter *painter, const QRect &rect, int section) const override
    {
        const ThemeColors colors = ThemeColors::of(palette());
        const Unit *unit = static_cast<const TerrainModel *>(model())->unitAt(section);
        const bool isChosen =
            section > TerrainModel::Name && (unit ? unit->name : QString()) == m_chosen;
        if (isChosen)
            painter->fillRect(rect.adjusted(3, rect.height() - 3, -3, -1), colors.accent);
        painter->setPen(isChosen ? colors.accent : colors.muted);
        painter->drawText(
            rect, Qt::AlignCenter,
            fontMetrics().elidedText(model()->headerData(section, Qt::Horizontal).toString(),
                                     Qt::ElideRight, rect.width() - 4));
    }

private:
    const QString &m_chosen;
};

} // namespace

TerrainList::TerrainList(Document &document)
    : m_document(document), m_model(new TerrainModel(document, this))
{
    setObjectName("terrainList");
    setAccessibleName(tr("Terrains"));
    setHorizontalHeader(new UnitHeader(m_unit, this));
    setModel(m_model);
    setItemDelegate(new TerrainDelegate(this));
    connect(m_model, &QAbstractItemModel::modelReset, this, &TerrainList::sizeColumns);
    connect(m_model, &QAbstractItemModel::headerDataChanged, this, &TerrainList::sizeColumns);
    sizeColumns();
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(rowHeight);
    setShowGrid(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed);
    setTabKeyNavigation(false);
    setMouseTracking(true);
}

void TerrainList::sizeColumns()
{
    constexpr int leastName = 112;
    const bool hasUnits = m_model->columnCount() > TerrainModel::FirstUnit;
    QHeaderView *header = horizontalHeader();
    header->setVisible(hasUnits);
    header->setSectionResizeMode(QHeaderView::Fixed);
    int costs = 0;
    for (int column = TerrainModel::Cost; column < m_model->columnCount(); ++column) {
        const int text = fontMetrics().horizontalAdvance(
            m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        header->resizeSection(column, hasUnits ? std::clamp(text + 12, 58, 84) : 80);
        costs += header->sectionSize(column);
    }
    m_neededWidth = leastName + costs;
    header->resizeSection(TerrainModel::Name,
                          std::max(hasUnits ? leastName : 0, viewport()->width() - costs));
    // Setting it lays the view out again, which in the middle of a resize would leave a stale
    // width.
    const auto policy = m_neededWidth > widest ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff;
    if (policy != horizontalScrollBarPolicy())
        setHorizontalScrollBarPolicy(policy);
}

void TerrainList::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    sizeColumns();
}

QSize TerrainList::sizeFor(int rows) const
{
    return {std::min(m_neededWidth, widest),
            rows * rowHeight + (horizontalHeader()->isHidden() ? 0 : headerHeight)
                + (m_neededWidth > widest ? horizontalScrollBar()->sizeHint().height() : 0)};
}

void TerrainList::markUnit(const QString &name)
{
    if (std::exchange(m_unit, name) != name) {
        for (int column = TerrainModel::Cost; column < m_model->columnCount(); ++column) {
            if (const Unit *unit = m_model->unitAt(column);
                unit ? unit->name == name : name.isEmpty())
                horizontalScrollBar()->setValue(columnViewportPosition(column) + horizontalOffset()
                                                + columnWidth(column) - viewport()->width());
        }
    }
    horizontalHeader()->viewport()->update();
}

Terrain TerrainList::shownAt(const QModelIndex &index) const
{
    return seenBy(m_model->unitAt(index.column()), m_model->terrainAt(index.row()));
}

void TerrainList::chooseColor(int row)
{
    const QModelIndex index = m_model->index(row, TerrainModel::Name);
    const QColor color = QColorDialog::getColor(index.data(Qt::DecorationRole).value<QColor>(),
                                                this, tr("Terrain Colour"));
    if (color.isValid())
        m_model->setData(index, color, Qt::DecorationRole);
}

void TerrainList::mousePressEvent(QMouseEvent *event)
{
    QTableView::mousePressEvent(event);
    m_pressed = event->button() == Qt::LeftButton ? indexAt(event->pos()) : QModelIndex();
    m_pressPoint = event->position();
    m_dragging = false;
    if (m_pressed.isValid())
        m_costAtPress = shownAt(m_pressed).cost;
}

void TerrainList::mouseMoveEvent(QMouseEvent *event)
{
    // A dialog or a menu may have taken the release.
    if (event->buttons() == Qt::NoButton)
        endDrag();
    const QModelIndex index = m_pressed.isValid() ? QModelIndex(m_pressed) : indexAt(event->pos());
    const bool onCost = index.column() >= TerrainModel::Cost && !shownAt(index).blocked;
    const QPointF moved = event->position() - m_pressPoint;
    if (!m_dragging && m_pressed.isValid() && moved.manhattanLength() > 4) {
        m_dragging = true;
        m_costEdit = onCost ? Edit(m_document, tr("Change cost")) : Edit();
    }
    if (onCost)
        viewport()->setCursor(Qt::SizeHorCursor);
    else
        viewport()->setCursor(m_dragging ? Qt::SizeVerCursor : Qt::ArrowCursor);
    if (m_dragging && onCost && m_pressed.isValid())
        dragCost(moved.x());
}

void TerrainList::dragCost(double distance)
{
    // The cost doubles every 50 pixels, in steps of two significant digits.
    const double cost =
        QString::number(m_costAtPress * std::exp2(distance / 50), 'g', 2).toDouble();
    m_costEdit.modify([&](Project &project) {
        TerrainModel::assignCost(project, m_pressed,
                                 std::clamp(cost, limits::minCost, limits::maxCost));
    });
}

void TerrainList::endDrag()
{
    m_pressed = QPersistentModelIndex();
    m_dragging = false;
    m_costEdit.commit();
}

bool TerrainList::viewportEvent(QEvent *event)
{
    if (event->type() == QEvent::WindowBlocked)
        endDrag();
    return QTableView::viewportEvent(event);
}

void TerrainList::mouseReleaseEvent(QMouseEvent *event)
{
    QTableView::mouseReleaseEvent(event);
    const QModelIndex pressed = m_dragging ? QModelIndex(m_pressed) : QModelIndex();
    endDrag();
    const int target = rowAt(event->pos().y());
    if (pressed.column() == TerrainModel::Name && target >= 0 && target != pressed.row())
        emit moveRequested(pressed.row(), target);
}

void TerrainList::mouseDoubleClickEvent(QMouseEvent *event)
{
    const int row = rowAt(event->pos().y());
    if (row >= 0 && event->pos().x() + horizontalOffset() < nameLeft - 6)
        chooseColor(row);
    else
        QTableView::mouseDoubleClickEvent(event);
}

} // namespace pathsmith
