#pragma once

#include "core/live/LiveSearch.h"

#include <QAbstractListModel>

namespace pathsmith {

/// A project's routes, each with its cost and whether it meets its expectations.
class RouteModel : public QAbstractListModel {
    Q_OBJECT

public:
    enum Role : std::uint16_t { SummaryRole = Qt::UserRole, VerdictRole };
    enum class Verdict : std::uint8_t { Pending, Unchecked, Passed, Failed };

    RouteModel(const SearchSetup &setup, const LiveSearch &live, const ViewSettings &viewSettings,
               QObject *parent);

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : m_count;
    }
    QVariant data(const QModelIndex &index, int role) const override;

    /// Tells the views of the latest routes and results.
    void refresh();

private:
    const SearchSetup &m_setup;
    const LiveSearch &m_live;
    const ViewSettings &m_viewSettings;
    int m_count = 0;
};

} // namespace pathsmith
