#include "core/document/ProjectDelta.h"

namespace pathsmith {

namespace {

const LevelSource &linkOrEmpty(const Project &project)
{
    static const LevelSource none;
    return project.source ? *project.source : none;
}

/// Takes the memory of `known` for equal fences, and otherwise tells how much their own takes.
std::size_t shareIfEqual(Fences &fences, const Fences &known)
{
    if (fences != known)
        return fences.all().size_bytes();
    fences = known;
    return 0;
}

} // namespace

ProjectDelta::ProjectDelta(const Project &from, const Project &to)
    : m_outline(to), m_routes(from.routes, to.routes), m_links(from.map.links, to.map.links),
      m_reading(linkOrEmpty(from).reading, linkOrEmpty(to).reading),
      m_level(linkOrEmpty(from).level, linkOrEmpty(to).level)
{
    m_outline.map.shape = nullptr;
    m_outline.map.cells = Cells();
    m_outline.map.links = Links();
    m_outline.routes = std::vector<Route>();
    m_bytes = sizeof(*this) + m_routes.bytes() + m_links.bytes() + m_reading.bytes()
              + m_level.bytes() + to.map.terrains.size() * sizeof(Terrain)
              + shareIfEqual(m_outline.map.fences, from.map.fences);
    if (std::optional<LevelSource> &source = m_outline.source) {
        source->reading = Cells();
        source->level = nullptr;
        if (source->doors && source->doors != linkOrEmpty(from).doors)
            m_bytes += source->doors->size() * sizeof(Door);
        m_bytes += source->rules.size() * sizeof(Rule)
                   + std::span(source->agreed.runs()).size_bytes()
                   + shareIfEqual(source->fences, linkOrEmpty(from).fences);
    }
}

Project ProjectDelta::appliedTo(const Project &from) const
{
    Project to = m_outline;
    to.routes = m_routes.appliedTo(from.routes);
    to.map.links = m_links.appliedTo(from.map.links);
    if (to.source) {
        to.source->reading = m_reading.appliedTo(linkOrEmpty(from).reading);
        to.source->level = m_level.appliedTo(linkOrEmpty(from).level);
    }
    return to;
}

} // namespace pathsmith
