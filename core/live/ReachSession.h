#pragma once

#include "core/base/Worker.h"
#include "core/live/SearchSetup.h"
#include "core/paint/DrawableReach.h"

namespace pathsmith {

/// Keeps what the chosen route's start can reach up to date in the background, and the target that
/// the user has picked out. After an edit the last result stays until the next, so that the map
/// does not blink.
class ReachSession : public QObject {
    Q_OBJECT

public:
    /// Stops work, and takes the result for an old one.
    void outdate();
    /// Drops the result as well.
    void forget();
    /// Works out a result unless there is a current one. `solution` is that of the setup's route.
    void update(const SearchSetup &setup, const Solution &solution);

    /// Null where there is nothing to show.
    const std::shared_ptr<const DrawableReach> &reach() const { return m_reach; }
    bool isCurrent() const { return m_input && !m_worker.isBusy(); }
    bool isBusy() const { return m_worker.isBusy() || m_choiceWorker.isBusy(); }

    /// Picks out one of reach()'s targets, or none.
    void choose(std::optional<std::uint32_t> target);
    std::optional<std::uint32_t> choice() const { return m_choice; }
    /// Null until it is ready.
    const std::shared_ptr<const ChosenTarget> &chosen() const { return m_chosen; }

signals:
    void changed();
    void failed(const QString &message);

private:
    /// What a result is made from.
    struct Input {
        Project project;
        Route route;
        PreparedData prepared;
    };

    void accept(std::shared_ptr<const DrawableReach> reach);
    void followChoice();
    void giveUp(const QString &cause);

    std::shared_ptr<const Input> m_input; ///< Null once it is outdated.
    std::shared_ptr<const DrawableReach> m_reach;
    std::optional<std::uint32_t> m_choice;
    std::shared_ptr<const ChosenTarget> m_chosen;
    Worker m_worker{std::bind_front(&ReachSession::giveUp, this)};
    Worker m_choiceWorker{std::bind_front(&ReachSession::giveUp, this)};
};

} // namespace pathsmith
