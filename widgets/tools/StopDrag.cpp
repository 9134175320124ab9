#include "widgets/tools/StopDrag.h"

#include "core/level/TiedEnds.h"
#include "core/paint/Routes.h"

namespace pathsmith {

std::optional<std::size_t> StopDrag::markerAt(const Pointer &pointer) const
{
    const Scene scene = m_live.scene();
    for (std::size_t stop = 0; stop < scene.stops.size(); ++stop) {
        const StopMarker marker = markerOf(scene, stop, pointer.view);
        const bool inCell =
            !shape().placesArePoints() && shape().cellOf(scene.stops[stop]) == pointer.cell;
        if (inCell || norm(marker.centre - pointer.screen) <= marker.radius)
            return stop;
    }
    return std::nullopt;
}

std::optional<std::size_t> StopDrag::legAt(const Pointer &pointer) const
{
    const Scene scene = m_live.scene();
    if (!scene.isSearchOver())
        return std::nullopt;
    const auto isNear = [&](const Polyline &points) {
        return std::ranges::adjacent_find(
                   points,
                   [&](QPointF a, QPointF b) {
                       return distanceToSegment(pointer.point, a, b) * pointer.view.scale() <= 6;
                   })
               != points.end();
    };
    const Solution &solution = scene.search->solution;
    const Polyline centres = centresOf(solution.graph().shape(), solution.result.path);
    if (!isNear(scene.search->polyline()) || centres.size() < 2)
        return std::nullopt;
    const auto nearest =
        std::ranges::min_element(centres.begin() + 1, centres.end(), {}, [&](QPointF centre) {
            return squaredNorm(centre - pointer.point);
        });
    const std::vector<std::size_t> &stops = solution.result.stopIndices;
    return std::ranges::lower_bound(stops, std::size_t(nearest - centres.begin())) - stops.begin();
}

bool StopDrag::isVia(std::size_t stop) const
{
    return stop > 0 && stop <= m_setup.route()->via().size();
}

void StopDrag::press(const Pointer &pointer)
{
    const std::optional<std::size_t> marker = markerAt(pointer);
    m_press = pointer;
    m_inserts = !marker;
    m_stop = marker ? *marker : legAt(pointer).value_or(1);
    m_moved = false;
    m_edit = Edit(document(), pointer.isRightButton() ? tr("Remove via point")
                              : m_inserts             ? tr("Add via point")
                                                      : tr("Move route end"));
    // A marker that is drawn in its cell's corner still drops on the cell under the pointer.
    const bool ownCell = !marker || shape().cellOf(m_setup.route()->stops[m_stop]) == pointer.cell;
    m_grip = ownCell ? QPointF() : shape().pointOf(m_setup.route()->stops[m_stop]) - pointer.point;
}

void StopDrag::drag(const Pointer &pointer)
{
    m_moved = m_moved || pointer.hasLeft(m_press.screen);
    const Place place = placeUnder(document().project(), pointer.point + m_grip, pointer.heights);
    if (!m_moved || m_press.isRightButton() || shape().cellOf(place) == noCell
        || !shape().isShown(shape().cellOf(place), pointer.heights))
        return;
    m_edit.modify([&](Project &project) {
        std::vector<Place> &stops = project.routes[m_setup.routeIndex()].stops;
        if (std::exchange(m_inserts, false))
            stops.insert(stops.begin() + std::ptrdiff_t(m_stop), place);
        else
            stops[m_stop] = place;
    });
}

void StopDrag::release(const Pointer & /*pointer*/)
{
    if (m_press.isRightButton()) {
        m_moved = true;
        m_edit.modify([&](Project &project) {
            std::vector<Place> &stops = project.routes[m_setup.routeIndex()].stops;
            stops.erase(stops.begin() + std::ptrdiff_t(m_stop));
        });
    }
    m_edit.commit();
}

} // namespace pathsmith
