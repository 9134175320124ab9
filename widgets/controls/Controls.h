#pragma once

#include "core/base/Choice.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QToolButton>

class QCheckBox;
class QFormLayout;
class QStyleOptionViewItem;

namespace pathsmith {

/// A label that never takes its text for markup. `role` picks its look from the style sheet.
QLabel *plainLabel(const QString &text = {}, const char *role = nullptr);

/// The same with word wrap.
QLabel *wrappingLabel(const QString &text = {}, const char *role = nullptr);

/// Changes a widget's look in the style sheet.
void setRole(QWidget *widget, const char *role);

/// Text that is safe as a tooltip, which would otherwise guess whether it is markup.
QString plainToolTip(const QString &text);

/// Text that is safe in a menu or on a button, where an ampersand marks a key.
QString plainMenuText(QString text);

/// A box with one item for each choice, in order, each explained by its tooltip.
QComboBox *choiceBox(std::span<const Choice> choices, const QString &name);

QCheckBox *checkBox(const QString &text, const QString &toolTip);
QToolButton *actionButton(QAction *action, int iconSize = 16);
/// A quiet, checkable button with a chevron, for showing and hiding what is under it.
QToolButton *foldButton(const QString &text, const QString &toolTip);
QFormLayout *formLayout();

/// Draws the rounded ground of a list's row, if it is selected or hovered, and returns the row's
/// area. The painter is left antialiased and without a pen.
QRect paintRowGround(QPainter &painter, const QStyleOptionViewItem &option);

/// Takes a name or a number that is still being typed as it stands, so that a command includes it.
void finishTyping();

/// Shows as few decimals as its value needs, and takes a point as well as the locale's separator.
class NumberBox : public QDoubleSpinBox {
public:
    NumberBox(double minimum, double maximum, double step, const QString &name);

    QString textFromValue(double value) const override;
    double valueFromText(const QString &text) const override;
    /// A number past a limit becomes that limit.
    void fixup(QString &text) const override;
    QValidator::State validate(QString &text, int &position) const override;

protected:
    void wheelEvent(QWheelEvent *event) override;
};

} // namespace pathsmith
