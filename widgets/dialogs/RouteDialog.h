#pragma once

#include "core/map/Project.h"
#include "widgets/dialogs/FormDialog.h"

class QComboBox;
class QLineEdit;

namespace pathsmith {

/// Edits a route's name, stops and expectations.
class RouteDialog : public FormDialog {
    Q_OBJECT

public:
    RouteDialog(Route route, std::size_t index, const Project &project, QWidget *parent);

    /// As it was last valid.
    const Route &route() const { return m_route; }

private:
    QString read();
    std::vector<Place> placesIn(const QLineEdit &field) const;

    Route m_route;
    Project m_project; ///< For its shape, and the named objects of its level.
    QLineEdit *m_name;
    QLineEdit *m_start;
    QLineEdit *m_via;
    QLineEdit *m_goal;
    QComboBox *m_reachable;
    QComboBox *m_unit;
    QLineEdit *m_least;
    QLineEdit *m_greatest;
};

} // namespace pathsmith
