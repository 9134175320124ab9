#pragma once

#include "core/analysis/Looks.h"

namespace pathsmith {

struct CodeLine {
    enum class Part : std::uint8_t {
        Other,
        Start,
        Take,
        Stop,
        Skip,
        SkipClosed,
        Compare,
        Update,
        Fail
    };

    int depth;
    QString text;
    Part part = Part::Other;
};

/// The algorithm that a solution ran, with its switches.
std::vector<CodeLine> pseudocodeOf(const Solution &solution);
/// The part of that which has just been done.
CodeLine::Part codePartAt(const Solution &solution, Moment moment);

} // namespace pathsmith
