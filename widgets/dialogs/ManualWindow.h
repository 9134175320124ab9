#pragma once

#include <QWidget>

class QTextBrowser;

namespace pathsmith {

/// Shows the pages of docs/, which are built into the program.
class ManualWindow : public QWidget {
    Q_OBJECT

public:
    /// It has no parent, so that it can go behind the editor while a lesson is tried.
    ManualWindow();

    /// By its file's name, such as "guide.md".
    void showPage(const QString &name);

private:
    QTextBrowser *m_browser;
};

} // namespace pathsmith
