#pragma once

#include <QObject>

namespace pathsmith {

/// While it lives, opens the files that macOS hands to the program by an event, and not as
/// arguments.
class FileOpenEvents : public QObject {
public:
    FileOpenEvents();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
};

} // namespace pathsmith
