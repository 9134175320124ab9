#pragma once

#include "core/live/ReachSession.h"
#include "core/live/ViewSettings.h"

#include <QAbstractListModel>

namespace pathsmith {

/// The targets of the chosen route, the unreached first.
class TargetModel : public QAbstractListModel {
    Q_OBJECT

public:
    enum Role : std::uint16_t { OutcomeRole = Qt::UserRole, MarkRole, IsCurrentRole };

    TargetModel(const SearchSetup &setup, const ReachSession &session,
                const ViewSettings &viewSettings, QObject *parent)
        : QAbstractListModel(parent), m_setup(setup), m_session(session),
          m_viewSettings(viewSettings)
    {}

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() || !m_reach ? 0 : int(m_reach->order.size());
    }
    QVariant data(const QModelIndex &index, int role) const override;

    /// Tells the views of the session's latest answer.
    void refresh();
    bool isOf(const DrawableReach *reach) const { return m_reach.get() == reach; }
    std::uint32_t targetAt(int row) const { return m_reach->order[std::size_t(row)]; }
    QModelIndex indexOfTarget(std::uint32_t target) const;

private:
    QString outcomeOf(std::uint32_t target) const;
    QString placeOf(std::uint32_t target) const;

    const SearchSetup &m_setup;
    const ReachSession &m_session;
    const ViewSettings &m_viewSettings;
    std::shared_ptr<const DrawableReach> m_reach;
};

} // namespace pathsmith
