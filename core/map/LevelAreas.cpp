#include "core/map/LevelAreas.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QStringList>

namespace pathsmith {

LevelAreas::LevelAreas(std::vector<LevelArea> areas) : m_areas(std::move(areas))
{
    std::vector<QRectF> boxes;
    for (const LevelArea &area : m_areas) {
        m_indexOfName.insert(area.name.toCaseFolded(), boxes.size());
        boxes.emplace_back(area.cells);
    }
    m_index = BoxIndex(boxes);
}

const LevelArea *LevelAreas::at(QPoint position) const
{
    const LevelArea *found = nullptr;
    m_index.forEachNear(QRectF(position, QSizeF(1, 1)), [&](CellId index) {
        if (m_areas[index].cells.contains(position))
            found = &m_areas[index];
    });
    return found;
}

const LevelArea *LevelAreas::named(const QString &name) const
{
    const auto found = m_indexOfName.find(name.trimmed().toCaseFolded());
    return found == m_indexOfName.end() ? nullptr : &m_areas[*found];
}

const LevelArea &LevelAreas::require(const QString &name) const
{
    if (const LevelArea *area = named(name))
        return *area;
    QStringList names;
    for (const LevelArea &area : m_areas)
        names << area.name;
    const QStringList alike = names.filter(name.trimmed(), Qt::CaseInsensitive);
    throw Error((alike.isEmpty() ? tr("No level is called %1. The world has: %2.")
                                 : tr("No level is called %1. Like it are: %2."))
                    .arg(quoted(name.trimmed()), listText(alike.isEmpty() ? names : alike, 20)));
}

std::vector<const LevelArea *> LevelAreas::within(const QRect &positions) const
{
    std::vector<const LevelArea *> found;
    m_index.forEachNear(positions, [&](CellId index) {
        if (m_areas[index].cells.intersects(positions))
            found.push_back(&m_areas[index]);
    });
    std::ranges::sort(found);
    return found;
}

} // namespace pathsmith
