#pragma once

#include "core/map/Cell.h"

#include <span>
#include <vector>

namespace pathsmith {

/// A set of cells, held as sorted runs of consecutive ids: a filled map costs one run.
class Region {
public:
    struct Run {
        CellId begin;
        CellId end; ///< One past the last.

        bool operator==(const Run &) const = default;
    };

    /// From cells in any order, repeats allowed.
    static Region of(std::vector<CellId> cells);

    /// Adds cells that all come after those already held.
    void append(CellId begin, CellId end);
    void append(CellId cell) { append(cell, cell + 1); }

    bool isEmpty() const { return m_runs.empty(); }
    CellId count() const;
    bool contains(CellId cell) const;
    const std::vector<Run> &runs() const { return m_runs; }

    /// The runs that hold any cell from `begin` up to `end`; they may reach past either.
    std::span<const Run> runsWithin(CellId begin, CellId end) const;

    Region united(const Region &other) const;
    Region without(const Region &other) const;

    template <class Visit> void forEach(const Visit &visit) const
    {
        for (const Run &run : m_runs) {
            for (CellId cell = run.begin; cell < run.end; ++cell)
                visit(cell);
        }
    }

    template <class Predicate> Region filtered(const Predicate &keep) const
    {
        Region kept;
        forEach([&](CellId cell) {
            if (keep(cell))
                kept.append(cell);
        });
        return kept;
    }

    bool operator==(const Region &) const = default;

private:
    std::vector<Run> m_runs;
};

} // namespace pathsmith
