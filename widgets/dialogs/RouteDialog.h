#pragma once

#include "core/map/Project.h"
#include "widgets/dialogs/FormDialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace pathsmith {

/// Edits a route's name, stops, goals and expectations.
class RouteDialog : public FormDialog {
    Q_OBJECT

public:
    RouteDialog(Route route, std::size_t index, const Project &project, QWidget *parent);

    /// As it was last valid.
    const Route &route() const { return m_route; }

private:
    void addGoalFields();
    /// A menu of the terrains and classes that can be goals.
    void addGoalMenu();
    QString read();
    void readGoals(Route &route) const;
    std::vector<Place> placesIn(const QLineEdit &field) const;

    Route m_route;
    Project m_project; ///< For its shape, and the named objects of its level.
    QLineEdit *m_name;
    QLineEdit *m_start;
    QLineEdit *m_via;
    QLineEdit *m_goal = nullptr;
    QLineEdit *m_except = nullptr;
    QComboBox *m_need;
    QCheckBox *m_beside;
    QCheckBox *m_noTraps;
    QComboBox *m_reachable;
    QComboBox *m_unit;
    QLineEdit *m_least;
    QLineEdit *m_greatest;
};

} // namespace pathsmith
