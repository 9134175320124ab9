#pragma once

#include <QDialog>

class QLineEdit;
class QListWidget;
class QMenuBar;

namespace pathsmith {

/// Finds a command of the menus by any words of its name, its menu or its tooltip.
class CommandSearch : public QDialog {
    Q_OBJECT

public:
    CommandSearch(const QMenuBar &menus, QWidget *parent);

    /// Null where nothing matches.
    QAction *chosen() const;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Command {
        QAction *action;
        QString menu; ///< Such as "File > Export".
    };

    void collect(const QWidget &menu, const QString &path);
    void showMatches();

    std::vector<Command> m_commands;
    QLineEdit *m_words;
    QListWidget *m_list;
};

} // namespace pathsmith
