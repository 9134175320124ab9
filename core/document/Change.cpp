#include "core/document/Change.h"

namespace pathsmith {

void Change::add(const Change &other)
{
    cells = cells.united(other.cells);
    for (bool Change::*flag :
         {&Change::map, &Change::terrains, &Change::fencesAndLinks, &Change::settings,
          &Change::routes, &Change::source, &Change::selection, &Change::status, &Change::replaced})
        this->*flag = this->*flag || other.*flag;
}

Change differencesBesideCells(const Project &a, const Project &b)
{
    return {.terrains = a.map.terrains != b.map.terrains,
            .fencesAndLinks = !a.map.hasSameFencesAndLinks(b.map) || a.units != b.units,
            .settings = a.settings != b.settings || a.frame != b.frame || a.unknown != b.unknown,
            .routes =
                a.routes != b.routes || a.guardRoutes != b.guardRoutes || a.intended != b.intended,
            .source = a.source != b.source};
}

Change differences(const Project &a, const Project &b)
{
    Change change = differencesBesideCells(a, b);
    change.map = a.map.shape != b.map.shape || a.map.cells != b.map.cells;
    return change;
}

} // namespace pathsmith
