#pragma once

#include "core/search/Graph.h"

#include <QStringList>

namespace pathsmith {

/// How costs are written: as they are, or times ten and whole, for the textbook 10 and 14.
struct NumberStyle {
    bool timesTen = false;
    int decimals = 1; ///< Of g, h and f as they are.

    /// With as many decimals as the graph's cheapest move needs.
    NumberStyle on(const Graph &graph) const;

    QString operator()(double value) const;
    /// g, h and f, each rounded by itself. g and h get more digits where their sum would
    /// otherwise seem to be another f.
    std::array<QString, 3> terms(double g, double h, double f) const;
    /// Such as "3.4 + 1.4 × 2 = 6.2", with ≈ where rounding shows.
    QString move(double g, double length, double cost) const;

    /// The cost of a whole path.
    QString total(double cost, int digits = 4) const;
};

} // namespace pathsmith
