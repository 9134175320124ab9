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
    /// Each of `levels` has the name of a world's level as its data.
    CommandSearch(const QMenuBar &menus, const QList<QAction *> &levels, QWidget *parent);

    /// Null where nothing matches.
    QAction *chosen() const;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Command {
        QAction *action;
        QString menu; ///< Such as "File > Export".
        QString name;
    };

    void collect(const QWidget &menu, const QString &path);
    void showMatches();

    std::vector<Command> m_commands;
    QLineEdit *m_words;
    QListWidget *m_list;
};

} // namespace pathsmith
