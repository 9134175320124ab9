#pragma once

#include <QDialog>

class QFormLayout;
class QHBoxLayout;
class QLabel;
class QPushButton;

namespace pathsmith {

/// A form with a remark under it, perhaps something beside it, and two buttons.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(const QString &title, const QString &acceptText, QWidget *parent);

    QFormLayout &form() const { return *m_form; }
    /// With `takesRemark`, the remark stands under the widget, and not under the form.
    void addBeside(QWidget *widget, bool takesRemark = false);

    void setRemark(const QString &text);
    /// Says why the form cannot be accepted, and refuses it until setRemark() is called.
    void setProblem(const QString &text);

    void accept() override;

protected:
    void showEvent(QShowEvent *event) override;

private:
    QFormLayout *m_form;
    QHBoxLayout *m_columns;
    QLabel *m_remark;
    QPushButton *m_accept;
};

} // namespace pathsmith
