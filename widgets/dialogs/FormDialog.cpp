#include "widgets/dialogs/FormDialog.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "widgets/controls/Controls.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace pathsmith {

FormDialog::FormDialog(const QString &title, const QString &acceptText, QWidget *parent)
    : QDialog(parent), m_form(formLayout()), m_columns(new QHBoxLayout),
      m_remark(wrappingLabel({}, "muted"))
{
    setWindowTitle(title);
    m_form->setVerticalSpacing(8);
    m_remark->setObjectName("remark");
    m_remark->setMinimumWidth(300);
    m_remark->setAlignment(Qt::AlignTop);
    auto *left = new QVBoxLayout;
    left->addLayout(m_form);
    left->addWidget(m_remark, 1);
    m_columns->setSpacing(18);
    m_columns->addLayout(left);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    m_accept = buttons->addButton(acceptText, QDialogButtonBox::AcceptRole);
    m_accept->setObjectName("accept");
    m_accept->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &FormDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 18, 18, 14);
    layout->setSpacing(12);
    layout->setSizeConstraint(QLayout::SetMinimumSize);
    layout->addLayout(m_columns, 1);
    layout->addWidget(buttons);
}

QString typedText(std::optional<double> number)
{
    return number ? exactNumber(*number).replace(u'.', QLocale().decimalPoint()) : QString();
}

QLineEdit *FormDialog::addField(const char *name, const QString &label, const QString &text,
                                const QString &placeholder)
{
    auto *field = new QLineEdit(text);
    field->setObjectName(name);
    field->setAccessibleName(QString(label).remove(u'&'));
    field->setPlaceholderText(placeholder);
    form().addRow(label, field);
    connect(field, &QLineEdit::textEdited, this, &FormDialog::revalidate);
    return field;
}

void FormDialog::validate(std::function<QString()> read)
{
    m_read = std::move(read);
    revalidate();
}

void FormDialog::revalidate()
{
    try {
        setRemark(m_read());
    } catch (const Error &error) {
        setProblem(error.message());
    }
}

void FormDialog::addBeside(QWidget *widget, Remark remark)
{
    auto *right = new QVBoxLayout;
    right->addWidget(widget, 1);
    m_columns->addLayout(right, 1);
    if (remark == Remark::UnderWidget) {
        m_columns->itemAt(0)->layout()->removeWidget(m_remark);
        right->addWidget(m_remark);
    }
}

void FormDialog::setRemark(const QString &text)
{
    showRemark(text, "muted");
    m_accept->setEnabled(true);
}

void FormDialog::setProblem(const QString &text)
{
    showRemark(text, "bad");
    m_accept->setEnabled(false);
}

void FormDialog::showRemark(const QString &text, const char *role)
{
    m_remark->setText(text);
    setRole(m_remark, role);
    // A window does not grow with wrapped text by itself, and the fields would be squeezed.
    if (isVisible()) {
        layout()->activate();
        resize(width(), std::max(height(), layout()->totalHeightForWidth(width())));
    }
}

void FormDialog::showEvent(QShowEvent *event)
{
    // The buttons were made before the fields, but typing should begin in the first field.
    m_accept->parentWidget()->findChildren<QPushButton *>().constFirst()->setFocus();
    for (int tries = 0; tries < 2 && qobject_cast<QPushButton *>(focusWidget()); ++tries)
        focusNextChild();
    QDialog::showEvent(event);
}

void FormDialog::accept()
{
    // A number that is still being typed counts, and may turn out to be a problem.
    for (QAbstractSpinBox *box : findChildren<QAbstractSpinBox *>())
        box->interpretText();
    if (m_accept->isEnabled())
        QDialog::accept();
}

} // namespace pathsmith
