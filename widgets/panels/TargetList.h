#pragma once

#include "core/live/LiveSearch.h"
#include "widgets/controls/Actions.h"

class QLabel;
class QListView;

namespace pathsmith {

class TargetModel;

/// Lists what is wrong with a world, and the chosen route's targets. A click on one goes there, and
/// shows its path or what is in its way. It is hidden on a single map while the route has none.
class TargetList : public QWidget {
    Q_OBJECT

public:
    TargetList(Document &document, const SearchSetup &setup, LiveSearch &live,
               const ViewSettings &viewSettings);

    /// Adds the commands on the chosen target.
    void addActionsTo(Menu &menu);

signals:
    void visibilityChanged();
    /// The map should show this point.
    void pointChosen(QPointF point);
    void levelChosen(const QString &name, CellId cell, const QString &sentence);

private:
    void refresh();
    void refreshActions();
    void choose(const QModelIndex &index);
    /// Null where none is chosen.
    const Target *chosenTarget() const;
    const Finding *chosenFinding() const;
    QString summary() const;
    void setIntended(bool isIntended);
    void leaveOut();

    Document &m_document;
    const SearchSetup &m_setup;
    ReachSession &m_session;
    TargetModel *m_model;
    QLabel *m_summary;
    QListView *m_list;
    /// The chosen finding, by its kind and its title, which outlast the rows.
    std::optional<std::pair<Finding::Kind, QString>> m_finding;
    QAction *m_intended = nullptr;
    QAction *m_leaveOut = nullptr;
    bool m_isRefreshing = false;
};

} // namespace pathsmith
