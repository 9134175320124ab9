#pragma once

#include "core/live/ReachSession.h"
#include "core/live/ViewSettings.h"

#include <QAbstractListModel>

namespace pathsmith {

/// What is wrong with a world, and then the targets of the chosen route, the unreached first.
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
        return parent.isValid() ? 0
                                : int(m_findings.size() + (m_reach ? m_reach->order.size() : 0));
    }
    QVariant data(const QModelIndex &index, int role) const override;

    /// Tells the views of the session's latest answer.
    void refresh();
    bool isOf(const DrawableReach *reach) const { return m_reach.get() == reach; }
    /// Nothing for a finding.
    std::optional<std::uint32_t> targetAt(const QModelIndex &index) const;
    /// Null for a target.
    const Finding *findingAt(const QModelIndex &index) const;
    const std::vector<Finding> &findings() const { return m_findings; }
    QModelIndex indexOfTarget(std::uint32_t target) const;

private:
    static QVariant dataOf(const Finding &finding, int role);
    QString outcomeOf(std::uint32_t target) const;
    QString placeOf(std::uint32_t target) const;

    const SearchSetup &m_setup;
    const ReachSession &m_session;
    const ViewSettings &m_viewSettings;
    std::shared_ptr<const DrawableReach> m_reach;
    std::vector<Finding> m_findings;
};

} // namespace pathsmith
