#pragma once

#include "core/document/Document.h"
#include "core/solution/Problem.h"

namespace pathsmith {

/// The two searches of a comparison. A is the project's own, and the only one otherwise.
enum class Side : std::uint8_t { A, B };

/// Switches that change what is searched, but are not part of the project.
struct SearchOptions {
    bool nearest = false;
    bool smooth = false;
    bool compare = false;
    bool walk = false;
    std::optional<double> budget = {}; ///< The map shows what the start can reach at this cost.
};

/// What one window asks of its project: which route, as which unit, and with which settings on each
/// side.
class SearchSetup : public QObject {
    Q_OBJECT

public:
    explicit SearchSetup(Document &document);

    const Project &project() const { return m_document.project(); }

    const SearchOptions &options() const { return m_options; }
    void change(const std::function<void(SearchOptions &)> &alter);

    /// The route that is searched; null where the project has none.
    const Route *route() const;
    std::size_t routeIndex() const;
    void selectRoute(std::size_t index);

    /// The side that the panels show and edit.
    Side activeSide() const { return m_activeSide; }
    void setActiveSide(Side side);
    const Settings &settings(Side side) const
    {
        return side == Side::A ? project().settings : m_settingsB;
    }
    /// For A this is an undo step, named `text`.
    void setSettings(Side side, const Settings &settings, const QString &text);

    /// The name of the unit that a side walks as: the chosen one, or else the route's own.
    QString unit(Side side) const;
    /// It is not part of the project, and for A it lasts until another route is chosen.
    void chooseUnit(Side side, const QString &name);

    using Orders = std::array<std::shared_ptr<const GivenOrder>, 2>;
    /// Has each side follow an order, until anything else about the searches changes.
    void setOrders(const Orders &orders);
    bool followsOrder(Side side) const { return m_orders[std::size_t(side)] != nullptr; }

    /// What a side searches; nothing where there is no route.
    std::optional<Problem> problem(Side side) const;

signals:
    /// Anything that problem() depends on. `change` is empty unless the project has changed.
    void problemChanged(const pathsmith::Change &change);
    void routeSelected();
    /// The options, a side's settings or its unit, or which side is active.
    void changed();

private:
    void onDocumentChanged(const Change &change);
    void announce();

    Document &m_document;
    SearchOptions m_options;
    std::array<std::optional<QString>, 2> m_units;
    std::size_t m_routeIndex = 0;
    Side m_activeSide = Side::A;
    Settings m_settingsB;
    Orders m_orders;
};

} // namespace pathsmith
