#include "widgets/parts/RuleList.h"

#include "core/level/AvailableSelectors.h"
#include "core/level/Selector.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Icons.h"
#include "widgets/controls/Theme.h"
#include "widgets/parts/RuleMenus.h"
#include "widgets/parts/Swatch.h"

#include <QCompleter>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace pathsmith {
namespace {

class RuleDelegate : public QStyledItemDelegate {
public:
    RuleDelegate(const RuleEdits &edits, QObject *parent)
        : QStyledItemDelegate(parent), m_edits(edits)
    {}

    QSize sizeHint(const QStyleOptionViewItem & /*option*/,
                   const QModelIndex & /*index*/) const override
    {
        return {80, RuleList::rowHeight};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        const ThemeColors colors = ThemeColors::of(option.palette);
        painter->save();
        const QRect row = paintRowGround(*painter, option);
        const QRect picture(row.left() + 7, row.center().y() - 13, 28, 28);
        painter->setBrush(colors.canvas);
        painter->drawRoundedRect(picture.adjusted(-1, -1, 1, 1), 3, 3);
        if (const auto icon = index.data(Qt::DecorationRole).value<QIcon>(); icon.isNull())
            themedIcon("rule", colors.muted).paint(painter, picture.adjusted(6, 6, -6, -6));
        else
            icon.paint(painter, picture);

        QRect text = row.adjusted(44, 4, -6, -4);
        painter->setPen(colors.text);
        painter->drawText(
            text, Qt::AlignTop | Qt::TextSingleLine,
            option.fontMetrics.elidedText(index.data().toString(), Qt::ElideMiddle, text.width()));
        paintSwatch(*painter, {text.left() + 0.5, text.bottom() - 12.5, 11, 11},
                    static_cast<const RuleModel *>(index.model())->terrainAt(index.row()),
                    colors.text);
        QFont smaller = option.font;
        smaller.setPointSizeF(smaller.pointSizeF() * 0.9);
        painter->setFont(smaller);
        painter->setPen(colors.muted);
        text.setLeft(text.left() + 17);
        painter->drawText(
            text, Qt::AlignBottom | Qt::TextSingleLine,
            painter->fontMetrics().elidedText(index.data(RuleModel::summaryRole).toString(),
                                              Qt::ElideMiddle, text.width()));
        painter->restore();
    }

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                          const QModelIndex & /*index*/) const override
    {
        auto *field = new QLineEdit(parent);
        auto *completer = new QCompleter(offeredSelectors(*m_edits.level()), field);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        completer->setFilterMode(Qt::MatchContains);
        field->setCompleter(completer);
        field->setAccessibleName(pathsmith::tr("Selector"));
        return field;
    }

    void updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option,
                              const QModelIndex & /*index*/) const override
    {
        editor->setGeometry(option.rect.adjusted(40, 6, -2, -6));
    }

private:
    const RuleEdits &m_edits;
};

} // namespace

RuleList::RuleList(RuleEdits &edits)
    : m_edits(edits), m_model(new RuleModel(edits, this)), m_menu(new Menu(tr("R&ules"), this))
{
    setObjectName("ruleList");
    setAccessibleName(tr("Rules"));
    setModel(m_model);
    setItemDelegate(new RuleDelegate(edits, this));
    setUniformItemSizes(true);
    setMouseTracking(true);
    setEditTriggers(DoubleClicked | EditKeyPressed);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumHeight(2 * rowHeight);
    setContextMenuPolicy(Qt::CustomContextMenu);
    addCommands();

    connect(this, &QWidget::customContextMenuRequested, this,
            [this](QPoint at) { m_menu->popup(mapToGlobal(at)); });
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, &RuleList::refresh);
    connect(m_model, &QAbstractItemModel::dataChanged, this, &RuleList::refresh);
    connect(m_model, &QAbstractItemModel::modelReset, this, [this] {
        setCurrentIndex(m_model->index(m_model->rowCount() - 1));
        refresh();
    });
    setCurrentIndex(m_model->index(m_model->rowCount() - 1));
    refresh();
}

void RuleList::addCommands()
{
    const auto when = [this](QAction *action, std::function<bool()> holds,
                             const char *icon = nullptr) {
        m_conditions.emplace_back(action, std::move(holds));
        if (icon) {
            action->setIcon(themedIcon(icon));
            m_buttons << action;
        }
    };
    const auto hasRule = [this] { return currentIndex().isValid(); };
    when(
        m_menu->add({"addRule", tr("&Add Rule…"),
                     tr("Choose among the level's layers, classes and properties")},
                    [this] {
                        QStringList selectors =
                            offeredSelectors(*m_edits.level()).mid(0, mostNewRules - 1);
                        popUpNewRules(m_edits, selectors << QStringLiteral("near:2"), this,
                                      QCursor::pos());
                    }),
        [] { return true; }, "plus");
    when(m_menu->add({"removeRule", tr("Re&move Rule"), tr("Remove this rule")},
                     [this] { m_edits.remove(chosen()); }),
         hasRule, "minus");
    m_menu->addSeparator();
    when(m_menu->add({"chooseRuleTerrain", tr("&Terrain…"), tr("Give this rule another terrain")},
                     [this] {
                         auto *terrains = new Menu({}, this);
                         terrains->setAttribute(Qt::WA_DeleteOnClose);
                         addTerrainChoices(terrains, m_edits.document().map().terrains,
                                           [this](std::optional<TerrainId> terrain) {
                                               m_edits.setTerrain(chosen(), terrain);
                                           });
                         terrains->popup(QCursor::pos());
                     }),
         [=, this] {
             return hasRule() && !Selector::parse(currentIndex().data().toString()).makesLinks();
         });
    when(m_menu->add({"editRule", tr("&Edit Selector"), tr("Type what this rule selects")},
                     [this] {
                         emit showRequested();
                         edit(currentIndex());
                     }),
         hasRule);
    when(
        m_menu->add({"ruleUp", tr("Move &Up"), tr("Move this rule up; later rules win")},
                    [this] { moveBy(-1); }),
        [this] { return currentIndex().row() > 0; }, "up");
    when(
        m_menu->add({"ruleDown", tr("Move &Down"), tr("Move this rule down; later rules win")},
                    [this] { moveBy(1); }),
        [=, this] { return hasRule() && currentIndex().row() + 1 < m_model->rowCount(); }, "down");
    m_menu->addSeparator();
    when(m_menu->add({"restoreRules", tr("&Restore Proposed Rules"),
                      tr("Bring back the proposed rules that you removed or changed, and what you "
                         "dismissed")},
                     [this] { m_edits.restoreProposals(); }),
         [this] { return !m_edits.document().project().source->declined.isEmpty(); });
}

void RuleList::moveBy(int rows)
{
    const int target = currentIndex().row() + rows;
    m_edits.move(chosen(), std::size_t(target));
    setCurrentIndex(m_model->index(target));
}

void RuleList::refresh()
{
    for (const auto &[action, holds] : m_conditions)
        action->setEnabled(m_edits.level() && holds());
}

bool RuleList::viewportEvent(QEvent *event)
{
    if (event->type() == QEvent::MouseMove)
        m_edits.lightUp(indexAt(static_cast<QMouseEvent *>(event)->pos()).data().toString());
    else if (event->type() == QEvent::Leave)
        m_edits.lightUp({});
    return QListView::viewportEvent(event);
}

} // namespace pathsmith
