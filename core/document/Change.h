#pragma once

#include "core/map/Project.h"

namespace pathsmith {

/// What has changed in a document, so that each view does no more than it must.
struct Change {
    Region cells = {}; ///< Repainted, on the same shape and with the same terrains.
    bool map = false;  ///< The shape, or any number of cells.
    bool terrains = false;
    bool fencesAndLinks = false; ///< Units, fences or links.
    bool settings = false;
    bool routes = false;
    bool source = false; ///< The level, its rules or what is painted over it.
    bool selection = false;
    bool status = false;   ///< The title, the file, the history or the modified mark.
    bool replaced = false; ///< Another project has taken this one's place, with no history.

    static Change everything()
    {
        return {.map = true,
                .terrains = true,
                .fencesAndLinks = true,
                .settings = true,
                .routes = true,
                .source = true,
                .selection = true,
                .status = true,
                .replaced = true};
    }
    bool touchesCells() const { return !cells.isEmpty() || map || terrains; }
    bool touchesProject() const
    {
        return touchesCells() || fencesAndLinks || settings || routes || source;
    }
    void add(const Change &other);
};

/// How two projects differ in all but their shapes and cells.
Change differencesBesideCells(const Project &a, const Project &b);
Change differences(const Project &a, const Project &b);

} // namespace pathsmith
