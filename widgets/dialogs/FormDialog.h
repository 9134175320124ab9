#pragma once

#include <QDialog>

#include <functional>
#include <optional>

class QFormLayout;
class QHBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace pathsmith {

/// A form with a remark under it, perhaps something beside it, and two buttons.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(const QString &title, const QString &acceptText, QWidget *parent);

    QFormLayout &form() const { return *m_form; }
    QLineEdit *addField(const char *name, const QString &label, const QString &text,
                        const QString &placeholder = {});
    /// Calls `read` now, and whenever a field is typed in. It returns the remark, or throws an
    /// Error that is the problem.
    void validate(std::function<QString()> read);
    void revalidate();
    enum class Remark : std::uint8_t { UnderForm, UnderWidget };

    void addBeside(QWidget *widget, Remark remark = Remark::UnderForm);

    void setRemark(const QString &text);
    /// Says why the form cannot be accepted, and refuses it until setRemark() is called.
    void setProblem(const QString &text);

    void accept() override;

protected:
    void showEvent(QShowEvent *event) override;

private:
    void showRemark(const QString &text, const char *role);

    QFormLayout *m_form;
    QHBoxLayout *m_columns;
    QLabel *m_remark;
    QPushButton *m_accept;
    std::function<QString()> m_read;
};

/// A number as a person would type it; empty for none.
QString typedText(std::optional<double> number);

} // namespace pathsmith
