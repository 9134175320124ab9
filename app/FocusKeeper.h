#pragma once

#include <QWidget>

namespace pathsmith {

/// Keeps a window's keys going to its map, except while the user types or moves about with Tab.
class FocusKeeper : public QObject {
public:
    explicit FocusKeeper(QWidget &map);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QWidget &m_map;
    bool m_isTabbing = false;
};

} // namespace pathsmith
