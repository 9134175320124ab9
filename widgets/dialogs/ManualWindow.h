#pragma once

#include <QDialog>

class QTextBrowser;

namespace pathsmith {

/// Shows the pages of docs/, which are built into the program.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget *parent);

    /// By its file's name, such as "guide.md".
    void showPage(const QString &name);

private:
    QTextBrowser *m_browser;
};

} // namespace pathsmith
