#include "widgets/controls/Controls.h"

#include "widgets/controls/Icons.h"
#include "widgets/controls/Theme.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QCheckBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStyle>
#include <QStyledItemDelegate>
#include <QWheelEvent>

#include <map>

namespace pathsmith {

namespace {

/// Qt 6.4 closes a box's list on Enter, and then offers the same key to the window's shortcuts.
class EnterKeeper : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() == QEvent::ShortcutOverride)
            event->accept();
        return false;
    }
};

/// Layouts ask a wrapped label for its height many times whenever a neighbour changes, and QLabel
/// shapes its text anew for each answer. This one remembers them.
class MeasuredLabel : public QLabel {
public:
    int heightForWidth(int width) const override
    {
        constexpr std::size_t mostWidths = 16;
        if (Appearance appearance(text(), font(), contentsMargins(), minimumSize(), margin(),
                                  indent(), wordWrap());
            appearance != m_appearance || m_heights.size() > mostWidths) {
            m_appearance = std::move(appearance);
            m_heights.clear();
        }
        if (!m_heights.contains(width))
            m_heights[width] = QLabel::heightForWidth(width);
        return m_heights[width];
    }

private:
    using Appearance = std::tuple<QString, QFont, QMargins, QSize, int, int, bool>;

    mutable Appearance m_appearance;
    mutable std::map<int, int> m_heights;
};

} // namespace

QLabel *plainLabel(const QString &text, const char *role)
{
    auto *label = new MeasuredLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QLabel *wrappingLabel(const QString &text, const char *role)
{
    QLabel *label = plainLabel(text, role);
    label->setWordWrap(true);
    return label;
}

void setRole(QWidget *widget, const char *role)
{
    if (widget->property("role") == role)
        return;
    widget->setProperty("role", role);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
}

QString plainToolTip(const QString &text)
{
    return text.isEmpty() ? text : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

QString plainMenuText(QString text)
{
    return text.replace(u'&', QStringLiteral("&&"));
}

QComboBox *choiceBox(std::span<const Choice> choices, const QString &name)
{
    auto *box = new QComboBox;
    box->setAccessibleName(name);
    box->setToolTip(name);
    box->setFocusPolicy(Qt::TabFocus);
    box->setMaxVisibleItems(16);
    box->view()->installEventFilter(new EnterKeeper(box));
    box->setItemDelegate(new QStyledItemDelegate(box));
    for (const Choice &choice : choices) {
        box->addItem(tr(choice.label), QString::fromLatin1(choice.key));
        box->setItemData(box->count() - 1, tr(choice.explanation), Qt::ToolTipRole);
    }
    return box;
}

QCheckBox *checkBox(const QString &text, const QString &toolTip)
{
    auto *box = new QCheckBox(text);
    box->setAccessibleName(text);
    box->setToolTip(toolTip);
    box->setFocusPolicy(Qt::TabFocus);
    return box;
}

QToolButton *actionButton(QAction *action, int iconSize)
{
    auto *button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(action->iconText());
    button->setIconSize({iconSize, iconSize});
    button->setAutoRaise(true);
    return button;
}

QToolButton *foldButton(const QString &text, const QString &toolTip)
{
    auto *button = new QToolButton;
    button->setProperty("role", "fold");
    button->setText(text);
    button->setAccessibleName(text);
    button->setToolTip(toolTip);
    button->setCheckable(true);
    button->setIconSize({14, 14});
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto showChevron = [button](bool open) {
        button->setIcon(themedIcon(open ? "down" : "right"));
    };
    QObject::connect(button, &QToolButton::toggled, button, showChevron);
    showChevron(false);
    return button;
}

QRect paintRowGround(QPainter &painter, const QStyleOptionViewItem &option)
{
    const QRect row = option.rect.adjusted(0, 1, 0, -1);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    if (option.state & (QStyle::State_Selected | QStyle::State_MouseOver)) {
        const ThemeColors colors = ThemeColors::of(option.palette);
        painter.setBrush(option.state.testFlag(QStyle::State_Selected) ? colors.selected
                                                                       : colors.hovered);
        painter.drawRoundedRect(row, 6, 6);
    }
    return row;
}

void finishTyping()
{
    QWidget *focus = QApplication::focusWidget();
    if (auto *box = qobject_cast<QAbstractSpinBox *>(focus))
        box->interpretText();
    else if (qobject_cast<QLineEdit *>(focus))
        focus->clearFocus();
}

QFormLayout *formLayout()
{
    auto *form = new QFormLayout;
    form->setContentsMargins({});
    form->setHorizontalSpacing(12);
    form->setVerticalSpacing(6);
    form->setLabelAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

NumberBox::NumberBox(double minimum, double maximum, double step, const QString &name)
{
    setDecimals(step >= 1 && minimum >= 1 ? 0 : 6);
    setRange(minimum, maximum);
    setSingleStep(step);
    setAccessibleName(name);
    setToolTip(name);
    setKeyboardTracking(false);
    setFocusPolicy(Qt::StrongFocus);
}

QString NumberBox::textFromValue(double value) const
{
    return shortNumber(value, 7, locale());
}

double NumberBox::valueFromText(const QString &text) const
{
    return parseTypedNumber(text, locale()).value_or(value());
}

void NumberBox::fixup(QString &text) const
{
    text = textFromValue(std::clamp(valueFromText(text), minimum(), maximum()));
}

QValidator::State NumberBox::validate(QString &text, int & /*position*/) const
{
    if (const std::optional<double> number = parseTypedNumber(text, locale()))
        return *number >= minimum() && *number <= maximum() ? QValidator::Acceptable
                                                            : QValidator::Intermediate;
    return parseTypedNumber(text + u'0', locale()) ? QValidator::Intermediate : QValidator::Invalid;
}

void NumberBox::wheelEvent(QWheelEvent *event)
{
    // Scrolling a panel must not change what passes under the pointer.
    if (hasFocus())
        QDoubleSpinBox::wheelEvent(event);
    else
        event->ignore();
}

} // namespace pathsmith
