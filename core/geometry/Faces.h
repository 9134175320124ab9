#pragma once

#include "core/geometry/Noding.h"

#include <array>

namespace pathsmith {

using Corners = std::array<QPointF, 3>;

inline QPointF middleOf(const Corners &corners)
{
    return (corners[0] + corners[1] + corners[2]) / 3;
}

/// A connected part of the plane that some lines enclose. It is kept or left out as a whole, since
/// one missing triangle, however thin, would be a wall across it.
struct Face {
    std::vector<Corners> triangles;
    /// The middle of its widest triangle, which is clear of the lines. It tells what the face is.
    QPointF inside;
    double area = 0;
    double perimeter = 0;
};

/// Cuts all that some lines enclose into triangles. The lines may cross, overlap or end anywhere,
/// and each becomes a chain of edges. They move by about snapDistance() at most.
std::vector<Face> facesBetween(const Segments &lines, const Progress &progress);

/// Adds up faces, to compare them with the outline that they were made from.
class AreaCheck {
public:
    void add(const Face &face);
    /// Throws an Error unless the faces have this area, given that their borders may have moved by
    /// `shift`.
    void require(double expected, double shift) const;

private:
    double m_area = 0;
    double m_perimeter = 0;
    QPointF m_place;
};

} // namespace pathsmith
