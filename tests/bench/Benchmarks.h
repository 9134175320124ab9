#pragma once

#include "core/map/Project.h"

#include <QElapsedTimer>

namespace pathsmith {

/// A* and its kin against Boost.Graph. `folder` holds the Moving AI maps. False if any cost
/// differs.
bool benchSearches(const QString &folder);

/// The any-angle search against Detour, and the time of an edit to a large mesh.
void benchMeshes();
void benchMeshFrames();
/// Repairs after edits, against a fresh search. False if any cost differs.
bool benchRepairs();
/// Judging a million explored cells, against the search itself. False if they are called wrong.
bool benchVerify();
/// What fences and links cost a search.
void benchFencesAndLinks();
/// Many goals and what can be reached, against Dijkstra.
void benchReach();

/// Frames and stalls of the real window, against a plain blit.
void benchFrames();
/// A Tiled map of 1024 by 1024 cells and 5 layers. The seed varies the last layer.
QByteArray largeLevel(const QByteArray &header, bool packed, std::uint64_t seed);
void benchReloads();
void benchArt();
/// Opening a whole game, against parsing its files.
void benchWorlds();
void benchWorldFrames();
/// Weighted meshes, a radius, rough paths and dragging on a large mesh.
void benchWaits();
void benchStalls();
/// The longest stall of every menu action and every tool.
void benchActions();

/// Recording, memory, and how the time for each cell grows.
void benchScale();

/// How soon a file that is past a limit is refused.
void benchLimits();

/// Rolling terrain whose goal is walled in, so that the search covers the map.
Project coveringProject(const QString &kind, int side);

/// The most memory that `work` adds to the process. Only Linux tells it; elsewhere this is 0.
double peakBytesOf(const std::function<void()> &work);

void printRow(const QStringList &cells);
void printHeading(const QStringList &cells);
QString figure(double value);

template <class Work> double millisecondsOf(const Work &work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return double(timer.nsecsElapsed()) / 1e6;
}

/// The quickest of a few runs, which is the one least disturbed.
template <class Work> double bestMillisecondsOf(int runs, const Work &work)
{
    double best = millisecondsOf(work);
    for (int run = 1; run < runs; ++run)
        best = std::min(best, millisecondsOf(work));
    return best;
}

} // namespace pathsmith
