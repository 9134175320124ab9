#pragma once

#include "tests/support/Driver.h"

namespace pathsmith {

/// Does whatever can be done, in no sensible order, and never waits for a search. It answers
/// dialogs at random.
class Monkey {
public:
    enum class Scope : std::uint8_t {
        OneProject, ///< It opens no other, and leaves its size alone.
        Anything,   ///< It also changes the open file from outside.
    };

    Monkey(Driver &user, std::uint64_t seed, Scope scope);

    void act();
    /// Lets go of the mouse, and saves at path().
    void save();
    QString path() const { return m_folder.filePath("monkey.pathsmith"); }
    int dialogs() const { return m_dialogs; }

    /// Whether the last thing written from outside is still there, or was given up knowingly.
    bool keptTheOutsideChange() const;
    /// Changes the file from outside, if it is open and nothing would keep a reload waiting.
    bool changeTheOpenFile();

private:
    void use(QAction &action);
    void answer(QDialog &dialog);
    void useMouse();
    void changeSetting();
    void typeASelector();
    void guardTheRoutes();
    void changeTheFile();
    void writeSample();

    Driver &m_user;
    Random m_random;
    Scope m_scope;
    QObject m_context;
    Folder m_folder;
    QList<QAction *> m_actions;
    bool m_pressed = false;
    int m_dialogs = 0;
    QByteArray m_outside; ///< Written from outside, and neither loaded nor overwritten on purpose.
};

} // namespace pathsmith
