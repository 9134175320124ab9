#include "core/level/CellMoves.h"

#include "core/base/Random.h"
#include "core/level/world/World.h"

#include <QFileInfo>

namespace pathsmith {

namespace {

/// A level file does not say on which side it was resized. Where the old reading is plainly found
/// elsewhere in the new one, this is by how much it moved; otherwise nothing.
QPoint findShift(const Grid &from, const Cells &before, const Grid &to, const Cells &after)
{
    constexpr int samples = 2000;
    static constexpr int mostSteps = 64;
    const CellId fewest = std::min(from.cellCount(), to.cellCount());
    if (fewest < 36)
        return {};
    const auto unlikeness = [&](QPoint shift) {
        const QRect both = QRect(QPoint(), from.size()) & QRect(-shift, to.size());
        Random random(1);
        int unlike = 0;
        for (int sample = 0; sample < samples; ++sample) {
            const int x = both.left() + random.below(both.width());
            const int y = both.top() + random.below(both.height());
            unlike +=
                before[from.cellId(x, y)] != after[to.cellId(x + shift.x(), y + shift.y())] ? 1 : 0;
        }
        return unlike;
    };
    const auto shiftsFor = [](int growth) {
        std::vector<int> shifts = {growth, growth / 2};
        for (int step = 0; step < std::min(std::abs(growth), mostSteps); ++step)
            shifts.push_back(growth < 0 ? -step : step);
        return shifts;
    };
    const int unmoved = unlikeness({});
    int least = unmoved < samples / 20 ? 0 : (fewest < 200 ? 1 : unmoved / 10);
    QPoint best;
    for (const int y : shiftsFor(to.height() - from.height())) {
        for (const int x : shiftsFor(to.width() - from.width())) {
            if (const int unlike = least > 0 ? unlikeness({x, y}) : 0; unlike < least) {
                least = unlike;
                best = {x, y};
            }
        }
    }
    return best;
}

/// How the cells of one level have moved, from a reading of `before` cells with that origin.
CellShift shiftWithin(const Level &level, const LevelArea &old, const Cells &before,
                      const Cells &after, QStringList &notes, const Progress &progress)
{
    const QPoint unmoved = old.origin - level.origin;
    std::optional<FoundShift> found;
    if (old.cells.size() == level.grid().size()) {
        found = findShiftAtSameSize(level, before, after, unmoved, progress);
    } else if (unmoved.isNull()) {
        if (const QPoint by = findShift(*level.grid().resized(old.cells.size())->grid(), before,
                                        level.grid(), after);
            !by.isNull())
            found = FoundShift{.shift = {by}, .isPlain = true};
    }
    if (!found) {
        if (unmoved.isNull() && old.cells.size() != level.grid().size())
            notes << tr("The level has another size. Routes and painted cells stay in their "
                        "columns and rows.");
        return {unmoved};
    }
    const QPoint inEditor = found->shift.by - unmoved;
    notes << (found->isPlain
                  ? tr("The level's contents have moved by %1, %2. Routes and painted "
                       "cells went along.")
                  : tr("The level's contents may have been shifted by %1, %2. Routes and "
                       "painted cells stay in their columns and rows."))
                 .arg(inEditor.x())
                 .arg(inEditor.y());
    return found->isPlain ? found->shift : CellShift{unmoved};
}

Cells readingWithin(const Project &project, const QRect &area)
{
    const Grid &grid = requireGrid(*project.map.shape);
    if (area.size() == grid.size())
        return project.source->reading;
    Cells cells(qsizetype(area.width()) * area.height());
    for (int y = 0; y < area.height(); ++y)
        std::copy_n(project.source->reading.constData() + grid.cellId(area.left(), area.top() + y),
                    area.width(), cells.data() + qsizetype(y) * area.width());
    return cells;
}

std::vector<LevelArea> areasOf(const Project &project)
{
    const Grid &grid = requireGrid(*project.map.shape);
    if (grid.levels())
        return grid.levels()->all();
    const LevelSource &source = *project.source;
    return {
        {source.levelName.isEmpty() ? QFileInfo(source.file).completeBaseName() : source.levelName,
         {QPoint(), grid.size()},
         source.origin}};
}

/// A level's name gains or loses its folder as a map of the same name comes or goes. Of several, it
/// is taken to be the one in the fullest folder.
const LevelArea *renamed(const LevelArea &level, const LevelAreas &from, const LevelAreas &to,
                         const std::vector<LevelPart> &parts)
{
    const LevelArea *best = nullptr;
    std::ptrdiff_t most = 0;
    for (const LevelArea &area : to.all()) {
        if ((!area.name.endsWith(u'/' + level.name) && !level.name.endsWith(u'/' + area.name))
            || from.named(area.name))
            continue;
        const auto folderOf = [](const LevelPart &part) { return QFileInfo(part.file).path(); };
        const QString folder = folderOf(parts[to.indexOf(area)]);
        // Only one of the maps that had this name is still there.
        if (level.name.contains(u'/') && !(folder + u'/' + area.name).endsWith(level.name))
            continue;
        if (const auto count = std::ranges::count(parts, folder, folderOf); count > most) {
            most = count;
            best = &area;
        }
    }
    return best;
}

} // namespace

CellMoves::CellMoves(const Project &old, const Project &project, QStringList &notes,
                     const Progress &progress)
    : m_isWorld(old.map.shape->levels() || project.map.shape->levels()), m_from(areasOf(old))
{
    const LevelAreas to(areasOf(project));
    const std::vector<LevelPart> parts = partsOf(*project.source->level);
    m_isNone = m_from.all().size() == to.all().size();
    for (const LevelArea &from : m_from.all()) {
        LevelMove &move = m_moves.emplace_back();
        const LevelArea *now = m_isWorld ? to.named(from.name) : &to.all().front();
        now = now ? now : renamed(from, m_from, to, parts);
        if (now) {
            QStringList own;
            move = {shiftWithin(*parts[to.indexOf(*now)].level, from,
                                readingWithin(old, from.cells), readingWithin(project, now->cells),
                                own, progress),
                    now->cells};
            for (const QString &note : std::as_const(own))
                notes << (m_isWorld ? from.name + QStringLiteral(": ") + note : note);
        }
        m_isNone = m_isNone && move.cells == from.cells && move.shift.by.isNull();
    }
}

std::pair<const CellMoves::LevelMove *, QPoint> CellMoves::follow(QPoint position) const
{
    const LevelArea *from = m_isWorld ? m_from.at(position) : &m_from.all().front();
    const LevelMove *move = from ? &m_moves[m_from.indexOf(*from)] : nullptr;
    if (!move || !move->cells)
        return {nullptr, m_isNone ? position : QPoint(-1, -1)};
    return {move, move->shift.moved(position - from->cells.topLeft()) + move->cells->topLeft()};
}

QPoint CellMoves::moved(QPoint position) const
{
    const auto [move, next] = follow(position);
    return m_isWorld && move && !move->cells->contains(next) ? QPoint(-1, -1) : next;
}

Place CellMoves::moved(Place place) const
{
    const QPoint next = moved(QPoint(floorToInt(place.x), floorToInt(place.y)));
    return {double(next.x()), double(next.y()), place.tiedTo, place.height};
}

QString CellMoves::goneLevelOf(const Place &place) const
{
    const LevelArea *from =
        m_isWorld ? m_from.at({floorToInt(place.x), floorToInt(place.y)}) : nullptr;
    return from && !m_moves[m_from.indexOf(*from)].cells ? from->name : QString();
}

Place CellMoves::movedInside(Place place) const
{
    const auto [move, next] = follow({floorToInt(place.x), floorToInt(place.y)});
    const QRect area = move ? *move->cells : QRect(0, 0, 1, 1);
    return {double(std::clamp(next.x(), area.left(), area.right())),
            double(std::clamp(next.y(), area.top(), area.bottom())), place.tiedTo};
}

} // namespace pathsmith
