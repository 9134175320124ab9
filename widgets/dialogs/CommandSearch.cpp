#include "widgets/dialogs/CommandSearch.h"

#include "widgets/controls/Controls.h"
#include "widgets/controls/Theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QPainter>
#include <QStyledItemDelegate>

namespace pathsmith {

namespace {

enum CommandRole : std::uint16_t { CommandIndex = Qt::UserRole, CommandPlace };

class CommandDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*index*/) const override
    {
        return {80, option.fontMetrics.height() + 12};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        const ThemeColors colors = ThemeColors::of(option.palette);
        painter->save();
        const QRect row = paintRowGround(*painter, option).adjusted(8, 0, -8, 0);
        const QString place = index.data(CommandPlace).toString();
        painter->setPen(colors.muted);
        painter->drawText(row, Qt::AlignRight | Qt::AlignVCenter, place);
        painter->setPen(index.flags().testFlag(Qt::ItemIsEnabled) ? colors.text : colors.muted);
        painter->drawText(row, Qt::AlignVCenter | Qt::TextSingleLine,
                          option.fontMetrics.elidedText(
                              index.data().toString(), Qt::ElideRight,
                              row.width() - option.fontMetrics.horizontalAdvance(place) - 12));
        painter->restore();
    }
};

/// Its text in the menu, without the mark of its key.
QString commandName(const QAction &action)
{
    return QAction(action.text()).iconText().remove(u'…');
}

} // namespace

CommandSearch::CommandSearch(const QMenuBar &menus, const QList<QAction *> &levels, QWidget *parent)
    : QDialog(parent), m_words(new QLineEdit), m_list(new QListWidget)
{
    setWindowTitle(tr("Find a Command"));
    collect(menus, {});
    for (QAction *level : levels)
        m_commands.push_back({level, tr("Go to the level"), level->data().toString()});
    m_words->setObjectName("commandWords");
    m_words->setAccessibleName(windowTitle());
    m_words->setPlaceholderText(levels.isEmpty()
                                    ? tr("Type what you want to do")
                                    : tr("Type what you want to do, or a level's name"));
    m_words->installEventFilter(this);
    m_list->setObjectName("commandList");
    m_list->setAccessibleName(tr("Commands"));
    m_list->setItemDelegate(new CommandDelegate(this));
    m_list->setUniformItemSizes(true);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->setMouseTracking(true);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_words);
    layout->addWidget(m_list);
    resize(560, 380);

    const auto acceptIfChosen = [this] {
        if (chosen())
            accept();
    };
    connect(m_words, &QLineEdit::textChanged, this, &CommandSearch::showMatches);
    connect(m_words, &QLineEdit::returnPressed, this, acceptIfChosen);
    connect(m_list, &QListWidget::itemClicked, this, acceptIfChosen);
    showMatches();
}

QAction *CommandSearch::chosen() const
{
    const QListWidgetItem *item = m_list->currentItem();
    QAction *action = item ? m_commands[item->data(CommandIndex).toUInt()].action : nullptr;
    return action && action->isEnabled() ? action : nullptr;
}

void CommandSearch::collect(const QWidget &menu, const QString &path)
{
    for (QAction *action : menu.actions()) {
        if (!action->isVisible() || action->isSeparator())
            continue;
        if (QMenu *submenu = action->menu())
            collect(*submenu, path.isEmpty() ? commandName(*action)
                                             : path + QStringLiteral(" > ") + commandName(*action));
        else
            m_commands.push_back({action, path, commandName(*action)});
    }
}

void CommandSearch::showMatches()
{
    const QStringList words = m_words->text().split(u' ', Qt::SkipEmptyParts);
    const auto hasAll = [&](const QString &text) {
        return std::ranges::all_of(
            words, [&](const QString &word) { return text.contains(word, Qt::CaseInsensitive); });
    };
    // Those that can be used come first, and among them, those whose own name matches.
    std::vector<std::pair<int, uint>> matches;
    for (uint index = 0; index < m_commands.size(); ++index) {
        const auto &[action, menu, name] = m_commands[index];
        const std::array fits = {name.startsWith(m_words->text().trimmed(), Qt::CaseInsensitive),
                                 hasAll(name), hasAll(menu + u' ' + name),
                                 hasAll(menu + u' ' + name + u' ' + action->toolTip())};
        if (fits.back())
            matches.emplace_back(
                int(std::ranges::count(fits, false)) + (action->isEnabled() ? 0 : 4), index);
    }
    std::ranges::sort(matches);
    m_list->clear();
    for (const auto &[rank, index] : matches) {
        const auto &[action, menu, name] = m_commands[index];
        const QString key = action->shortcut().toString(QKeySequence::NativeText);
        auto *item = new QListWidgetItem(name, m_list);
        item->setData(CommandIndex, index);
        item->setData(CommandPlace, key.isEmpty() ? menu : menu + QStringLiteral(" · ") + key);
        item->setToolTip(action->toolTip());
        item->setFlags(item->flags().setFlag(Qt::ItemIsEnabled, action->isEnabled()));
    }
    m_list->setCurrentRow(0);
}

bool CommandSearch::eventFilter(QObject *watched, QEvent *event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp
        || key == Qt::Key_PageDown)
        return QApplication::sendEvent(m_list, event);
    return QDialog::eventFilter(watched, event);
}

} // namespace pathsmith
